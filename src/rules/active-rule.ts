import { Binding } from './binding.js';
import {
  brokenRule,
  compileRule,
  readsNumbers,
  type CompiledRule,
  type Reference,
} from './compile.js';
import type { BoundRule } from './doubts.js';
import { LiveCondition } from './live-condition.js';
import type { Evaluator } from './evaluator.js';
import { inDocumentOrder, memberKey, type Field } from './field.js';
import { Judgement, type Referenced } from './judgement.js';
import type { Rule } from './rule.js';
import type { Change, Scope } from './scope.js';

let rulesMade = 0;

/** A rule at work in a form: it keeps a judgement for each thing that it has to judge. */
export class ActiveRule {
  readonly evaluator: Evaluator;
  readonly source: Rule;
  /** Of two rules that blame a field, the earlier speaks. */
  readonly order = rulesMade++;
  readonly judgements = new Set<Judgement>();
  /** Nothing while the rule is broken. */
  compiled: CompiledRule | undefined;
  readonly #scope: Scope;
  #bindings: Binding[] = [];
  #condition: LiveCondition | undefined;

  constructor(evaluator: Evaluator, source: Rule, scope: Scope) {
    this.evaluator = evaluator;
    this.source = source;
    this.#scope = scope;
  }

  /** A broken warning blocks like any broken rule. */
  get blocks(): boolean {
    return this.source.severity !== 'warning' || !this.compiled;
  }

  /** `compile` may throw, which leaves the rule broken. */
  start(compile: (source: Rule) => CompiledRule = compileRule): void {
    this.stop();
    try {
      const rule = (this.compiled = compile(this.source));
      if (rule.conditions.length) this.#condition = new LiveCondition(this, this.#scope);
      if (!rule.subject) this.#open(new Judgement(this));
      else if (rule.subject.judge) this.#bindGroup(rule);
      else this.#bindings = rule.references.map((reference) => this.#bindEach(reference));
      for (const binding of this.#bindings) binding.start();
    } catch (cause) {
      this.break(cause);
    }
  }

  stop(): void {
    for (const binding of this.#bindings.splice(0)) binding.stop();
    for (const judgement of this.judgements) this.#close(judgement);
    this.#condition?.stop();
    this.#condition = undefined;
  }

  /** Fails closed: the rule blocks the form until it is started again. */
  break(cause: unknown): void {
    this.stop();
    this.compiled = undefined;
    this.#open(new Judgement(this));
    this.evaluator.host.report(brokenRule(this.source, cause), this);
  }

  /** Drops what does not outlast an attempt, for all of the rule's fields or `only` for some. */
  retry(only?: ReadonlySet<Field>): void {
    // A condition that is a function may read more than the form's values.
    this.#condition?.invalidate();
    for (const judgement of this.judgements) {
      judgement.forget((run, field) => {
        const isSpent = this.source.noCache ? !!run.verdict : run.verdict === 'unchecked';
        if (!isSpent || (only && !only.has(field!))) return false;
        this.evaluator.invalidate(judgement);
        return true;
      });
    }
  }

  applies(): boolean {
    return this.#condition?.holds ?? true;
  }

  /** The first name of a check that nobody has defined. */
  unknownCheck(): string | undefined {
    const { compiled, evaluator } = this;
    if (!compiled?.checkNames.length) return undefined;
    return compiled.checkNames.find((name) => !evaluator.host.findCheck(name));
  }

  /** The references that find no field, leaving out those that may well find none. */
  unmatched(): string[] {
    const references = this.compiled?.references ?? [];
    const missing = references.filter((_, index) => !this.#bindings[index]?.fields.length);
    const terms = this.#condition?.terms.flatMap(([term, fields]) => (fields.length ? [] : term));
    return [...missing, ...(terms ?? [])]
      .filter(({ lookups }) => lookups.every(({ by }) => by === 'name' || by === 'id'))
      .map(({ text }) => text);
  }

  get bound(): BoundRule | undefined {
    const fields = this.#bindings.flatMap((binding) => binding.fields);
    return this.compiled && { rule: this.compiled, fields, terms: this.#condition?.terms ?? [] };
  }

  #bindGroup({ references, subject, criteria }: CompiledRule): void {
    const judgement = new Judgement(this, () => {
      const members = new Map<unknown, Referenced & { member: Field[] }>();
      const seen = new Set<Field>();
      for (const [index, reference] of references.entries()) {
        const { fields, prop = reference.prop } = this.#bindings[index]!;
        // A field that is named twice is one member, unless it is asked something else each time.
        const isPlain = !prop && reference.criteria === criteria;
        for (const field of fields) {
          if (!this.evaluator.form.takesPart(field) || (isPlain && seen.has(field))) continue;
          if (isPlain) seen.add(field);
          const shared = memberKey(field, subject?.joinsCheckboxes);
          const key = shared === field ? members.size : `${isPlain || index} ${shared as string}`;
          if (members.has(key)) members.get(key)!.member.push(field);
          else members.set(key, { member: [field], reference, prop });
        }
      }
      return [...members.values()];
    });
    this.#open(judgement);
    this.#bindings = references.map(
      (reference) =>
        new Binding(reference.lookups, [this.#scope], (field, change) =>
          this.#follow(judgement, reference, field, change),
        ),
    );
  }

  #bindEach(reference: Reference): Binding {
    const judgements = new Map<unknown, Judgement>();
    const binding = new Binding(reference.lookups, [this.#scope], (field, change) => {
      const key = memberKey(field, true);
      let judgement = judgements.get(key);
      if (!judgement) {
        judgement = new Judgement(this, ({ fields }) => {
          const member = fields.filter((one) => this.evaluator.form.takesPart(one));
          if (!isMember(member)) return [];
          if (member[1]) member.sort(inDocumentOrder);
          return [{ member, reference, prop: binding.prop ?? reference.prop }];
        });
        judgements.set(key, judgement);
        this.#open(judgement);
      }
      this.#follow(judgement, reference, field, change);
      if (judgement.fields.length) return;
      judgements.delete(key);
      this.#close(judgement);
    });
    return binding;
  }

  #follow(judgement: Judgement, reference: Reference, field: Field, change: Change): void {
    const { evaluator } = this;
    if (change === 'joined') {
      judgement.fields.push(field);
      evaluator.form.link(field, { judgement, reference });
    } else if (change === 'left') {
      judgement.fields.splice(judgement.fields.lastIndexOf(field), 1);
      judgement.forget((_, checked) => checked === field);
      evaluator.form.unlink(field, { judgement, reference });
      evaluator.restate(field);
    }
    if (change !== 'edited' && readsNumbers(this.compiled!, reference)) {
      // The checks of other rules are now given a number for this field, or no longer are.
      for (const link of evaluator.form.linksOf(field)) evaluator.invalidate(link.judgement);
    }
    evaluator.invalidate(judgement);
  }

  #open(judgement: Judgement): void {
    this.judgements.add(judgement);
    this.evaluator.invalidate(judgement);
  }

  #close(judgement: Judgement): void {
    this.judgements.delete(judgement);
    judgement.forget(() => true);
    this.evaluator.invalidate(judgement);
  }
}

const isMember = (fields: Field[]): fields is [Field, ...Field[]] => fields.length > 0;
