import type { Validator } from './validators.js';
import type { Widget } from './widgets.js';

export interface FieldOptions {
  /** What the field holds at first, and after a reset. */
  default?: string | number | boolean;
  /** `true`, or the message for a field that is left empty. */
  required?: boolean | string;
  /** Text. By default, the field's key and a colon. */
  label?: string;
  /** Draws the field in place of the default markup. */
  widget?: Widget;
  /** The control's name. By default, the field's key. */
  name?: string;
  /** Called in order, up to the first that fails. */
  validators?: Validator | readonly Validator[];
  /** What a select offers: texts, `[value, label]` pairs, or labels by value. */
  options?: readonly SelectOption[] | Readonly<Record<string, string>>;
  /** Anything else is for a widget to read. */
  [option: string]: unknown;
}

export type SelectOption = string | number | readonly [value: string | number, label: string];

export interface ButtonOptions {
  type?: 'submit' | 'reset' | 'button';
  /** By default, the button's key. */
  text?: string;
  name?: string;
}

/** A description only, so one can serve any number of forms. */
export type Definition =
  | { readonly type: ControlType; readonly options: FieldOptions }
  | { readonly type: 'button'; readonly options: ButtonOptions };

/** The control's `type`, as the DOM gives it. */
export type ControlType =
  'text' | 'number' | 'tel' | 'url' | 'date' | 'email' | 'password' | 'checkbox' | 'select-one';

const field =
  (type: ControlType) =>
  (options: FieldOptions = {}): Definition => ({ type, options });

/** What a generated form is made of. */
export const fields = {
  string: field('text'),
  number: field('number'),
  tel: field('tel'),
  url: field('url'),
  date: field('date'),
  email: field('email'),
  password: field('password'),
  boolean: field('checkbox'),
  select: field('select-one'),
  /** Drawn with the fields, but has no value and is not validated. */
  button: (options: ButtonOptions = {}): Definition => ({ type: 'button', options }),
};
