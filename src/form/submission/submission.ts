import { wordKey } from '../../messages/wording.js';
import { setState } from '../dom.js';
import { StatusChangeEvent, type Status } from '../events.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import { readResponse } from './response.js';
import type { SubmitOutcome, SubmitResult } from './result.js';

/** The status of the last attempt, and the `submitHandler`'s work. */
export class Submission {
  status: Status = 'idle';
  readonly #live: LiveForm;
  #result: SubmitResult | undefined;
  /** Nothing else tells the person that the submission failed. */
  #isUnexplained = false;
  #sending: AbortController | undefined;
  /** The fields that no longer hold what is being sent. */
  readonly #edited = new Set<LiveField>();

  constructor(live: LiveForm) {
    this.#live = live;
  }

  get isSending(): boolean {
    return !!this.#sending;
  }

  get message(): string {
    return this.#result?.message || (this.#isUnexplained ? wordKey('failed', this.#live.lang) : '');
  }

  setStatus(status: Status, formData?: FormData, result?: SubmitResult): void {
    if (status === this.status) return;
    this.status = status;
    for (const state of ['submitting', 'submitted', 'failed']) {
      setState(this.#live.internals, state, state === status);
    }
    this.#live.emit(new StatusChangeEvent(status, formData, result));
  }

  /** A new attempt takes away what was said of the last. */
  begin(): void {
    this.#setResult(undefined);
    this.#live.display.serverErrors.set([]);
    this.#live.display.draw();
  }

  edited(field: LiveField): void {
    if (this.#sending) return void this.#edited.add(field);
    if (this.#result?.ok) this.#setResult(undefined);
    this.setStatus('idle');
  }

  /** A handler may reset the form as it finishes, so a reset does not abort it. */
  reset(): void {
    this.#edited.clear();
    this.#setResult(undefined);
    if (!this.#sending) this.setStatus('idle');
  }

  abort(): void {
    this.#sending?.abort();
    this.#sending = undefined;
    this.setStatus('idle');
  }

  async send(submitter: HTMLElement | null): Promise<void> {
    const live = this.#live;
    const { signal } = (this.#sending = new AbortController());
    const formData = new FormData(live.form!, submitter);
    this.#edited.clear();
    this.setStatus('submitting', formData);

    let result: SubmitResult;
    try {
      result = await this.#read(
        await live.wrapper.submitHandler?.(formData, { submitter, signal }),
      );
    } catch (error) {
      if (!signal.aborted) console.error(error);
      result = { ok: false, error };
    }
    if (signal.aborted) return;

    live.sync();
    this.#sending = undefined;
    const { serverErrors } = live.display;
    // The handler may have called `setErrors` itself.
    if (result.errors) serverErrors.set(result.errors);
    for (const field of this.#edited) serverErrors.forget(field);
    this.#setResult(result);
    this.#isUnexplained = !result.ok && serverErrors.isEmpty;
    live.display.draw();
    if (!serverErrors.isEmpty) live.display.errors.point();
    this.setStatus(result.ok ? 'submitted' : 'failed', formData, result);
  }

  async #read(outcome: SubmitOutcome): Promise<SubmitResult> {
    if (outcome instanceof Response)
      return readResponse(outcome, this.#live.evaluator.form.names());
    const result = { ...(outcome as Partial<SubmitResult>) };
    return { ...result, ok: result.ok ?? !Object.keys(result.errors ?? {}).length };
  }

  #setResult(result: SubmitResult | undefined): void {
    if (result === this.#result) return;
    this.#result = result;
    this.#isUnexplained = false;
    this.#live.wrapper.requestUpdate();
  }
}
