import type { ActiveRule } from '../rules/active-rule.js';
import { describeRule, isRuleKey } from '../rules/attributes.js';
import type { Rule } from '../rules/rule.js';
import { afterLoad, matchesIn } from './dom.js';
import type { LiveForm } from './live-form.js';

/** Keys that every page puts on its elements, and that are no reason to fetch the speller. */
const ORDINARY = /^(id|class|style|form|slot|part|lang|hidden)$|^(data|aria)[A-Z]/;

/** Warns of misspelt attributes and of names that match no field, once the page has loaded. */
export class Proofreader {
  readonly #live: LiveForm;
  readonly #unread = new Map<ActiveRule, Rule>();
  readonly #said = new Set<string>();
  #cancel: (() => void) | undefined;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** `spelt` is the rule as its author wrote it, with the keys that mean nothing. */
  read(rule: ActiveRule, spelt: Rule): void {
    this.#unread.set(rule, spelt);
    this.#cancel ??= afterLoad(() => void this.#warn());
  }

  stop(): void {
    this.#cancel?.();
  }

  async #warn(): Promise<void> {
    const { evaluator } = this.#live;
    const suspects = [...this.#unread].filter(
      ([rule, spelt]) =>
        evaluator.rules.has(rule) &&
        (rule.unmatched().length ||
          Object.keys(spelt).some((key) => !isRuleKey(key) && !ORDINARY.test(key))),
    );
    this.#unread.clear();
    this.#cancel = undefined;
    if (!suspects.length) return;

    const { misspellings, noSuchField } = await import('../rules/spelling.js');
    const names = evaluator.form.names();
    // A control whose element is still loading is no misspelling.
    const loading = matchesIn(this.#live.root, ':not(:defined)').flatMap((element) => [
      element.id,
      element.getAttribute('name'),
    ]);
    for (const [rule, spelt] of suspects) {
      const unmatched = evaluator.rules.has(rule) ? rule.unmatched() : [];
      const complaints = unmatched
        .filter((name) => !loading.includes(name))
        .map((name) => noSuchField(name, names));
      for (const complaint of [...misspellings(spelt), ...complaints]) {
        const warning = `${describeRule(spelt)}: ${complaint}`;
        if (!this.#said.has(warning)) console.warn(warning);
        this.#said.add(warning);
      }
    }
  }
}
