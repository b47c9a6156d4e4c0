import type { ActiveRule } from '../../rules/active-rule.js';
import type { Field } from '../../rules/field.js';
import { capture } from '../dom.js';
import { intercept, release, type Interceptor } from '../intercept.js';
import type { LiveForm } from '../live-form.js';
import { isSubmitButton, submitWith, type Submitter } from './submitter.js';

/** Something that is about to make the browser validate the form and tell the person. */
interface Intent {
  kind: 'submit' | 'replay' | 'report';
  submitter: Submitter;
  /** The click or the key, which the page may yet cancel. */
  event?: Event;
  isAnswered?: boolean;
}

/**
 * Decides what becomes of a submit: it goes on, waits for checks, or is refused. The browser tells
 * of a refusal only by `invalid` events, the same that `checkValidity()` fires, so the clicks, keys
 * and calls that lead to a submit are noted beforehand.
 */
export class Attempts {
  readonly #live: LiveForm;
  #form: HTMLFormElement | null = null;
  #intent: Intent | undefined;
  #isAsking = false;
  #intentTimer: ReturnType<typeof setTimeout> | undefined;
  /** Gives up the submit that is waiting for checks. */
  #stopWaiting: (() => void) | undefined;

  constructor(live: LiveForm) {
    this.#live = live;
    capture(live.root, live.signal, {
      click: (event) => {
        const button = event.composedPath().find(isSubmitButton);
        if (button?.form === this.#form) this.#expect(event, button);
      },
      // With a submit button, Enter goes on to click it. Without, this is all that is heard.
      keypress: (event) => {
        const isInField = event.target instanceof HTMLInputElement && live.fields.get(event.target);
        if (event.key === 'Enter' && isInField) this.#expect(event, null);
      },
      invalid: (event) => this.#onInvalid(event),
      submit: (event) => event.target === this.#form && this.#onSubmit(event),
      reset: (event) => {
        // A wrapper that cannot be associated gets no callback, and this event comes too early.
        if (event.target !== this.#form || live.association.isNative) return;
        setTimeout(() => event.defaultPrevented || live.reset());
      },
    });
  }

  watch(form: HTMLFormElement | null): void {
    this.cancel();
    this.#forgetIntent();
    if (this.#form) release(this.#form);
    this.#form = form;
    if (form) intercept(form, ['requestSubmit', 'reportValidity', 'checkValidity'], this.#onCall);
  }

  /** Gives up the submit that is waiting, if one is. */
  cancel(): void {
    if (!this.#stopWaiting) return;
    this.#stopWaiting();
    this.#stopWaiting = undefined;
    this.#live.submission.setStatus('idle');
  }

  /** Runs `validate` as a question: the `invalid` events that it fires show nothing. */
  quietly<Result>(validate: () => Result): Result {
    this.#live.probe();
    this.#isAsking = true;
    try {
      return this.#during(undefined, validate);
    } finally {
      this.#isAsking = false;
    }
  }

  /** Shows every error and points at the first, and says whether the form is valid. */
  report(browserPoints = false): boolean {
    const { display, isValid } = this.#live;
    display.tellAll();
    if (!isValid && !this.#isUndecided()) {
      this.#during(undefined, () => display.errors.point({ browserPoints }));
    }
    return isValid;
  }

  /** Has the checks whose verdicts do not outlast an attempt run again. */
  retry(rules: Iterable<ActiveRule>, only?: ReadonlySet<Field>): void {
    this.#live.sync(() => {
      for (const rule of rules) {
        this.#live.rules.breakUnknown(rule);
        rule.retry(only);
      }
    });
  }

  /** Nothing has failed so far, but a check has yet to answer. */
  readonly #isUndecided = (): boolean => {
    const { waiting, hasFailures } = this.#live.evaluator;
    return waiting.size > 0 && !hasFailures;
  };

  #expect(event: Event, submitter: Submitter): void {
    if (!this.#form) return;
    this.#live.reread();
    this.#forgetIntent();
    this.#intent = { kind: 'submit', submitter, event };
    this.#intentTimer = setTimeout(() => this.#forgetIntent());
  }

  #forgetIntent(): void {
    clearTimeout(this.#intentTimer);
    this.#intent = undefined;
  }

  #during<Result>(intent: Intent | undefined, run: () => Result): Result {
    const outer = this.#intent;
    this.#intent = intent;
    try {
      return run();
    } finally {
      this.#intent = outer;
    }
  }

  readonly #onCall: Interceptor = (method, proceed, submitter) => {
    if (method === 'checkValidity') return this.quietly(proceed);
    this.#live.reread();
    const kind = method === 'requestSubmit' ? 'submit' : 'report';
    return this.#during({ kind, submitter: (submitter ?? null) as Submitter }, proceed);
  };

