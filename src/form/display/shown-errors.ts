import { groupBy } from '../../rules/collections.js';
import { inDocumentOrder, type Field } from '../../rules/field.js';
import { ancestorsOf, setState } from '../dom.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import type { RuleHost } from '../rule-host.js';
import type { Speaker } from './messages.js';

export interface ShownError {
  text: string;
  /** In document order. An error of the whole form blames none. */
  blamed: readonly LiveField[];
  /** The first of them, to which the summary links. */
  field: LiveField | undefined;
  host: RuleHost | undefined;
  /** Under `report="native"`, it is left to the browser's bubble and has no message in the page. */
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
  /** The messages that are about no field, or that cannot be seen where they are. */
  readonly #status = new Map<Speaker, string>();
  #hasSummary = false;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** What the summary lists. It opens at a refusal, and closes once it is empty. */
  get summary(): ShownError[] {
    const errors = this.#hasSummary ? this.#inOrder().map(([, error]) => error) : [];
    // Rows that repeat say the same, and only their legends tell them apart.
    const repeated = new Set<string>();
    for (const [text, [first, second]] of groupBy(errors, ({ text }) => text)) {
      if (second && first.field!.groupLabel !== second.field!.groupLabel) repeated.add(text);
    }
    return errors.map((error) => {
      const legend = repeated.has(error.text) && error.field!.groupLabel;
      return legend ? { ...error, text: `${legend}: ${error.text}` } : error;
    });
  }

  /** What the `status` part says. */
  get ofForm(): string[] {
    return [...new Set(this.#status.values())];
  }

  set(speaker: Speaker, error?: ShownError): void {
    const previous = this.#errors.get(speaker);
    if (!previous && !error) return;
    if (previous?.host !== error?.host) previous?.host?.setShown(speaker, false);
    error?.host?.setShown(speaker, true);
    if (error) this.#errors.set(speaker, error);
    else this.#errors.delete(speaker);

    if (this.#hasSummary && (previous?.text !== error?.text || previous?.field !== error?.field)) {
      this.#live.wrapper.requestUpdate();
    }
    if (!this.#status.has(speaker)) return;
    // Once the person has found the field, the live region must not speak at each key.
    const isFound = error?.blamed.includes(this.#live.display.attention.current!);
    this.say(speaker, error && !(isFound && this.#isSeen(speaker, error)) ? error.text : '');
  }

  /** Puts a message in the `status` part, or takes it out if it is empty. */
  say(speaker: Speaker, text: string): void {
    if (text === (this.#status.get(speaker) ?? '')) return;
    if (text) this.#status.set(speaker, text);
    else this.#status.delete(speaker);
    this.#live.wrapper.requestUpdate();
  }

  /** Ends a round of drawing, in the midst of which there may have been no errors for a moment. */
  publish(): void {
    const { internals, display } = this.#live;
    this.#hasSummary &&= this.#errors.size > 0;
    setState(internals, 'user-invalid', this.#errors.size + display.serverErrors.ofForm.length > 0);
  }

  /** Makes sure that each error can be seen, and gives them in the order of their fields. */
  uncover(within?: ReadonlySet<Field>): [Speaker, ShownError][] {
    const errors = this.#inOrder().filter(
      ([, { blamed }]) => !within || blamed.some((field) => within.has(field)),
    );
    // Backwards, so that of an accordion's `<details>` the first stays open.
    for (const [speaker, { field }] of errors.toReversed()) {
      reveal(this.#live.display.messages.elementOf(speaker));
      reveal(field!.element);
    }
    for (const [speaker, error] of errors) {
      this.say(speaker, this.#isSeen(speaker, error) ? '' : error.text);
    }
    return errors;
  }

  /** Takes the person to the summary, or else to the first error that can be reached. */
  point({ within, browserPoints }: Pointing = {}): void {
    const { wrapper, display } = this.#live;
    const errors = this.uncover(within);
    const toSummary = wrapper.summary && !within && errors.length > 0;
    this.#hasSummary ||= toSummary;
    wrapper.drawNow();
    if (toSummary) return this.#part('summary')?.focus();

    for (const [, { blamed, isNative }] of errors) {
      const field = blamed.find((each) => (!within || within.has(each)) && focus(each));
      if (!field) continue;
      if (isNative && !browserPoints) field.element.reportValidity?.();
      return;
    }
    const [first] = errors;
    const message = first && !this.#status.size && display.messages.elementOf(first[0]);
    if (message) message.scrollIntoView({ block: 'nearest' });
    else this.#part('status')?.focus();
  }

  /** The `status` part follows the form, so it may be out of sight. The focus stays where it is. */
  scrollToStatus(): void {
    this.#live.wrapper.drawNow();
    this.#part('status')?.scrollIntoView({ block: 'nearest' });
  }

  #part(name: string): HTMLElement | null {
    return this.#live.wrapper.shadowRoot!.querySelector(`[part=${name}]`);
  }

  #isSeen(speaker: Speaker, { isNative, blamed }: ShownError): boolean {
    return isNative
      ? blamed.some(({ element }) => element.willValidate && isVisible(element))
      : isVisible(this.#live.display.messages.elementOf(speaker));
  }

  #inOrder(): [Speaker, ShownError][] {
    return [...this.#errors]
      .filter(([, { field }]) => field)
      .sort(([, a], [, b]) => inDocumentOrder(a.field!, b.field!));
  }
}

const isVisible = (element: Element | undefined): boolean =>
  !!element?.checkVisibility({ visibilityProperty: true });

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
