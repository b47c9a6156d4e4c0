import type { Changes } from '../../rules/evaluator.js';
import { inDocumentOrder, isCheckable } from '../../rules/field.js';
import type { Judgement } from '../../rules/judgement.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import { Attention } from './attention.js';
import { FieldMarks } from './field-marks.js';
import { Interaction } from './interaction.js';
import { Messages } from './messages.js';
import { ServerErrorStore } from './server-errors.js';
import { graver, showingOf, type Remark, type ShownGroup } from './showing.js';
import { ShownErrors } from './shown-errors.js';
import { Slots } from './slots.js';

/** Tells the person as much of the verdict as is due, drawing only what may have changed. */
export class Display {
  attention = new Attention();
  readonly interaction: Interaction;
  readonly slots: Slots;
  readonly messages: Messages;
  readonly errors: ShownErrors;
  readonly serverErrors: ServerErrorStore;
  /** The groups that are due, whether they fail or pass, and the judgements that have no fields. */
  readonly groups = new Map<Judgement, ShownGroup>();
  readonly #live: LiveForm;
  readonly #marks: FieldMarks;
  readonly #staleFields = new Set<LiveField>();
  readonly #staleGroups = new Set<Judgement>();
  /** Until something happens there is nothing to draw, however large the form. */
  #isAwake = false;
  /** The next update draws, whatever the pointer or an input method is doing. */
  #isUrgent = false;

  constructor(live: LiveForm) {
    this.#live = live;
    this.#marks = new FieldMarks(live);
    this.interaction = new Interaction(live);
    this.slots = new Slots(live);
    this.messages = new Messages(live, this.slots);
    this.errors = new ShownErrors(live);
    this.serverErrors = new ServerErrorStore(live);
  }

  /** Has the field drawn again, and the groups that it is in. */
  touch(field: LiveField): void {
    this.#isAwake = true;
    this.#staleFields.add(field);
  }

