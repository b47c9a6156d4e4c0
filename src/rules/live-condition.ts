import type { ActiveRule } from './active-rule.js';
import { Binding } from './binding.js';
import { termHolds, type CompiledCondition, type Term } from './conditions.js';
import type { BoundRule } from './doubts.js';
import { Reads } from './reads.js';
import type { Scope } from './scope.js';

/** A rule's `when` and `unless`, worked out again only when a field that they read has changed. */
export class LiveCondition {
  holds = true;
  readonly #rule: ActiveRule;
  readonly #conditions: readonly CompiledCondition[];
  readonly #bindings = new Map<Term, Binding>();
  #reads: Reads | undefined;

  constructor(rule: ActiveRule, scope: Scope) {
    this.#rule = rule;
    this.#conditions = rule.compiled!.conditions;
    // A row's rule may depend on a field of its own row, or on one of the form's.
    const scopes = [...new Set([scope, rule.evaluator.form.scope])];
    for (const term of this.#conditions.flatMap(({ terms }) => terms)) {
      const binding = new Binding(term.lookups, scopes, this.invalidate);
      this.#bindings.set(term, binding);
      binding.start();
    }
    this.invalidate();
  }

  update(): void {
    const rule = this.#rule;
    const held = this.holds;
    this.#reads?.stop();
    this.#reads = new Reads(rule.evaluator.form, this.invalidate);
    try {
      this.holds = this.#conditions.every(
        (condition) => this.#test(condition) === condition.expected,
      );
    } catch (error) {
      // A condition that cannot be worked out must not switch its rule off.
      this.holds = true;
      rule.evaluator.host.report(error, rule);
    }
    if (this.holds === held) return;
    for (const judgement of rule.judgements) rule.evaluator.invalidate(judgement);
  }

  get terms(): BoundRule['terms'] {
    return [...this.#bindings].map(([term, { fields }]) => [term, fields]);
  }

  stop(): void {
    for (const binding of this.#bindings.values()) binding.stop();
    this.#reads?.stop();
    this.#rule.evaluator.staleConditions.delete(this);
  }

  readonly invalidate = (): void => {
    this.#rule.evaluator.staleConditions.add(this);
  };

  #test({ terms, test }: CompiledCondition): boolean {
    if (test) return !!test(this.#reads!.values);
    const { form } = this.#rule.evaluator;
    return terms.every((term) => {
      const { fields, prop } = this.#bindings.get(term)!;
      return termHolds(
        term,
        fields.filter((field) => form.takesPart(field)),
        prop,
      );
    });
  }
}
