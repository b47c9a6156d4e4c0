/** The only module that imports validator.js, so that browsers fetch it only when it is needed. */
import validator from 'validator';
import type { Check, VerdictDetails } from './check.js';
import type { Miss } from './failure.js';
import { isFreeText, type Field } from './field.js';
import { readMoment } from './moments.js';
import { readNumber } from './numbers.js';
import { unreadable } from './quantities.js';
import { checksNumber, MISS } from './validator-names.js';

type Validator = (text: string, ...options: unknown[]) => unknown;

/** These take one list. Spread, `["red", "green"]` would let `re` through and refuse `green`. */
const TAKE_A_LIST = ['isIn', 'isMobilePhone'];

/** For these, text that cannot be read is the very failure that a rule's `message` is about. */
const ONLY_READ = ['isFloat', 'isDate'];

/** The validator.js function of that name, as a check. */
export function validatorCheck(name: string): Check {
  const validate = (validator as unknown as Record<string, Validator>)[name]!;
  return (value, context) => {
    const field = context.field as Field | undefined;
    if (!field) throw new TypeError(`${name} checks one field, so its rule needs a subject`);
    const options = argumentsOf(name, context.options);
    for (const item of [value].flat()) {
      const text = String(item instanceof Object && 'name' in item ? item.name : item);
      const isTyped = typeof item === 'string' && isFreeText(field);
      const read = isTyped ? inPlainSyntax(text, field, name, options) : text;
      if (typeof read !== 'string') return refusal(read, name);
      if (!validate(read, ...options)) return false;
    }
    return true;
  };
}

function argumentsOf(name: string, given: unknown): unknown[] {
  const options: unknown[] = [given ?? []].flat();
  const isList = options.length > 0 && options.every((option) => typeof option !== 'object');
  if (isList && Array.isArray(given) && TAKE_A_LIST.includes(name)) return [options];
  // validator.js writes its defaults into the options that it is given.
  return options.map((option) => (option?.constructor === Object ? { ...option } : option));
}

/** validator.js would take a German's `1.234` for a little over one, and `1.2.2030` for January. */
function inPlainSyntax(
  text: string,
  field: Field,
  name: string,
  options: unknown[],
): string | Miss {
  if (checksNumber({ code: name, options })) {
    // `isInt` refuses all but digits by itself, and its message says that they must be whole.
    return readNumber(text, field)?.toString() ?? (name === 'isInt' ? text : unreadable(0));
  }
  if (name === 'isAfter' || name === 'isBefore' || (name === 'isDate' && !options.length)) {
    const { date = '', time } = readMoment(text, field) ?? {};
    const day = /^00(\d{4}-\d\d-\d\d)$/.exec(date)?.[1];
    if (!day || (time && name === 'isDate')) return unreadable({ date: '0' });
    return time ? `${day}T${time}` : day;
  }
  return text;
}

const refusal = (miss: Miss, name: string): VerdictDetails & { [MISS]: Miss } => ({
  valid: false,
  [MISS]: ONLY_READ.includes(name) ? { ...miss, code: name } : miss,
});
