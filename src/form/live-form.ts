import { toLanguage } from '../messages/language.js';
import { wordFailure } from '../messages/wording.js';
import type { ActiveRule } from '../rules/active-rule.js';
import { describeRule } from '../rules/attributes.js';
import { definitionListeners } from '../rules/definitions.js';
import { Evaluator } from '../rules/evaluator.js';
import type { Failure } from '../rules/failure.js';
import { findCheck } from '../rules/named-checks.js';
import { MISUSE } from '../rules/validator-names.js';
import type { Association } from './association.js';
import { Display } from './display/display.js';
import { capture, langOf, type Root } from './dom.js';
import { RuleErrorEvent } from './events.js';
import { ownerOf, wrapperOf, type Control } from './fields/controls.js';
import { FieldRegistry } from './fields/field-registry.js';
import type { LiveField } from './fields/live-field.js';
import { sweep } from './marks.js';
import { Mutations } from './mutations.js';
import { Outbox } from './outbox.js';
import { Proofreader } from './proofreader.js';
import { offerRules } from './rule-host.js';
import { RuleSet } from './rule-set.js';
import { Attempts } from './submission/attempts.js';
import { Submission } from './submission/submission.js';
import { NativeValidity } from './validity.js';
import { Waiting } from './waiting.js';
import type { Wrapper } from './wrapper.js';

/**
 * A connected wrapper's form. Its parts each watch or write one thing; this puts them in order:
 * what has changed is read, then judged, then published, then shown, and last the page is told.
 */
export class LiveForm {
  readonly #lifetime = new AbortController();
  /** Aborts when the wrapper is disconnected. */
  readonly signal = this.#lifetime.signal;
  readonly wrapper: Wrapper;
  readonly internals: ElementInternals;
  readonly association: Association;
  readonly root: Root;
  readonly evaluator = new Evaluator({
    findCheck,
    wake: () => this.schedule(),
    report: (error, rule, field) => this.#report(error, rule, field as LiveField | undefined),
    untranslated: (lang) => this.proofreader.untranslated(lang),
  });
  readonly outbox = new Outbox(this);
  readonly proofreader = new Proofreader(this);
  readonly waiting = new Waiting(this);
  readonly submission = new Submission(this);
  readonly fields: FieldRegistry;
  readonly mutations: Mutations;
  readonly rules: RuleSet;
  readonly display: Display;
  readonly attempts: Attempts;
  readonly #validity = new NativeValidity(this);
  #lang: string | undefined;
  #isStarted = false;
  #isScheduled = false;
  #isBusy = false;

  constructor(wrapper: Wrapper, internals: ElementInternals, association: Association) {
    this.wrapper = wrapper;
    this.internals = internals;
    this.association = association;
    this.root = wrapper.getRootNode() as Root;
    this.fields = new FieldRegistry(this);
    this.mutations = new Mutations(this);
    this.rules = new RuleSet(this);
    this.display = new Display(this);
    this.attempts = new Attempts(this);
    definitionListeners.add(this.#onDefinition);
    capture(window, this.signal, {
      // A page that comes back from the cache is not busy any more, and has its values restored.
      pagehide: () => this.#abandon(),
      pageshow: ({ persisted }) => {
        if (persisted) this.#abandon();
        this.reread();
      },
    });
    offerRules(wrapper, this.rules);
    // The children may be yet to be parsed or upgraded.
    this.schedule();
  }

  get form(): HTMLFormElement | null {
    return this.association.form;
  }

  get lang(): string {
    return (this.#lang ??= toLanguage(langOf(this.wrapper)));
  }

  get isValid(): boolean {
    return this.evaluator.isValid && !this.association.isContested;
  }

  governs(control: Control): boolean {
    if (this.association.isContested || !this.root.contains(control)) return false;
    return ownerOf(control) === this.form && (!!this.form || wrapperOf(control) === this.wrapper);
  }

  word(failure: Failure): string {
    return wordFailure(failure, this.lang, this.evaluator.host.untranslated);
  }

  /** Fires an event, at `source` if that is inside the wrapper, once the verdict is whole. */
  emit(event: Event, source?: Element): void {
    this.outbox.add(event, source);
    if (!this.#isBusy) this.outbox.send();
  }

  edited(field: LiveField): void {
    // A custom control changes first, and tells the page afterwards.
    if (field.isCustom) this.outbox.hold();
    this.attempts.cancel();
    this.submission.edited(field);
    this.proofreader.edited();
    this.display.serverErrors.forget(field);
  }

  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.sync();
    });
  }

