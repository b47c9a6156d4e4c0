import { filledEntries, propertyEntries, type Field } from './field.js';
import { lookupsOf, type Lookup } from './references.js';
import type { Condition } from './rule.js';
import { listItems, splitOutsideQuotes, unquote } from './text.js';
import type { Values } from './values.js';

/** `contact=phone|sms`, or with no `wanted` values, `newsletter`. */
export interface Term {
  text: string;
  lookups: readonly Lookup[];
  wanted: readonly string[] | undefined;
}

export interface CompiledCondition {
  /** Whether the rule applies when this holds (`when`) or when it does not (`unless`). */
  expected: boolean;
  terms: readonly Term[];
  test?: (values: Values) => unknown;
}

export function compileCondition(condition: Condition, expected: boolean): CompiledCondition {
  if (typeof condition === 'function') return { expected, terms: [], test: condition };
  return { expected, terms: listItems(condition).map(compileTerm) };
}

function compileTerm(term: string): Term {
  const [name = '', ...rest] = splitOutsideQuotes(term, /=/);
  // `a!=b`, `a==b` and `a>1` would otherwise name no field or no value, and never hold.
  if (!name || /^!|^[^'"]*[<>&]|!$/.test(name) || (rest.length > 1 && !rest[0])) {
    throw new Error(`"${term}" is neither name nor name=value`);
  }
  const text = unquote(name);
  const wanted = rest.length ? splitOutsideQuotes(rest.join('='), /\|/) : undefined;
  return {
    text,
    lookups: lookupsOf(text),
    wanted: wanted?.map((value) => unquote(value).normalize()),
  };
}

export function termHolds(
  { wanted }: Term,
  fields: readonly Field[],
  prop: string | undefined,
): boolean {
  const held = fields.flatMap((field) =>
    prop ? propertyEntries(field, prop) : filledEntries(field),
  );
  if (!wanted) return held.length > 0;
  return held.length ? held.some((entry) => wanted.includes(entry as string)) : wanted.includes('');
}
