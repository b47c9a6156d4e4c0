/** Reads the controls and the rules out of a page. */
import { describeRule, ruleFromAttributes } from '../rules/attributes.js';
import { brokenRule, compileRule, type CompiledRule } from '../rules/compile.js';
import { matchWildcard } from '../rules/references.js';
import type { Rule } from '../rules/rule.js';
import { misspellings } from '../rules/spelling.js';
import { controlReader, langOf, type Control } from './control.js';
import { wildcardsOf } from './implied.js';
import { findMarkup } from './markup.js';
import { closest, has, Page, parentOf, type Tag } from './page.js';
import type { Matcher } from './posted-field.js';

export interface DeclaredRule {
  rule: CompiledRule;
  /** The ancestor that its `within` means. */
  container?: Tag;
  /** The `<template>` that it is in, and whether its container is in there too. */
  template?: Tag;
  isContainerCopied?: boolean;
}

export interface Declarations {
  /** In document order, with those that have no name. */
  controls: Control[];
  rules: DeclaredRule[];
  lang: string;
}

export function declareRule(source: Rule, spelling: 'element' | 'object'): DeclaredRule[] {
  if (source.disabled) return [];
  let rule: CompiledRule | undefined;
  try {
    rule = compileRule(source);
    return [{ rule }];
  } catch (cause) {
    throw brokenRule(source, cause);
  } finally {
    // A slip may be the very reason why the rule is broken.
    for (const complaint of misspellings(source, rule, spelling)) {
      console.warn(`${describeRule(source)}: ${complaint}`);
    }
  }
}

export function readDeclarations(
  html: string,
  given: { form?: string; rules: readonly DeclaredRule[]; lang: string; matcher: Matcher },
): Declarations {
  const page = new Page(html);
  const { form, tags, looseTemplates } = findMarkup(page, given.form);
  if (
    form &&
    !given.rules.length &&
    ['be-formidable', 'data-be-formidable'].some((name) => has(form, name))
  ) {
    throw new Error(
      'The server does not read be-formidable. Give its rules in the "rules" option.',
    );
  }
  const readControl = controlReader(page, given.lang);
  const controlsIn = (some: readonly Tag[]): Control[] =>
    some.flatMap((tag) => readControl(tag) ?? []);
  const rulesIn = (some: readonly Tag[]): DeclaredRule[] =>
    some.flatMap((tag) => (tag.name === 'form-rule' ? readRule(tag, page, given.matcher) : []));

  const controls = controlsIn(tags);
  const rules = [...rulesIn(tags), ...given.rules];

  // A template outside the form is the form's if it holds a row of it.
  const wildcards = wildcardsOf(
    rules.map(({ rule }) => rule),
    controls,
  );
  const lists = new Set(controls.flatMap(({ name }) => (name.includes('[]') ? name : [])));
  const isOfRow = ({ attribs: { name = '' } }: Tag): boolean =>
    lists.has(name) || wildcards.some((wildcard) => matchWildcard(wildcard, name));
  const more = looseTemplates.filter((template) => template.some(isOfRow)).flat();

  return {
    controls: [...controls, ...controlsIn(more)],
    rules: [...rules, ...rulesIn(more)],
    lang: langOf(form ?? page.tags[0], given.lang),
  };
}

function readRule(tag: Tag, page: Page, matcher: Matcher): DeclaredRule[] {
  const source = ruleFromAttributes(tag.attributes);
  const template = page.templateOf(tag);
  return declareRule(source, 'element').map(({ rule }) => {
    if (!source.within) return { rule, template };
    try {
      const container = closest(parentOf(tag), matcher(source.within));
      if (!container) throw new Error(`it is inside no "${source.within}"`);
      const isContainerCopied = !!template && page.templateOf(container) === template;
      return { rule, template, container, isContainerCopied };
    } catch (cause) {
      throw brokenRule(source, new Error(`within: ${(cause as Error).message}`, { cause }));
    }
  });
}
