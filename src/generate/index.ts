/** Forms made from a description, in the manner of ferm. */
import type { Rule } from '../index.js';
import { GeneratedForm, type Definitions } from './form.js';

export { fields } from './fields.js';
export { validators } from './validators.js';
export type { Field, FieldValue } from './field.js';
export type { Definition, FieldOptions } from './fields.js';
export type { GeneratedForm } from './form.js';
export type { Validator } from './validators.js';
export type { Widget } from './widgets.js';

/** Makes a form that posts to `url`. `rules` apply as well as the fields' own validators. */
export const post = (
  url: string,
  fields: Definitions,
  rules: readonly Rule[] = [],
): GeneratedForm => new GeneratedForm('POST', url, fields, rules);

/** The same as `post`, for a form that is sent by `GET`. */
export const get = (url: string, fields: Definitions, rules: readonly Rule[] = []): GeneratedForm =>
  new GeneratedForm('GET', url, fields, rules);
