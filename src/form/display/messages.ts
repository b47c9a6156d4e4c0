import type { Judgement } from '../../rules/judgement.js';
import { ancestorsOf, contains, matchesIn, precedes } from '../dom.js';
import { AttributeIndex } from '../fields/attribute-index.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import type { RuleHost } from '../rule-host.js';
import {
  controlBox,
  drawsItsOwn,
  InlineBox,
  ruleBox,
  slotBox,
  type MessageBox,
} from './message-box.js';
import type { Severity } from './showing.js';

/** Whose message it is: a group's, or a field's. Radios and checkboxes speak through their last. */
export type Speaker = LiveField | Judgement;

export interface Message {
  text: string;
  severity: Severity;
  /** The field that it goes after. */
  field: LiveField;
  /** The group rule's element, if it has one. */
  host?: RuleHost;
}

/** Chooses where each message goes, and keeps it there. */
export class Messages {
  readonly slots: AttributeIndex;
  readonly #live: LiveForm;
  readonly #boxes = new Map<Speaker, MessageBox>();
  readonly #takenSlots = new Set<Element>();

  constructor(live: LiveForm) {
    this.#live = live;
    this.slots = new AttributeIndex(live.root, '', 'data-error-for');
  }

  elementOf(speaker: Speaker): HTMLElement | undefined {
    return this.#boxes.get(speaker)?.element;
  }

  /** Gives the id of the element that holds the message. */
  show(speaker: Speaker, { text, severity, field, host }: Message): string | undefined {
    let box = this.#boxes.get(speaker);
    const slot = speaker === field ? this.#slotOf(field, box?.element) : undefined;
    const isOwn = speaker === field && severity === 'error' && drawsItsOwn(field);
    const holder = host?.element ?? slot ?? (isOwn ? field.element : undefined);
    if (!box || (holder ? box.element !== holder : !(box instanceof InlineBox))) {
      this.clear(speaker);
      if (host) box = ruleBox(host);
      else if (slot) box = slotBox(slot);
      else box = holder ? controlBox(holder) : new InlineBox();
      if (slot) this.#takenSlots.add(slot);
      this.#boxes.set(speaker, box);
    }
    if (box instanceof InlineBox) box.field = field;
    return box.show(text, severity);
  }

  clear(speaker: Speaker): void {
    const box = this.#boxes.get(speaker);
    if (!box) return;
    box.clear();
    this.#takenSlots.delete(box.element);
    this.#boxes.delete(speaker);
  }

  /** An error that the server rendered into a slot gives way to the verdict once that shows. */
  clearServed(field: LiveField): void {
    const slot = this.#slotOf(field, undefined);
    if (slot?.firstChild) slot.replaceChildren();
  }

  stop(): void {
    for (const speaker of this.#boxes.keys()) this.clear(speaker);
  }

  #slotOf(field: LiveField, held: Element | undefined): HTMLElement | undefined {
    const key = field.name || field.id;
    const slots = this.slots.get(key);
    if (!slots.length) return undefined;
    const { form, wrapper } = this.#live;
    const isInside = (node: Node): boolean => contains(form, node) || wrapper.contains(node);
    const isOurs = (slot: Element): boolean =>
      isInside(slot) || (!isInside(field.element) && !slot.closest('form'));
    const slot = slots[1] ? nearestSlot(field, key) : slots[0];
    return slot && isOurs(slot) && (slot === held || !this.#takenSlots.has(slot))
      ? slot
      : undefined;
  }
}

/** Of the slots of a repeated name: in the field's own row, the first that follows it. */
function nearestSlot({ element }: LiveField, key: string): HTMLElement | undefined {
  for (const ancestor of ancestorsOf(element)) {
    const slots = matchesIn(ancestor, '[data-error-for]').filter(
      (slot) => slot.dataset.errorFor === key,
    );
    if (slots.length) return slots.find((slot) => precedes(element, slot)) ?? slots.at(-1);
  }
  return undefined;
}
