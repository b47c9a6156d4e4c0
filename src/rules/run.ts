import type { Check, CheckContext, Verdict } from './check.js';
import type { CompiledCheck } from './compile.js';
import type { Field } from './field.js';
import type { FormModel } from './form-model.js';
import { localChecks } from './named-checks.js';
import { Reads } from './reads.js';
import type { SchemaVerdict } from './schema.js';
import { same, type Value } from './values.js';

const TIME_LIMIT = 30_000;

/** What a run asks, of which check, and about which field. No field means the whole form. */
export interface Question {
  compiled: CompiledCheck;
  check: Check;
  field: Field | undefined;
  value: Value;
}

export interface RunListener {
  /** The verdict has come, or a value that the check read may have changed. */
  changed(): void;
  failed(error: unknown): void;
}

/** One call of a check, from its debounce to its verdict. It is the cache of that verdict too. */
export class Run {
  /** Nothing while pending; `unchecked` once the check has thrown or run out of time. */
  verdict: SchemaVerdict | 'unchecked' | undefined;
  readonly #question: Question;
  readonly #listener: RunListener;
  readonly #reads: Reads;
  #state: 'waiting' | 'running' | 'over' = 'waiting';
  #timer: ReturnType<typeof setTimeout> | undefined;
  #controller: AbortController | undefined;

  constructor(question: Question, form: FormModel, listener: RunListener) {
    this.#question = question;
    this.#listener = listener;
    this.#reads = new Reads(form, () => listener.changed());
  }

  answers({ check, value }: Question): boolean {
    return (
      check === this.#question.check && same(value, this.#question.value) && !this.#reads.isStale
    );
  }

  /** Calls the check, after `delay` if there is one. Once called, it is not called again. */
  start(delay: number): void {
    if (this.#state !== 'waiting') return;
    if (delay) {
      this.#timer ??= setTimeout(() => {
        this.start(0);
        this.#listener.changed();
      }, delay);
      return;
    }
    clearTimeout(this.#timer);
    this.#state = 'running';
    try {
      this.#call();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Aborts the check if it is under way, and drops its answer. */
  stop(): void {
    if (this.#state === 'running') this.#abort();
    this.#end();
    this.#reads.stop();
  }

  #call(): void {
    const { compiled, check, field, value } = this.#question;
    const { values } = this.#reads;
    const signal = (): AbortSignal => (this.#controller ??= new AbortController()).signal;
    const context: CheckContext = {
      values,
      field,
      options: compiled.options,
      get signal() {
        return signal();
      },
    };
    const answer = check(field ? value : values, context);
    if (typeof (answer as PromiseLike<Verdict> | undefined)?.then !== 'function') {
      localChecks.add(check);
      return this.#settle(answer as Verdict);
    }

    const timeLimit = new Promise<never>((_, reject) => {
      this.#timer = setTimeout(() => {
        const error = new Error(`The check "${compiled.code}" took over ${TIME_LIMIT / 1000} s`);
        reject(error);
        this.#abort(error);
      }, TIME_LIMIT);
    });
    void Promise.race([timeLimit, answer])
      .then((verdict) => this.#settle(verdict))
      .catch((error: unknown) => this.#fail(error))
      .then(() => this.verdict && this.#listener.changed());
  }

  #settle(verdict: Verdict): void {
    if (this.#state !== 'running') return;
    this.verdict = toDetails(verdict);
    this.#end();
  }

  #fail(error: unknown): void {
    if (this.#state !== 'running') return;
    this.verdict = 'unchecked';
    this.#end();
    this.#listener.failed(error);
  }

  #abort(reason?: unknown): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }

  #end(): void {
    this.#state = 'over';
    clearTimeout(this.#timer);
  }
}

function toDetails(verdict: Verdict): SchemaVerdict {
  const given = verdict ?? true;
  if (typeof given === 'boolean') return { valid: given };
  if (typeof given === 'string') return { valid: false, message: given };
  if (typeof given.valid === 'boolean') return given;
  throw new TypeError('A check must give true, false, a message, { valid } or nothing');
}
