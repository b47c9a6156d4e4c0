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
      (judgement) => !isStep || !blamedBy(judgement).some(isLater),
    );

  display.tell(fields);
  live.attempts.retry(new Set(judgements().map(({ rule }) => rule)), inScope);
  // One field may be validated as it is left, when its message must not move a pressed button.
  const isPending = (): boolean =>
    (!isStep && display.interaction.isPressed) ||
    judgements().some((judgement) => evaluator.waiting.has(judgement));
  await settled(live, isPending);
  if (live.signal.aborted) return false;

  const blaming = judgements().filter((judgement) =>
    blamedBy(judgement).some((field) => inScope.has(field)),
  );
  const isValid =
    !fields.some((field) => evaluator.constrained.has(field)) &&
    !blaming.some((judgement) => evaluator.failing.has(judgement));
  display.tell([], blaming);
  display.draw();
  // One field does not pull the focus back, unless the browser's bubble needs it there.
  if (!isValid && (isStep || wrapper.report === 'native')) {
    display.errors.point({ within: inScope });
  }
  return isValid;
}

const blamedBy = ({ blame }: Judgement): Field[] => [...(blame?.keys() ?? [])];

function fieldsNamed({ evaluator: { form } }: LiveForm, key: string): LiveField[] {
  const named = form.named(key);
  return (named.length ? named : locator(form)(key).flat()) as LiveField[];
}

const settled = (live: LiveForm, isPending: () => boolean): Promise<void> =>
  new Promise((resolve) => live.waiting.until(isPending, resolve));