  /** Catches up with the DOM and the rules. `read` is anything else to do before the verdict. */
  sync(read?: () => void): void {
    this.flush(() => {
      if (this.mutations.deliver() || !this.#isStarted) this.associate();
      this.rules.update();
      read?.();
    });
  }

  /** Also reads again the fields of which a rule asks a property, since nothing tells of those. */
  probe(): void {
    this.sync(() => {
      for (const field of this.fields.all) if (field.isProbed) this.fields.touch(field);
    });
  }

  /** Trusts nothing that was read before: a script can set a value in ways that cannot be heard. */
  reread(): void {
    const isFresh = !this.#isStarted;
    this.sync(() => isFresh || this.fields.rescan());
  }

  /** Judges what has changed, and publishes and shows the outcome. */
  flush(prepare?: () => void): void {
    if (this.signal.aborted) return;
    // A check, or a custom control that is given a message, may itself write to a field.
    if (this.#isBusy) return this.schedule();
    this.#isBusy = true;
    try {
      prepare?.();
      this.fields.read();
      const changes = this.evaluator.update();
      this.#validity.publish(changes);
      this.display.update(changes);
    } finally {
      this.#isBusy = false;
    }
    this.waiting.check();
    this.outbox.send();
  }

  /** Finds the form, and starts afresh if it is another. */
  associate(): void {
    const { association, form: previous, wrapper } = this;
    const { isContested } = association;
    if (!this.#isStarted) sweep(wrapper);
    if (!association.update() && this.#isStarted && isContested === association.isContested) return;
    this.#isStarted = true;
    if (association.isContested) {
      console.error('This form has a <formidable-form> already, and can have only one.', wrapper);
    }
    if (previous) {
      this.#release(previous);
      this.submission.reset();
      this.display.reset();
    }
    if (this.form) {
      if (!wrapper.contains(this.form)) sweep(this.form);
      offerRules(this.form, this.rules);
    }
    this.attempts.watch(this.form);
    this.#validity.moveClasses(this.form ?? wrapper);
    this.fields.rescan();
  }

  /** Has every message worded again. */
  reword(): void {
    this.#lang = undefined;
    this.fields.rescan(true);
    for (const rule of this.evaluator.rules) {
      for (const judgement of rule.judgements) this.evaluator.invalidate(judgement);
    }
    this.wrapper.requestUpdate();
  }

  /** The form has been reset, and its controls hold their default values again. */
  reset(): void {
    this.sync(() => {
      this.attempts.cancel();
      this.fields.rescan();
      this.fields.read();
      this.submission.reset();
      this.display.reset();
    });
    // Custom controls are reset in tree order, and so mostly after the wrapper.
    for (const field of this.fields.all) this.fields.followUp(field);
  }

  stop(): void {
    const { form } = this;
    this.#lifetime.abort();
    definitionListeners.delete(this.#onDefinition);
    offerRules(this.wrapper, undefined);
    this.mutations.stop();
    this.attempts.watch(null);
    this.submission.abort();
    this.waiting.check();
    this.display.stop();
    this.rules.stop();
    this.proofreader.stop();
    this.fields.stop();
    this.#validity.stop();
    this.association.stop();
    this.outbox.release();
    this.#release(form);
  }

  /** The rules that came by way of a form look for a wrapper again. */
  #release(form: HTMLFormElement | null): void {
    if (form) offerRules(form, undefined);
    for (const host of this.rules.hosts) {
      if (this.signal.aborted || !this.wrapper.contains(host.element)) host.hostConnected();
    }
  }

  #abandon(): void {
    this.attempts.cancel();
    this.submission.abort();
  }

  readonly #onDefinition = (): void => {
    if (!this.#isStarted) return;
    this.sync(() => {
      this.rules.mend();
      this.reword();
    });
  };

  #report(error: unknown, rule: ActiveRule, field: LiveField | undefined): void {
    if (MISUSE in Object(error)) return this.rules.breakSoon(rule, error);
    // The error of a broken rule names it already. What a check throws does not.
    console.error(error, ...(rule.compiled ? [`in ${describeRule(rule.source)}`] : []));
    this.outbox.add(new RuleErrorEvent(error, rule.source, field?.element));
    this.schedule();
  }
}
