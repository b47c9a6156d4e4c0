/** Words the slips in rules. A page downloads this only if it has some. */
import { isRuleKey, RULE_KEYS, toAttribute, toKey } from './attributes.js';
import type { CompiledRule } from './compile.js';
import { doubtsAbout, unoffered, type BoundRule, type Doubt } from './doubts.js';
import type { Rule } from './rule.js';
import { codesOf, idleKeys } from './slips.js';

/** The number of letters to add, drop or change to get from one word to the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const [fromIndex, letter] of from.split('').entries()) {
    const next = [fromIndex + 1];
    for (let index = 0; index < to.length; index++) {
      const change = row[index]! + Number(letter !== to[index]);
      next.push(Math.min(change, row[index + 1]! + 1, next[index]! + 1));
    }
    row = next;
  }
  return row[to.length]!;
}

export function nearest(
  word: string,
  candidates: Iterable<string>,
  within = Infinity,
): string | undefined {
  let best;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > within) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits <= within) [best, within] = [candidate, edits - 1];
  }
  return best;
}

export const suggest = (word: string | undefined): string =>
  word ? ` Did you mean "${word}"?` : '';

export const nearestName = (name: string, names: Iterable<string>): string | undefined =>
  nearest(name, names, Math.ceil(name.length / 2));

export const noSuchField = (name: string, names: Iterable<string>): string =>
  `no field is named "${name}".${suggest(nearestName(name, names))}`;

const DOUBTS: Record<Exclude<Doubt, 'unoffered'>, string> = {
  alone: 'it names one field, and needs two or more to compare.',
  noCriterion: 'it has a condition, but no criterion such as required.',
  slashes: 'a pattern is written without slashes around it.',
  noFile: 'accept, max-size and max-files are for files. Text has maxlength.',
  noQuantity: 'min and max are for numbers and dates. Text has minlength, and a count at-least.',
};

/** A complaint for each doubt about a rule. */
export const misgivings = (bound: BoundRule | undefined): string[] =>
  doubtsAbout(bound).flatMap((doubt) =>
    doubt === 'unoffered' ? bound!.terms.flatMap(neverHolds) : DOUBTS[doubt],
  );

function neverHolds([term, fields]: BoundRule['terms'][number]): string[] {
  const values = fields.flatMap(({ offers }) => offers ?? []).filter(Boolean);
  const some = values.slice(0, 8).map((value) => `"${value}"`);
  const listed = `${some.join(', ')}${values.length > some.length ? ' and more' : ''}`;
  return unoffered(term, fields).map(
    (value) => `"${term.text}" never holds "${value}". It offers ${listed}.`,
  );
}

const CATALOGUES = /^(ar|de|es|fr|it|ja|ko|nl|pl|pt|zh)\b/;

export function noCatalogue(lang: string): string {
  const shipped = CATALOGUES.exec(lang)?.[0];
  const advice = shipped ? `Import formidable-form/locales/${shipped}` : 'Use defineMessages';
  return `There are no messages for lang="${lang}", so the defaults are in English. ${advice}.`;
}

/** What people reach for, and no near spelling would lead them from. */
const MEANT = new Map([
  ['oneOf', ['exactlyOneOf', 'atLeastOneOf']],
  ['anyOf', ['atLeastOneOf']],
]);

/** On a rule that has its subject, these are the page's own. */
const LIKE_FOR = ['name', 'field', 'fields', 'htmlFor', 'htmlfor'];

const MISPLACED = new Map([
  ['type', 'Put it on the field, or use a check such as isEmail.'],
  ['step', 'Put it on the field.'],
]);

/** A complaint for each key that is nearly a rule's. Those far from any are a framework's or HTML's. */
export function misspellings(
  spelt: Rule,
  rule: CompiledRule | undefined,
  spelling: 'element' | 'object',
): string[] {
  const isElement = spelling === 'element';
  const spell = (key: string): string => (isElement ? toAttribute(key) : key);
  return idleKeys(spelt, rule).flatMap((key) => {
    if (key === 'options') {
      const example = `{"${rule!.checkNames[0] ?? 'isInt'}": …}`;
      return `"options" has nothing for any of its checks. Key it by name, as in ${example}.`;
    }
    if (isRuleKey(key)) {
      const keys = codesOf(rule!).map((code) => spell(toKey(`message-${code}`)));
      const meant = nearest(spell(key), keys, 2);
      return `"${spell(key)}" words nothing that this rule can find.${suggest(meant)}`;
    }
    const complaint = `"${spell(key)}" is not ${isElement ? 'an attribute' : 'a key of a rule'}.`;
    if (MISPLACED.has(key)) return `${complaint} ${MISPLACED.get(key)}`;
    if (MEANT.has(key)) return complaint + suggest(MEANT.get(key)!.map(spell).join('" or "'));
    if (LIKE_FOR.includes(key) && !rule?.subject) return complaint + suggest('for');
    const [, head = toKey(key), code = ''] = /^(me\w{3,6}?)([A-Z].*)$/.exec(toKey(key)) ?? [];
    const meant = nearest(head, RULE_KEYS, head.length > 4 ? 2 : 1);
    return meant ? complaint + suggest(spell(meant + code)) : [];
  });
}
