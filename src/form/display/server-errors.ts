import type { Failure } from '../../rules/failure.js';
import type { Field } from '../../rules/field.js';
import { locator } from '../../rules/locate.js';
import type { Problem } from '../../rules/rule.js';
import type { LiveForm } from '../live-form.js';
import type { ServerErrors } from '../submission/result.js';

/** What a server has said. It is shown and is no part of the verdict, so it never blocks a retry. */
export class ServerErrorStore {
  /** The messages that are about the form, or about no field that it has. */
  ofForm: string[] = [];
  readonly #live: LiveForm;
  readonly #changed: (field?: Field) => void;
  readonly #byField = new Map<Field, Failure[]>();

  constructor(live: LiveForm, changed: (field?: Field) => void) {
    this.#live = live;
    this.#changed = changed;
  }

  get isEmpty(): boolean {
    return !this.#byField.size && !this.ofForm.length;
  }

  /** Everything that is said of a field, as one failure. */
  of(field: Field): Failure | undefined {
    const failures = this.#byField.get(field);
    if (!failures?.[1]) return failures?.[0];
    return { ...failures[0]!, text: [...new Set(failures.map(({ text }) => text))].join('\n') };
  }

  set(errors: ServerErrors | null | undefined): void {
    for (const field of this.#byField.keys()) this.#changed(field);
    if (this.ofForm.length) this.#changed();
    this.#byField.clear();
    this.ofForm = [];
    const locate = locator(this.#live.evaluator.form);
    for (const { message, code = 'server', fields = [], data } of toProblems(errors ?? [])) {
      if (!message) continue;
      const blamed = fields.flatMap((key) => locate(key));
      const failure: Failure = { code, wording: 'check', text: String(message), data, blamed };
      if (!blamed.length) {
        this.ofForm.push(failure.text!);
        this.#changed();
      }
      for (const field of blamed.flat()) {
        this.#byField.set(field, [...(this.#byField.get(field) ?? []), failure]);
        this.#changed(field);
      }
    }
  }

  /** A change to any field that an error blames may have put it right. */
  forget(changed: Field): void {
    for (const failure of this.#byField.get(changed) ?? []) {
      for (const field of failure.blamed.flat()) {
        const rest = this.#byField.get(field)?.filter((other) => other !== failure);
        if (rest?.length) this.#byField.set(field, rest);
        else this.#byField.delete(field);
        this.#changed(field);
      }
    }
  }
}

function toProblems(errors: ServerErrors): readonly Partial<Problem>[] {
  if (Array.isArray(errors)) return errors as Problem[];
  if (typeof errors !== 'object') {
    throw new TypeError('setErrors takes a list of problems, or an object of messages by name');
  }
  return Object.entries(errors as Record<string, string | string[]>).flatMap(([key, messages]) =>
    [messages].flat().map((message) => ({ message, fields: [key] })),
  );
}
