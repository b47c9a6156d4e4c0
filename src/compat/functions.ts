/** formee's three functions. They import nothing, and only call the page's own tests. */

/** A ticked box with no value of its own is `true`. A repeated name with several values is a list. */
export type SerializedValue = string | true | (string | true)[];

export type Serialized = Record<string, SerializedValue | undefined>;

/** What each failing rule gave, by name: its message, or `false`. */
export type ValidationErrors = Record<string, string | false>;

/** Declared as a method, so that a rule may name the narrower type that its own field gives. */
type Test = {
  test(value: SerializedValue | undefined, data: Serialized): boolean | string;
}['test'];

/** A rule for each name. Only `true` passes. */
export type ValidationRules = Record<string, RegExp | Test>;

export interface ValidatedEvent extends SubmitEvent {
  errors: ValidationErrors;
}

export interface BindOptions {
  rules?: ValidationRules;
  onSubmit?(event: ValidatedEvent): unknown;
  onError?(event: ValidatedEvent): unknown;
}

export interface BoundForm extends HTMLFormElement {
  serialize(): Serialized;
  validate(toCheck?: string): ValidationErrors;
  /** Whether the last validation passed. */
  isValid?: boolean;
  /** The errors of the last submit. */
  errors?: ValidationErrors;
}

type Control = HTMLInputElement & Pick<HTMLSelectElement, 'selectedOptions'> & { isValid: boolean };

/** Goes through the prototype, since a field named `elements` hides the form's own. */
const controlsOf = (form: HTMLFormElement): Iterable<Control> =>
  Reflect.get(Object.getPrototypeOf(form) as object, 'elements', form) as Iterable<Control>;

function valueOf(control: Control): SerializedValue | undefined {
  const { type, value, checked } = control;
  if (/^(file|reset|submit|button)$/.test(type) || control.matches(':disabled')) return undefined;
  if (type === 'select-multiple') return [...control.selectedOptions].map(({ value }) => value);
  // A design system's checkbox has `checked` and no type.
  if (type ? /^(radio|checkbox)$/.test(type) : checked !== undefined) {
    return checked ? value === 'on' || value : undefined;
  }
  // A custom control's value may be the number 0.
  return value || (value as unknown) === 0 ? value : undefined;
}

/** The form's values by name, without empty, unnamed and disabled fields, files and buttons. */
export function serialize(form: HTMLFormElement): Serialized {
  const data = new Map<string, SerializedValue>();
  for (const control of controlsOf(form)) {
    const { name } = control;
    const value = valueOf(control);
    if (!name || value === undefined) continue;
    const earlier = data.get(name);
    if (earlier === undefined) data.set(name, value);
    else if (Array.isArray(earlier)) earlier.push(...[value].flat());
    else data.set(name, [earlier, value].flat());
  }
  return Object.fromEntries(data);
}

/**
 * Tries every rule, or only the one named `toCheck`, and sets `isValid` on the form and on the
 * controls concerned.
 */
export function validate(
  form: HTMLFormElement,
  rules?: ValidationRules,
  toCheck?: string,
): ValidationErrors {
  // Used as a listener, a bound `validate` is given an event in place of a name.
  const isAsked = (name: string): boolean =>
    !toCheck || typeof toCheck !== 'string' || name === toCheck;
  const data = serialize(form);
  const errors = new Map<string, string | false>();
  for (const name in rules) {
    if (!isAsked(name)) continue;
    const verdict = judge(rules[name]!, Object.hasOwn(data, name) ? data[name] : undefined, data);
    if (verdict !== true) errors.set(name, verdict);
  }
  for (const control of controlsOf(form)) {
    if (isAsked(control.name)) control.isValid = !errors.has(control.name);
  }
  expose(form, { isValid: !errors.size });
  return Object.fromEntries(errors);
}

function judge(
  rule: RegExp | Test,
  value: SerializedValue | undefined,
  data: Serialized,
): boolean | string {
  if (typeof rule === 'function') return rule(value, data);
  // A `/g` or `/y` pattern would start where its last match ended.
  if (rule.lastIndex) rule.lastIndex = 0;
  return rule.test((value ?? '') as string);
}

/** Gives the form `serialize()` and `validate()`, and sends each submit to one of two callbacks. */
export function bind(form: HTMLFormElement, options: BindOptions = {}): BoundForm {
  expose(form, {
    serialize: () => serialize(form),
    validate: (toCheck) => validate(form, options.rules, toCheck),
    onsubmit(event) {
      event.preventDefault();
      const errors = validate(form, options.rules);
      expose(form, { errors });
      const callback = Object.keys(errors).length ? 'onError' : 'onSubmit';
      return options[callback]?.(Object.assign(event, { errors }));
    },
  });
  return form as BoundForm;
}

/** A field of the same name keeps its place on the form, where a plain assignment would throw. */
function expose(form: HTMLFormElement, properties: Partial<BoundForm>): void {
  for (const key in properties) Reflect.set(form, key, properties[key]);
}
