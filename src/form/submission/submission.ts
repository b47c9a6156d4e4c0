import { wordKey } from '../../messages/wording.js';
import { builtIn, setState } from '../dom.js';
import { StatusChangeEvent, type Status } from '../events.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import { toResult } from './response.js';
import type { SubmitHandler, SubmitResult } from './result.js';
import type { Submitter } from './submitter.js';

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

  /** What the `status` part says of the last submission. */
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
    // A page may submit at an edit, and must hear of each stage of that while it lasts.
    if (status !== 'idle') this.#live.outbox.release();
  }

  /** A new attempt takes away what was said of the last. */
  begin(status: Status): void {
    this.#setResult(undefined);
    this.#live.display.serverErrors.set([]);
    this.#live.display.draw();
    this.setStatus(status);
  }

  /** News of a success goes at the next edit. That of a failure stays while the person mends it. */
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

  /**
   * Has the `submitHandler`, if there is one, send in the browser's place. That comes after the
   * form's own listeners, which may fill in a field or cancel, and before Turbo's on the document.
   */
  takeOver(event: SubmitEvent, submitter: Submitter): void {
    const { wrapper, form, signal } = this.#live;
    if (!form || !wrapper.submitHandler) return;
    const send = (heard: Event): void => {
      if (heard !== event || event.defaultPrevented || !wrapper.submitHandler) return;
      event.preventDefault();
      const formData = new FormData(form, submitter?.form === form ? submitter : null);
      void this.#send(wrapper.submitHandler, formData, submitter);
    };
    builtIn(form, 'addEventListener')('submit', send, { once: true, signal });
  }

  async #send(handler: SubmitHandler, formData: FormData, submitter: Submitter): Promise<void> {
    const live = this.#live;
    const { display } = live;
    const { serverErrors } = display;
    const { signal } = (this.#sending = new AbortController());
    this.#edited.clear();
    this.setStatus('submitting', formData);

    let result: SubmitResult;
    try {
      if (typeof handler !== 'function') throw new TypeError('submitHandler must be a function');
      const outcome = await handler(formData, { submitter, signal });
      result = await toResult(outcome, live.evaluator.form);
      if (signal.aborted) return;
      live.sync();
      // With none given, those that the handler passed to `setErrors` stand.
      if (result.errors) serverErrors.set(result.errors);
    } catch (error) {
      if (signal.aborted) return;
      console.error(error);
      result = { ok: false, error };
    }

    this.#sending = undefined;
    for (const field of this.#edited) serverErrors.forget(field);
    this.#setResult(result);
    this.#isUnexplained = !result.ok && serverErrors.isEmpty;
    display.draw();
    if (!serverErrors.isEmpty) display.errors.point();
    else if (this.message) display.errors.scrollToStatus();
    this.setStatus(result.ok ? 'submitted' : 'failed', formData, result);
  }

  #setResult(result: SubmitResult | undefined): void {
    if (!result && !this.#result) return;
    this.#result = result;
    this.#isUnexplained = false;
    this.#live.wrapper.requestUpdate();
  }
}
