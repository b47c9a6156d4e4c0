import { toggle } from '../../rules/evaluator.js';
import { inDocumentOrder, type Field } from '../../rules/field.js';
import { ancestorsOf, setState } from '../dom.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import type { RuleHost } from '../rule-host.js';
import type { Speaker } from './messages.js';

export interface ShownError {
  text: string;
  /** The first field that it blames. An error of the whole form has none. */
  field: LiveField | undefined;
  host: RuleHost | undefined;
  /** It blocks the form, so the browser's bubble can tell of it. */
  isNative: boolean;
}

export interface Pointing {
  /** Only the errors of these fields, and no summary. */
  within?: ReadonlySet<Field>;
  /** The browser is validating the form, and will put up its own bubble if it is to have one. */
  browserPoints?: boolean;
}

/** The errors that are showing, for the summary, the `status` part and the focus. */
export class ShownErrors {
  readonly #live: LiveForm;
  readonly #errors = new Map<Speaker, ShownError>();
  /** Those whose own message cannot be seen, which the `status` part says instead. */
  readonly #unseen = new Set<Speaker>();
  #hasSummary = false;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** What the summary lists. It opens at a refusal, and closes once it is empty. */
  get summary(): ShownError[] {
    return this.#hasSummary ? this.#inOrder().map(([, error]) => error) : [];
  }

  /** What the `status` part says. */
  get ofForm(): string[] {
    return [...new Set([...this.#unseen].map((speaker) => this.#errors.get(speaker)!.text))];
  }

  set(speaker: Speaker, error: ShownError | undefined): void {
    const previous = this.#errors.get(speaker);
    if (!previous && !error) return;
    if (previous?.host !== error?.host) previous?.host?.setShown(speaker, false);
    error?.host?.setShown(speaker, true);
    const wasUnseen = this.#unseen.has(speaker);
    if (error) this.#errors.set(speaker, error);
    else this.#errors.delete(speaker);
    if (!error) this.#unseen.delete(speaker);
    else if (!error.field) this.#unseen.add(speaker);

    const isListed = this.#hasSummary || wasUnseen || this.#unseen.has(speaker);
    if (isListed && previous?.text !== error?.text) this.#live.wrapper.requestUpdate();
    this.#hasSummary &&= this.#errors.size > 0;
    if (!previous || !error) this.publishState();
  }

  publishState(): void {
    const { internals, display } = this.#live;
    setState(internals, 'user-invalid', this.#errors.size + display.serverErrors.ofForm.length > 0);
  }

  /** Makes sure that each error can be seen, and gives them in the order of their fields. */
  uncover(within?: ReadonlySet<Field>): [Speaker, ShownError][] {
    const { wrapper, display } = this.#live;
    const errors = this.#inOrder().filter(([, { field }]) => !within || within.has(field!));
    // Backwards, so that of an accordion's `<details>` the first stays open.
    for (const [speaker, { field }] of errors.toReversed()) {
      reveal(display.messages.elementOf(speaker));
      reveal(field!.element);
    }
    for (const [speaker, error] of errors) {
      const teller = this.#isBubble(error)
        ? error.field!.element
        : display.messages.elementOf(speaker);
      toggle(this.#unseen, speaker, !teller?.checkVisibility({ visibilityProperty: true }));
    }
    wrapper.requestUpdate();
    return errors;
  }

  /** Takes the person to the summary, or else to the first error. */
  point({ within, browserPoints }: Pointing = {}): void {
    const { wrapper, display } = this.#live;
    const errors = this.uncover(within);
    this.#hasSummary ||= wrapper.summary && !within && errors.length > 0;
    wrapper.drawNow();
    const part = (name: string): HTMLElement | null =>
      wrapper.shadowRoot!.querySelector(`[part=${name}]`);
    if (this.#hasSummary && !within) return part('summary')?.focus();
    for (const [, error] of errors) {
      const { element } = error.field!;
      if (!focus(error.field!)) continue;
      if (this.#isBubble(error) && !browserPoints) element.reportValidity?.();
      return;
    }
    const [[speaker] = []] = errors;
    const message = speaker && !this.#unseen.has(speaker) && display.messages.elementOf(speaker);
    if (message) message.scrollIntoView({ block: 'nearest' });
    else part('status')?.focus();
  }

  #isBubble({ isNative, field }: ShownError): boolean {
    return isNative && this.#live.wrapper.report === 'native' && !!field?.element.willValidate;
  }

  #inOrder(): [Speaker, ShownError][] {
    return [...this.#errors]
      .filter(([, { field }]) => field)
      .sort(([, a], [, b]) => inDocumentOrder(a.field!, b.field!));
  }
}

function reveal(element: Element | undefined): void {
  if (!element?.closest('details:not([open])')) return;
  for (const ancestor of ancestorsOf(element)) {
    if (ancestor instanceof HTMLDetailsElement) ancestor.open = true;
  }
}

/** Says whether the field took the focus. */
export function focus({ element }: LiveField): boolean {
  reveal(element);
  element.focus();
  return element.contains((element.getRootNode() as Document).activeElement);
}
