import { isRuleKey, RULE_KEYS, toAttribute } from './attributes.js';
import type { CompiledRule } from './compile.js';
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

export const noSuchField = (name: string, names: Iterable<string>): string =>
  `no field is named "${name}".${suggest(nearest(name, names))}`;

/** What people reach for, and no near spelling would lead them from. */
const MISTAKEN = new Map([
  ['oneOf', 'Did you mean "exactly-one-of" or "at-least-one-of"?'],
  ['anyOf', 'Did you mean "at-least-one-of"?'],
  ['type', 'Put it on the field, or use a check such as isEmail.'],
  ['step', 'Put it on the field.'],
]);

/** A complaint for each key that is nearly a rule's. Those far from any are a framework's or HTML's. */
export function misspellings(spelt: Rule, rule: CompiledRule | undefined): string[] {
  return idleKeys(spelt, rule).flatMap((key) => {
    if (key === 'options') {
      const example = `{"${rule!.checkNames[0] ?? 'isInt'}": …}`;
      return `"options" has nothing for any of its checks. Key it by name, as in ${example}.`;
    }
    if (isRuleKey(key)) {
      const keys = codesOf(rule!).map((code) => `message-${toAttribute(code)}`);
      const meant = nearest(toAttribute(key), keys, 2);
      return `"${toAttribute(key)}" words nothing that this rule can find.${suggest(meant)}`;
    }
    const complaint = `"${toAttribute(key)}" is not an attribute.`;
    if (MISTAKEN.has(key)) return `${complaint} ${MISTAKEN.get(key)}`;
    const [, head = key, code = ''] = /^(me\w{3,6}?)([A-Z].*)$/.exec(key) ?? [];
    const meant = nearest(head, RULE_KEYS, head.length > 4 ? 2 : 1);
    return meant ? complaint + suggest(toAttribute(meant + code)) : [];
  });
}
