import type { Failure } from './failure.js';
import { trim } from './text.js';

export type Entry = string | File;

/**
 * One control, as the evaluator sees it: a live element in the browser, a posted value on the
 * server. Its name, id and type stay the same for as long as an evaluator holds it.
 */
export interface Field {
  readonly name: string;
  readonly id: string;
  /** The DOM's `type`: `text`, `radio`, `select-multiple`, `textarea` and so on. */
  readonly type: string;
  readonly multiple: boolean;
  readonly disabled: boolean;
  /** What it would post: nothing while unticked or with no file chosen. */
  readonly entries: readonly Entry[];
  /** Which of its own native constraints it misses, if any. */
  readonly constraint: Failure | undefined;
  /** A well-formed language tag. */
  readonly lang: string;
  readonly label: string;
  /** What its radio or checkbox group is called. */
  readonly groupLabel: string;
  /** The values that a select, a radio or a checkbox can hold, unless script supplies them. */
  readonly offers?: readonly string[];
  property(name: string): unknown;
  matches(selector: string): boolean;
  /** Whether it comes before `other` in document order. */
  precedes(other: Field): boolean;
}

/** The controls that a rule judges as one: mostly one, but all the radios of a name. */
export type Member = readonly [Field, ...Field[]];

export const isCheckable = ({ type }: Pick<Field, 'type'>): boolean =>
  type === 'checkbox' || type === 'radio';

export const isChoice = (field: Field): boolean =>
  isCheckable(field) || field.type.startsWith('select');

export const isNumeric = ({ type }: Field): boolean => type === 'number' || type === 'range';

/** Whether its value is as a person wrote it, rather than in a syntax that HTML fixes. */
export const isFreeText = ({ type }: Field): boolean => /^(text|search|tel|textarea)$/.test(type);

/** Such an input posts one text, which stands for as many values as it has addresses. */
export const isAddressList = ({ type, multiple }: Field): boolean => multiple && type === 'email';

export const inDocumentOrder = (a: Field, b: Field): number => (b.precedes(a) ? 1 : -1);

/** Fields with the same key are one member. */
export const memberKey = (field: Field, joinCheckboxes: boolean | undefined): unknown =>
  field.name && (field.type === 'radio' || (joinCheckboxes && field.type === 'checkbox'))
    ? `${field.type} ${field.name}`
    : field;

/** A field's entries as rules judge them, without the blank ones. */
export function filledEntries(field: Field, noTrim?: boolean): Entry[] {
  const filled: Entry[] = [];
  const entries = isAddressList(field)
    ? (field.entries as string[]).join().split(',')
    : field.entries;
  for (const entry of entries) {
    const judged = typeof entry === 'string' ? judgedText(entry, field, noTrim) : entry;
    if (judged || isCheckable(field)) filled.push(judged);
  }
  return filled;
}

export function judgedText(text: string, field: Field, noTrim?: boolean): string {
  if (!text || field.type === 'password') return text;
  // A line break is one character in the browser and two once posted.
  const composed = text.normalize().replace(/\r\n?/g, '\n');
  return noTrim ? composed : trim(composed);
}

/** The entries of a field that is filled when one of its properties is truthy. */
export function propertyEntries(field: Field, prop: string, noTrim?: boolean): Entry[] {
  const held = field.property(prop);
  // An empty `files` or `selectedOptions` is truthy, and nobody means it to be.
  if (!held || (held as ArrayLike<unknown>).length === 0) return [];
  if (typeof held === 'string' && prop !== 'value') return [held];
  const entries = filledEntries(field, noTrim);
  return entries.length || prop === 'value' ? entries : ['true'];
}