  #onInvalid(event: Event): void {
    const { wrapper, fields, association } = this.#live;
    const intent = this.#intent;
    const isWrapper = event.target === wrapper;
    // Material Web shows its error and takes the focus even for `checkValidity()`.
    if (this.#isAsking && fields.get(event.target)?.isCustom) event.preventDefault();
    if (!intent || intent.event?.defaultPrevented) return;
    if (!isWrapper && !fields.get(event.target)) return;
    // A field whose check is being retried has nothing to say in a bubble.
    if (isWrapper || wrapper.report !== 'native' || this.#stopWaiting) event.preventDefault();
    // Only the form's own validation reaches the wrapper; a field's may be a listener's doing.
    if (intent.isAnswered || (!isWrapper && association.isNative)) return;
    intent.isAnswered = true;
    if (intent.kind === 'report') this.report(true);
    // The browser has dropped this submit, so one that a retry has made valid is replayed too.
    else if (this.#attempt(intent, true)) this.#wait(intent.submitter);
  }

  #onSubmit(event: SubmitEvent): void {
    const { wrapper, submission } = this.#live;
    const submitter = (event.submitter ?? null) as Submitter;
    const kind = this.#intent?.kind === 'replay' ? 'replay' : 'submit';
    // A dialog's Cancel button sends nothing, so it is no concern of the `submitHandler`'s.
    const isSent = submitter?.formMethod !== 'dialog';
    const isWaived = wrapper.noValidate || submitter?.formNoValidate;
    this.#forgetIntent();
    if (isWaived && !isSent) return this.cancel();
    this.#live.reread();
    if (isWaived && !submission.isSending) {
      this.cancel();
      submission.begin('idle');
    } else if (this.#attempt({ kind, submitter }, false)) {
      submission.setStatus('valid');
    } else {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    if (isSent) submission.takeOver(event, submitter);
  }

  /** Says whether the submit may go on now. If not, it is merged, waiting or refused. */
  #attempt({ kind, submitter }: Intent, browserPoints: boolean): boolean {
    const { evaluator, submission, display } = this.#live;
    if (submission.isSending || this.#stopWaiting) return false;
    if (kind !== 'replay') {
      submission.begin('validating');
      this.retry(evaluator.rules);
    }
    const { isValid } = this.#live;
    // A valid form may still have warnings to show.
    if (isValid) display.tellAll();
    else if (this.#isUndecided()) this.#wait(submitter);
    else this.#refuse(browserPoints);
    return isValid;
  }

  #refuse(browserPoints: boolean): void {
    this.report(browserPoints);
    this.#live.submission.setStatus('invalid');
  }

  #wait(submitter: Submitter): void {
    const { waiting, display } = this.#live;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = waiting.until(this.#isUndecided, () => {
      // In a new task: after a real click, browsers ignore `requestSubmit()` until this one is over.
      timer = setTimeout(() => this.#replay(submitter));
    });
    this.#stopWaiting = () => {
      stop();
      clearTimeout(timer);
    };
    display.tellAll();
  }

  #replay(submitter: Submitter): void {
    this.#live.reread();
    // That reading may have found an edit, or a listener may have taken the wrapper away.
    if (!this.#stopWaiting || !this.#form) return;
    this.#stopWaiting = undefined;
    if (this.#live.evaluator.hasFailures) this.#refuse(false);
    else this.#during({ kind: 'replay', submitter }, () => submitWith(this.#form!, submitter));
  }
}
