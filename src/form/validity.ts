import { wordKey } from '../messages/wording.js';
import type { ActiveRule } from '../rules/active-rule.js';
import { toggle } from '../rules/collections.js';
import type { Changes } from '../rules/evaluator.js';
import type { Failure } from '../rules/failure.js';
import type { Judgement } from '../rules/judgement.js';
import { constraintOf, errorOf } from '../rules/problems.js';
import { builtIn, setState } from './dom.js';
import { ValidityChangeEvent } from './events.js';
import type { LiveField } from './fields/live-field.js';
import type { LiveForm } from './live-form.js';

const first = <Item>(items: Set<Item> | undefined): Item | undefined =>
  items?.values().next().value;

/** Publishes the verdict as native validity: of the fields, the rules, and the wrapper with its form. */
export class NativeValidity {
  readonly #live: LiveForm;
  /** The judgements that fail, and those that are pending, of the rules that have to say so. */
  readonly #tallies = new WeakMap<ActiveRule, Record<'failing' | 'pending', Set<Judgement>>>();
  /** The rules that put each `invalid-class` on the form. */
  readonly #classes = new Map<string, Set<ActiveRule>>();
  #classed: Element | undefined;
  /** What the wrapper's validity was last worded from. */
  #cause: unknown;
  #wasValid: boolean | undefined;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  publish({ fields, judgements }: Changes): void {
    for (const field of fields as Set<LiveField>) this.#publishField(field);
    const rules = new Set<ActiveRule>();
    for (const judgement of judgements) if (this.#tally(judgement)) rules.add(judgement.rule);
    for (const rule of rules) this.#publishRule(rule);
    this.#publishWrapper();
  }

  /** Takes the classes off the form that had them, and puts them on `form`. */
  moveClasses(form: Element | undefined): void {
    for (const name of this.#classes.keys()) {
      if (this.#classed) toggleClass(this.#classed, name, false);
      if (form) toggleClass(form, name, true);
    }
    this.#classed = form;
  }

  stop(): void {
    this.moveClasses(undefined);
    this.#live.internals.setValidity({});
    this.#live.internals.states.clear();
  }

  #publishField(field: LiveField): void {
    const { evaluator } = this.#live;
    if (!evaluator.form.has(field)) return;
    const failure = errorOf(evaluator, field);
    // The browser's own verdict is left as it is, with the flags and the words that scripts expect.
    const isLeft = !failure || (failure === field.constraint && field.failsNatively);
    field.setMessage(isLeft ? '' : this.#live.word(failure));
  }

  #tally(judgement: Judgement): boolean {
    const { rule } = judgement;
    let tally = this.#tallies.get(rule);
    if (!tally) {
      if (!rule.source.invalidClass && !this.#live.rules.hostOf(rule)) return false;
      this.#tallies.set(rule, (tally = { failing: new Set(), pending: new Set() }));
    }
    toggle(tally.failing, judgement, judgement.failures.length > 0);
    toggle(tally.pending, judgement, judgement.pending);
    return true;
  }

  #publishRule(rule: ActiveRule): void {
    const live = this.#live;
    const { failing, pending } = this.#tallies.get(rule)!;
    if (live.rules.isCurrent(rule)) {
      const message = rule.blocks ? this.#word(first(failing)?.failures[0], pending.size > 0) : '';
      live.rules.hostOf(rule)?.setVerdict(message, pending.size > 0);
    }
    for (const name of String(rule.source.invalidClass || '').match(/\S+/g) ?? []) {
      const rules = this.#classes.get(name) ?? new Set();
      toggle(rules, rule, failing.size > 0);
      if (rules.size) this.#classes.set(name, rules);
      else this.#classes.delete(name);
      if (this.#classed) toggleClass(this.#classed, name, rules.size > 0);
    }
  }

  #publishWrapper(): void {
    const live = this.#live;
    const { evaluator, internals, wrapper, isValid } = live;
    setState(internals, 'validating', evaluator.pending.size > 0);
    const constrained = first(evaluator.constrained);
    const failure = constrained?.constraint ?? first(evaluator.failing)?.failures[0];
    const cause = failure ?? isValid;
    if (cause !== this.#cause) {
      this.#cause = cause;
      const worded = constrained ? constraintOf(evaluator, constrained) : failure;
      const message = live.association.isContested
        ? wordKey('broken', live.lang)
        : this.#word(worded, !isValid);
      const field = (failure?.blamed[0]?.[0] as LiveField | undefined)?.element;
      const anchor = field && wrapper.contains(field) ? field : undefined;
      internals.setValidity({ customError: !isValid }, message, anchor);
    }
    if (isValid === this.#wasValid) return;
    this.#wasValid = isValid;
    live.proofreader.turned();
    live.emit(new ValidityChangeEvent(isValid));
  }

  #word(failure: Failure | undefined, isPending: boolean): string {
    if (failure) return this.#live.word(failure);
    return isPending ? wordKey('pending', this.#live.lang) : '';
  }
}

function toggleClass(element: Element, name: string, isOn: boolean): void {
  const classes = builtIn(element, 'classList');
  if (classes.contains(name) === isOn) return;
  classes.toggle(name, isOn);
  if (!classes.length) builtIn(element, 'removeAttribute')('class');
}
