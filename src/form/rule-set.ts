import type { ActiveRule } from '../rules/active-rule.js';
import { describeRule, isRuleKey } from '../rules/attributes.js';
import { groupBy } from '../rules/collections.js';
import { compileRule, type CompiledRule } from '../rules/compile.js';
import type { Rule } from '../rules/rule.js';
import { same } from '../rules/values.js';
import { builtIn } from './dom.js';
import type { LiveForm } from './live-form.js';
import type { RuleHost } from './rule-host.js';

/** The rules of one form, from its elements and from its objects, kept at work as they change. */
export class RuleSet {
  /** The rules that were broken by a check's being unknown at a submit, and its name. */
  readonly awaitingCheck = new Map<ActiveRule, string>();
  readonly #live: LiveForm;
  readonly #joined = new Map<Element, RuleHost>();
  readonly #ofHosts = new Map<RuleHost, ActiveRule>();
  readonly #hosts = new WeakMap<ActiveRule, RuleHost>();
  readonly #stale = new Set<RuleHost>();
  #objects: readonly Rule[] | undefined;
  #ofObjects: ActiveRule[] = [];

  constructor(live: LiveForm) {
    this.#live = live;
  }

  get hosts(): RuleHost[] {
    return [...this.#joined.values()];
  }

  /** The element that spells a rule, for as long as it does. */
  hostOf(rule: ActiveRule): RuleHost | undefined {
    const host = this.#hosts.get(rule);
    return host && this.#joined.has(host.element) ? host : undefined;
  }

  isCurrent(rule: ActiveRule): boolean {
    return this.#live.evaluator.rules.has(rule);
  }

  join(host: RuleHost): void {
    this.#joined.set(host.element, host);
    this.changed(host);
  }

  leave(host: RuleHost): void {
    this.#joined.delete(host.element);
    this.#stale.delete(host);
    this.#remove(this.#ofHosts.get(host));
    this.#ofHosts.delete(host);
    this.#live.schedule();
  }

  /** Waits for the microtask: between two assignments a rule may be half of one and half of another. */
  changed(host: RuleHost): void {
    this.#stale.add(host);
    this.#live.schedule();
  }

  /** Says whether the element is one of these rules. */
  attributeChanged(element: Element): boolean {
    const host = this.#joined.get(element);
    return !!host && !!this.#stale.add(host);
  }

  sync(): void {
    this.#live.sync();
  }

  update(): void {
    for (const host of this.#stale) this.#updateHost(host);
    this.#stale.clear();
    const objects = this.#live.wrapper.rules;
    if (objects !== this.#objects) this.#updateObjects(objects);
  }

  /** At a submit, a check that is still unknown will not come in time. */
  breakUnknown(rule: ActiveRule): void {
    const name = rule.unknownCheck();
    if (!name) return;
    this.awaitingCheck.set(rule, name);
    rule.break(new Error(`no check is named "${name}"`));
    this.#live.proofreader.read(rule, rule.source);
  }

  /** For a fault that comes to light while the rule is being judged, when it cannot be stopped. */
  breakSoon(rule: ActiveRule, cause: unknown): void {
    queueMicrotask(() => {
      if (this.isCurrent(rule) && rule.compiled) this.#live.sync(() => rule.break(cause));
    });
  }

  /** Mends the rules whose checks have been defined since. */
  mend(): void {
    for (const [rule, name] of this.awaitingCheck) {
      if (!this.#live.evaluator.host.findCheck(name)) continue;
      this.awaitingCheck.delete(rule);
      rule.start();
    }
  }

  stop(): void {
    for (const rule of this.#live.evaluator.rules) this.#remove(rule);
  }

  #updateHost(host: RuleHost): void {
    const spelt = host.read();
    const source = Object.fromEntries(Object.entries(spelt).filter(([key]) => isRuleKey(key)));
    const previous = this.#ofHosts.get(host);
    if (previous && same(previous.source, source)) return;
    this.#remove(previous);
    this.#ofHosts.delete(host);
    host.setVerdict('', false);
    if (source.disabled) return;
    const rule = this.#add(source, host.element);
    this.#ofHosts.set(host, rule);
    this.#hosts.set(rule, host);
    this.#live.proofreader.read(rule, spelt);
  }

  /** A framework assigns a new array at each render. Rules that are the same keep their verdicts. */
  #updateObjects(objects: readonly Rule[]): void {
    const previous = this.#ofObjects;
    const unused = new Set(previous);
    let bySubject: Map<string, ActiveRule[]> | undefined;
    /** For a rule that is not where it was. Trying every old one would be quadratic. */
    const peersOf = (source: Rule): ActiveRule[] =>
      (bySubject ??= groupBy(unused, (rule) => describeRule(rule.source))).get(
        describeRule(source),
      ) ?? [];

    const enabled = objects.filter((source) => source && !source.disabled);
    this.#objects = objects;
    this.#ofObjects = enabled.map((source, index) => {
      const take = (rule: ActiveRule | undefined): boolean =>
        !!rule && same(rule.source, source) && unused.delete(rule);
      if (take(previous[index])) return previous[index]!;
      const moved = unused.size > 0 && peersOf(source).find(take);
      if (moved) return moved;
      // A copy, so that a rule that is changed in place and assigned again is seen to differ.
      const rule = this.#add({ ...source });
      this.#live.proofreader.read(rule, source);
      return rule;
    });
    for (const rule of unused) this.#remove(rule);
  }

  #add(source: Rule, element?: Element): ActiveRule {
    const { evaluator, fields, mutations, wrapper } = this.#live;
    const ancestor = source.within ? closest(element, source.within) : undefined;
    const compile = (): CompiledRule => {
      const rule = compileRule(source);
      if (source.within && !ancestor) {
        throw new Error(`within: it has no ancestor that matches "${source.within}"`);
      }
      for (const { lookups } of rule.references) {
        if (lookups[0]?.by !== 'selector') continue;
        // Throws if it is no selector, which a form with no fields would not find out.
        wrapper.matches(lookups[0].key);
        mutations.watchAllAttributes();
      }
      return rule;
    };
    return evaluator.addRule(source, ancestor ? fields.scopeOf(ancestor) : undefined, compile);
  }

  #remove(rule: ActiveRule | undefined): void {
    if (!rule) return;
    this.awaitingCheck.delete(rule);
    this.#live.evaluator.removeRule(rule);
  }
}

function closest(element: Element | undefined, selector: string): Element | null {
  try {
    return element?.parentElement ? builtIn(element.parentElement, 'closest')(selector) : null;
  } catch {
    return null;
  }
}
