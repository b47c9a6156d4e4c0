import { isRuleKey, RULE_KEYS, toAttribute } from './attributes.js';
import type { Rule } from './rule.js';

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

/** A complaint for each key that is nearly a rule's. Those far from any are a framework's or HTML's. */
export function misspellings(rule: Rule): string[] {
  return Object.keys(rule).flatMap((key) => {
    if (isRuleKey(key) || /^(form|dir|id|is)$/.test(key)) return [];
    const [, head = key, code = ''] = /^(me\w{3,6}?)([A-Z].*)$/.exec(key) ?? [];
    const meant = nearest(head, RULE_KEYS, head.length > 4 ? 2 : 1);
    return meant
      ? `"${toAttribute(key)}" is not an attribute.${suggest(toAttribute(meant + code))}`
      : [];
  });
}
