/** The only module that imports validator.js, so that browsers fetch it only when it is needed. */
import validator from 'validator';
import type { Check } from './check.js';
import { isFreeText, type Field } from './field.js';
import { readNumber } from './numbers.js';

type Validator = (text: string, ...options: unknown[]) => unknown;

/** These compare magnitudes, and would take the `1.234` of a German for a little over one. */
const READ_A_NUMBER = ['isInt', 'isFloat', 'isDivisibleBy'];

/** The validator.js function of that name, as a check. */
export function validatorCheck(name: string): Check {
  const validate = (validator as unknown as Record<string, Validator>)[name]!;
  return (value, context) => {
    const field = context.field as Field | undefined;
    // validator.js writes its defaults into the options that it is given.
    const options = [context.options ?? []].flat().map(copy);
    const hasLocale = options.some((option) => 'locale' in Object(option));
    const localised = field && isFreeText(field) && READ_A_NUMBER.includes(name) && !hasLocale;
    return [value].flat().every((item) => {
      const text = item instanceof Object && 'name' in item ? item.name : item;
      const read = localised && typeof text === 'string' ? readNumber(text, field) : text;
      return read !== undefined && !!validate(`${read as string}`, ...options);
    });
  };
}

const copy = (option: unknown): unknown =>
  option?.constructor === Object ? { ...option } : option;
