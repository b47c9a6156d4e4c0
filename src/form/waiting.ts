import type { LiveForm } from './live-form.js';

interface Waiter {
  isPending: () => boolean;
  then: () => void;
}

/** Those who wait for checks to answer. While anyone does, no check waits for its debounce. */
export class Waiting {
  readonly #live: LiveForm;
  readonly #waiters = new Set<Waiter>();
  #isComposing = false;

  constructor(live: LiveForm) {
    this.#live = live;
  }

  /** Calls `then` once nothing is pending or the wrapper is disconnected. Gives a way to cancel. */
  until(isPending: () => boolean, then: () => void): () => void {
    const waiter = { isPending, then };
    this.#waiters.add(waiter);
    this.#setPace();
    if (this.#live.signal.aborted) this.check();
    else this.#live.flush();
    return () => {
      this.#waiters.delete(waiter);
      this.#setPace();
    };
  }

  /** No request is sent for text that an input method has not finished. */
  setComposing(isComposing: boolean): void {
    this.#isComposing = isComposing;
    this.#setPace();
  }

  /** Lets go of those who have nothing left to wait for. */
  check(): void {
    for (const waiter of this.#waiters) {
      if (!this.#live.signal.aborted && waiter.isPending()) continue;
      this.#waiters.delete(waiter);
      this.#setPace();
      waiter.then();
    }
  }

  #setPace(): void {
    const { evaluator } = this.#live;
    const pace = this.#waiters.size ? 'hurried' : this.#isComposing ? 'composing' : 'normal';
    if (pace !== evaluator.pace) evaluator.setPace(pace);
  }
}
