import type { Field } from '../rules/field.js';
import type { Judgement } from '../rules/judgement.js';
import { locator } from '../rules/locate.js';
import { judgementsOf } from '../rules/problems.js';
import type { LiveField } from './fields/live-field.js';
import type { LiveForm } from './live-form.js';

/** Waits for the checks of the form or a part of it, shows its errors, and says whether it has none. */
export async function validate(live: LiveForm, scope?: string | Element): Promise<boolean> {
  const { evaluator, display, wrapper } = live;
  live.reread();
  if (!scope || scope === live.form || scope === wrapper) {
    live.attempts.retry(evaluator.rules);
    await settled(live, () => evaluator.waiting.size > 0);
    return !live.signal.aborted && live.attempts.report();
  }

  const named = typeof scope === 'string' ? fieldsNamed(live, scope) : [];
  const element = typeof scope === 'string' ? live.root.getElementById(scope) : scope;
  if (!named.length && !element) throw new Error(`No field is named "${scope as string}"`);
  const isStep = !named.length && !live.fields.get(element);
  const fields = named.length ? named : live.fields.inside(element!);
  const inScope = new Set<Field>(fields);
  const last = fields.at(-1);

  // A step must not trap the person with a group that a later step can still satisfy.
  const isLater = (field: Field): boolean =>
    !inScope.has(field) && last!.precedes(field as LiveField);
  const judgements = (): Judgement[] =>
    [...new Set(fields.flatMap((field) => judgementsOf(evaluator, field)))].filter(
      ({ blame }) => !isStep || ![...(blame?.keys() ?? [])].some(isLater),
    );

  live.attempts.retry(new Set(judgements().map(({ rule }) => rule)), inScope);
  await settled(live, () => judgements().some((judgement) => evaluator.waiting.has(judgement)));
  if (live.signal.aborted) return false;

  const decided = judgements();
  const blames = ({ blame }: Judgement): boolean =>
    [...(blame?.keys() ?? [])].some((field) => inScope.has(field));
  const isValid =
    !fields.some((field) => evaluator.constrained.has(field)) &&
    !decided.some((judgement) => evaluator.failing.has(judgement) && blames(judgement));
  display.tell(fields, decided);
  // One field may be validated as it is left, and must not pull the focus back.
  if (!isValid && (isStep || wrapper.report === 'native'))
    display.errors.point({ within: inScope });
  return isValid;
}

function fieldsNamed({ evaluator: { form } }: LiveForm, key: string): LiveField[] {
  const named = form.named(key);
  return (named.length ? named : locator(form)(key).flat()) as LiveField[];
}

const settled = (live: LiveForm, isPending: () => boolean): Promise<void> =>
  new Promise((resolve) => live.waiting.until(isPending, resolve));
