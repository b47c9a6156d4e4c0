import { isChoice } from '../../rules/field.js';
import { capture } from '../dom.js';
import { TypingEndEvent, TypingStartEvent } from '../events.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';

type Timer = ReturnType<typeof setTimeout>;

/** Follows the person through the form: edits, focus, pauses in typing, the pointer, an input method. */
export class Interaction {
  readonly #live: LiveForm;
  #isPressed = false;
  #isComposing = false;
  #releaseTimer: Timer | undefined;
  #typing: { field: LiveField; lastKey: number; timer: Timer } | undefined;

  constructor(live: LiveForm) {
    this.#live = live;
    const { root, signal, fields } = live;
    capture(root, signal, {
      input: (event) => this.#onEdit(event),
      change: (event) => this.#onEdit(event),
      focusin: ({ target }) => this.#moveTo(fields.get(target)),
      focusout: ({ target, relatedTarget, isTrusted }) => {
        // The person has gone to another window or to the file picker, and has not left the field.
        if (isTrusted && root.activeElement === target && !document.hasFocus()) return;
        this.#setComposing(false);
        this.#moveTo(fields.get(relatedTarget));
      },
      compositionstart: ({ target }) => fields.get(target) && this.#setComposing(true),
      compositionend: () => this.#setComposing(false),
    });

    const press = (): void => {
      clearTimeout(this.#releaseTimer);
      this.#isPressed = true;
      const current = live.display.attention.current as LiveField | undefined;
      if (current && root.activeElement !== current.element) this.#moveTo(undefined);
    };
    const release = (): void => this.#release();
    // A touch moves the focus only with the mouse events that follow its pointer events.
    capture(window, signal, {
      pointerdown: press,
      mousedown: press,
      pointerup: release,
      mouseup: release,
      pointercancel: release,
      contextmenu: release,
      keydown: release,
    });
  }

  /** A message must not move a button between press and release, nor interrupt an input method. */
  get holdsDisplay(): boolean {
    return this.#isPressed || this.#isComposing;
  }

  stop(): void {
    clearTimeout(this.#releaseTimer);
    clearTimeout(this.#typing?.timer);
    this.#typing = undefined;
  }

  #onEdit(event: Event): void {
    const { fields, display, root } = this.#live;
    const field = fields.get(event.target);
    if (!field) return;
    if ((event as InputEvent).isComposing) this.#setComposing(true);
    display.attention.edited.add(field);
    display.touch(field);
    // Safari gives no focus to a checkbox that is clicked, yet the person is in its group.
    const isIn = event.type === 'input' || this.#isPressed || root.activeElement === field.element;
    this.#moveTo(isIn ? field : undefined);
    fields.written(field);
    // A select's menu swallows the release of the pointer that opened it.
    this.#release();
    if (event.type === 'input' && !isChoice(field) && field.type !== 'file') this.#onKey(field);
    else if (event.type === 'input') this.#pause(field);
  }

  #moveTo(field: LiveField | undefined): void {
    const { display } = this.#live;
    const previous = display.attention.current as LiveField | undefined;
    if (field === previous) return;
    display.attention.current = field;
    if (!previous) return;
    display.touch(previous);
    // The focus also leaves a field that is being removed, in the midst of which the DOM is not ours.
    this.#live.schedule();
    this.#endTyping();
  }

  /** The click comes after the release, in the same task. */
  #release(): void {
    if (!this.#isPressed) return;
    clearTimeout(this.#releaseTimer);
    this.#releaseTimer = setTimeout(() => {
      this.#isPressed = false;
      this.#live.sync();
    });
  }

  #setComposing(isComposing: boolean): void {
    if (isComposing === this.#isComposing) return;
    this.#isComposing = isComposing;
    this.#live.waiting.setComposing(isComposing);
    this.#live.schedule();
  }

  /** One timer serves a whole run of keys: it is set again when it fires early. */
  #onKey(field: LiveField): void {
    const lastKey = performance.now();
    if (this.#typing) return void (this.#typing.lastKey = lastKey);
    const { wrapper } = this.#live;
    const onTimer = (): void => {
      const typing = this.#typing!;
      const left = typing.lastKey + wrapper.typingDelay - performance.now();
      if (left > 0) return void (typing.timer = setTimeout(onTimer, left));
      this.#pause(field);
      this.#endTyping();
    };
    this.#typing = { field, lastKey, timer: setTimeout(onTimer, wrapper.typingDelay) };
    this.#live.emit(new TypingStartEvent(field.element), field.element);
  }

  #pause(field: LiveField): void {
    const { display } = this.#live;
    if (!display.attention.edited.has(field)) return;
    display.attention.paused.add(field);
    display.touch(field);
    this.#live.flush();
  }

  #endTyping(): void {
    if (!this.#typing) return;
    const { field, timer } = this.#typing;
    clearTimeout(timer);
    this.#typing = undefined;
    this.#live.emit(new TypingEndEvent(field.element), field.element);
  }
}
