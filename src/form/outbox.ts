import type { LiveForm } from './live-form.js';

/** The events that the page has yet to be told of, in the order in which they arose. */
export class Outbox {
  readonly #live: LiveForm;
  readonly #events: [Event, Element | undefined][] = [];
  #holdTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** The event will be fired at `source` if that is inside the wrapper, or else at the wrapper. */
  add(event: Event, source?: Element): void {
    this.#events.push([event, source]);
  }

  send(): void {
    const { wrapper, signal } = this.#live;
    if (!this.#events.length || this.#holdTimer || signal.aborted) return;
    for (const [event, source] of this.#events.splice(0)) {
      (source && wrapper.contains(source) ? source : wrapper).dispatchEvent(event);
    }
  }

  /**
   * Sends nothing until the next task. We hear of an edit before the page's `input` and `change`
   * listeners do, and Vue, if it renders in between, writes its model's old value into the field.
   */
  hold(): void {
    this.#holdTimer ??= setTimeout(() => this.release());
  }

  release(): void {
    clearTimeout(this.#holdTimer);
    this.#holdTimer = undefined;
    this.send();
  }
}
