/** Finds rules that are sound, but cannot do what they seem to. `spelling.ts` words the doubts. */
import type { CompiledRule } from './compile.js';
import type { Term } from './conditions.js';
import { judgedText, type Field } from './field.js';

/** A rule and the fields that it has found: its members', and those of each term of its conditions. */
export interface BoundRule {
  rule: CompiledRule;
  fields: readonly Field[];
  terms: readonly (readonly [Term, readonly Field[]])[];
}

const DOUBTS = {
  /** It holds its members against each other, and names one that will stay alone. */
  alone({ rule: { subject, references }, fields: [field, second] }) {
    if (!subject?.needsTwo || references[1] || !field || second || field.multiple) return false;
    const text = references[0]!.text.replace(/^@/, '');
    return (text === field.name || text === field.id) && !field.name.includes('[]');
  },
  noCriterion: ({ rule: { code, conditions, references } }) =>
    code === 'for' &&
    conditions.length > 0 &&
    references.every(({ criteria }) => !criteria.tests.length && !criteria.checks.length),
  slashes: ({ rule: { source } }) =>
    typeof source.pattern === 'string' && source.pattern.startsWith('/^'),
  // A custom control of any type may hold files.
  noFile: (bound) =>
    limitsOnly(
      bound,
      ['accept', 'maxSize', 'maxFiles'],
      (field) => field.type !== 'file' && field.matches('input,select,textarea'),
    ),
  noQuantity: (bound) =>
    limitsOnly(bound, ['min', 'max'], ({ type }) => /^(email|url|tel|password|file)$/.test(type)),
  unoffered: ({ terms }) => terms.some((term) => unoffered(...term).length > 0),
} satisfies Record<string, (bound: BoundRule) => boolean>;

export type Doubt = keyof typeof DOUBTS;

export const doubtsAbout = (bound: BoundRule | undefined): Doubt[] =>
  bound ? (Object.keys(DOUBTS) as Doubt[]).filter((doubt) => DOUBTS[doubt](bound)) : [];

/** The values that a condition waits for, and that its select, radios or checkboxes cannot hold. */
export function unoffered({ text, wanted }: Term, fields: readonly Field[]): string[] {
  if (!wanted || !fields.length) return [];
  const offers: string[] = [];
  for (const field of fields) {
    const own = field.name === text && field.offers;
    if (!own) return [];
    for (const value of own) offers.push(judgedText(value, field));
  }
  const isLoneCheckbox = fields[0]!.type === 'checkbox' && !fields[1];
  // A select that has one option or none is yet to be filled.
  if (!isLoneCheckbox && !offers[1]) return [];
  const possible = ['', ...offers, ...(isLoneCheckbox ? ['true', 'false'] : [])];
  return wanted.filter((value) => !possible.includes(value));
}

/** Whether the rule has one of these limits, and none but fields that it does not suit. */
const limitsOnly = (
  { rule, fields }: BoundRule,
  keys: readonly string[],
  isUnsuited: (field: Field) => boolean,
): boolean =>
  keys.some((key) => key in rule.criteria.limits) && fields.length > 0 && fields.every(isUnsuited);
