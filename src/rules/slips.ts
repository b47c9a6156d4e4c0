/** Finds the parts of a rule that have no effect. `spelling.ts`, which is lazy, says what was meant. */
import { isRuleKey, RULE_KEYS } from './attributes.js';
import { checksOf, type CompiledRule } from './compile.js';
import type { Rule } from './rule.js';

/** Keys that every page puts on its elements. */
const ORDINARY = /^(id|class|style|form|slot|part|lang|dir|is|hidden)$|^(data|aria)[A-Z]/;

const OTHER_CODES = 'type step badInput unchecked valid notOffered oneValue'.split(' ');

/** What may follow `message-` on a rule. */
export const codesOf = (rule: CompiledRule): string[] => [
  ...RULE_KEYS,
  ...OTHER_CODES,
  ...rule.checkNames,
];

/** The key of a code's message. Case is no matter, since HTML cannot spell `messageIsURL`. */
export const messageKey = (code: string): string =>
  `message${code.replace(/\W/g, '')}`.toLowerCase();

/** `spelt` is the rule as its author wrote it, and `rule` is nothing if it is broken. */
export function idleKeys(spelt: Rule, rule: CompiledRule | undefined): string[] {
  return Object.keys(spelt).filter((key) => {
    if (!isRuleKey(key)) return !ORDINARY.test(key);
    if (!rule || !spelt[key as keyof Rule]) return false;
    if (key === 'options') return checksOf(rule).every(({ options }) => options === undefined);
    return (
      !RULE_KEYS.has(key) && !codesOf(rule).some((code) => messageKey(code) === key.toLowerCase())
    );
  });
}