  /** Has everything that is shown drawn again. */
  invalidate(): void {
    for (const field of this.#marks.fields) this.#staleFields.add(field);
    for (const group of this.groups.keys()) this.#staleGroups.add(group);
  }

  update({ fields, judgements }: Changes): void {
    if (!this.#isAwake) return;
    for (const field of fields) this.#staleFields.add(field as LiveField);
    for (const judgement of judgements) {
      if (!isOfOneField(judgement) || this.groups.has(judgement)) this.#staleGroups.add(judgement);
    }
    if (this.#isUrgent || !this.interaction.holdsDisplay) this.#drawStale();
  }

  /** Draws now, for what cannot wait: the focus may be about to move to a message. */
  draw(): void {
    this.#isAwake = this.#isUrgent = true;
    this.#live.flush();
  }

  /** Makes these fields and groups due, whatever the person has done. */
  tell(fields: Iterable<LiveField>, judgements: Iterable<Judgement> = []): void {
    for (const field of fields) {
      this.attention.told.add(field);
      this.touch(field);
    }
    for (const judgement of judgements) {
      if (isOfOneField(judgement)) continue;
      this.attention.told.add(judgement);
      this.#staleGroups.add(judgement);
    }
  }

  tellAll(): void {
    const { fields, evaluator } = this.#live;
    const judgements = [...evaluator.rules].flatMap((rule) => [...rule.judgements]);
    this.attention.isAttempted = true;
    this.tell(fields.all, judgements);
    this.draw();
  }

  reset(): void {
    this.attention = new Attention();
    this.serverErrors.set([]);
    this.invalidate();
    this.#isUrgent = this.#isAwake;
  }

  stop(): void {
    this.interaction.stop();
    for (const field of this.#marks.fields) this.#marks.set(field);
    this.messages.stop();
  }

  #drawStale(): void {
    const { form } = this.#live.evaluator;
    const fields = this.#staleFields;
    const groups = this.#staleGroups;
    this.#isUrgent = false;
    // What has gone is cleared first, since what has come may want the same slot or element.
    for (const field of fields) {
      if (!form.has(field)) this.#erase(field);
      for (const { judgement } of form.linksOf(field)) if (judgement.isGroup) groups.add(judgement);
    }
    for (const group of groups) if (!isOpen(group)) this.#drawGroup(group);
    for (const group of groups) if (isOpen(group)) this.#drawGroup(group);
    groups.clear();
    for (const field of fields) {
      const member =
        isCheckable(field) && field.name
          ? (form.named(field.name) as LiveField[]).filter(({ type }) => type === field.type)
          : [field];
      for (const each of member) fields.delete(each);
      this.#drawMember(member);
    }
    this.errors.publish();
  }

  #erase(field: LiveField): void {
    this.serverErrors.forget(field);
    this.#staleFields.delete(field);
    this.messages.clear(field);
    this.errors.set(field);
    this.#marks.set(field);
  }

  #drawGroup(group: Judgement): void {
    const live = this.#live;
    const { rule, isGroup } = group;
    const fields = isOpen(group) ? (group.fields as LiveField[]) : [];
    const isDue =
      isOpen(group) && this.attention.isGroupDue(group, rule.source.showOn ?? live.wrapper.showOn);
    if (!isDue && !this.groups.delete(group)) return;
    for (const field of fields) this.#staleFields.add(field);

    // A check of the whole form says at each field what it finds wrong with that field.
    const failures = isDue ? group.failures.filter(({ blamed }) => isGroup || !blamed.length) : [];
    const text = failures.map((failure) => live.word(failure)).join('\n');
    const host = live.rules.hostOf(rule);
    const isNative = rule.blocks && live.wrapper.report === 'native';
    let id;
    if (text && isGroup && !isNative) {
      const field = fields.reduce((last, each) => (each.precedes(last) ? last : each));
      const severity = rule.blocks ? 'error' : 'warning';
      id = this.messages.show(group, { text, severity, field }, host);
    } else {
      this.messages.clear(group);
    }
    if (isDue) this.groups.set(group, { text, id });

    const blamed = (failures[0]?.blamed.flat().sort(inDocumentOrder) ?? []) as LiveField[];
    const error = { text, blamed, field: blamed[0], host, isNative };
    this.errors.set(group, text && rule.blocks ? error : undefined);
    if (!isGroup) this.errors.say(group, text);
  }

  /** Draws a field, or the radios or checkboxes of one name, which share one message. */
  #drawMember(member: LiveField[]): void {
    const live = this.#live;
    const isDue = this.attention.dueness(member);
    const showings = member.map((field) => showingOf(live, field, isDue));
    const remark = showings.reduce<Remark | undefined>((a, b) => graver(a, b.remark), undefined);
    const text = remark ? live.word(remark.failure) : '';
    const last = member.at(-1)!;
    for (const field of member.slice(0, -1)) {
      this.messages.clear(field);
      this.errors.set(field);
    }

    const isError = remark?.severity === 'error';
    const isNative = isError && !remark.isFromServer && live.wrapper.report === 'native';
    let id;
    if (remark && text && !isNative) {
      id = this.messages.show(last, { text, severity: remark.severity, field: last });
    } else {
      this.messages.clear(last);
      if (showings[0]!.status === 'valid') this.messages.clearServed(member);
    }
    if (isError) {
      const blamed = member.filter((_, index) => showings[index]!.remark?.severity === 'error');
      const host = remark.rule && live.rules.hostOf(remark.rule);
      this.errors.set(last, { text, blamed, field: blamed[0], host, isNative });
    } else {
      this.errors.set(last);
    }

    for (const [index, { status, remark: own, groups }] of showings.entries()) {
      const shown = groups.map((group) => this.groups.get(group)!);
      this.#marks.set(member[index]!, {
        status,
        ids: [own && id, ...shown.map((group) => group.id)].filter((each) => each !== undefined),
        message: (own && text) || shown[0]?.text,
        data: (own?.failure ?? groups[0]?.failures[0])?.data,
      });
    }
  }
}

/** Such a judgement is drawn with its field. Any other is drawn as a group. */
const isOfOneField = ({ isGroup, fields }: Judgement): boolean => !isGroup && fields.length > 0;

/** Its rule has not been removed, changed or broken since. */
const isOpen = (judgement: Judgement): boolean => judgement.rule.judgements.has(judgement);
