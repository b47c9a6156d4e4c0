import type { Changes } from '../../rules/evaluator.js';
import { inDocumentOrder, isCheckable } from '../../rules/field.js';
import type { Judgement } from '../../rules/judgement.js';
import type { AttributeIndex } from '../fields/attribute-index.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import { Attention } from './attention.js';
import { adoptDefaultLook } from './default-look.js';
import { FieldMarks, UNMARKED } from './field-marks.js';
import { Interaction } from './interaction.js';
import { Messages } from './messages.js';
import { ServerErrorStore } from './server-errors.js';
import { graver, showingOf, type Remark } from './showing.js';
import { ShownErrors } from './shown-errors.js';

/** Tells the person as much of the verdict as is due, drawing only what may have changed. */
export class Display {
  attention = new Attention();
  readonly serverErrors: ServerErrorStore;
  readonly messages: Messages;
  readonly errors: ShownErrors;
  readonly #live: LiveForm;
  readonly #interaction: Interaction;
  readonly #marks: FieldMarks;
  readonly #staleFields = new Set<LiveField>();
  /** Groups, and the judgements that may blame no field at all. */
  readonly #staleGroups = new Set<Judgement>();
  readonly #shownGroups = new Map<Judgement, { text: string; id: string | undefined }>();
  /** Until something happens there is nothing to draw, however large the form. */
  #isAwake = false;

  constructor(live: LiveForm) {
    this.#live = live;
    this.#interaction = new Interaction(live);
    this.#marks = new FieldMarks(live);
    this.messages = new Messages(live);
    this.errors = new ShownErrors(live);
    this.serverErrors = new ServerErrorStore(live, (field) => {
      if (field) return this.touch(field as LiveField);
      live.wrapper.requestUpdate();
    });
  }

  get slots(): AttributeIndex {
    return this.messages.slots;
  }

  /** Has the field drawn again. */
  touch(field: LiveField): void {
    this.#wake();
    this.#staleFields.add(field);
  }

  update({ fields, judgements }: Changes): void {
    if (!this.#isAwake) return;
    for (const field of fields) this.#staleFields.add(field as LiveField);
    for (const judgement of judgements) {
      const isOfOneField = !judgement.isGroup && judgement.fields.length > 0;
      if (!isOfOneField || this.#shownGroups.has(judgement)) this.#staleGroups.add(judgement);
    }
    if (!this.#interaction.holdsDisplay) this.#draw();
  }

  /** Draws now, whatever the pointer is doing. */
  draw(): void {
    this.#live.flush(() => this.#draw());
    this.errors.publishState();
  }

  tell(fields: Iterable<LiveField>, groups: Iterable<Judgement>): void {
    this.#wake();
    for (const field of fields) {
      this.attention.told.add(field);
      this.#staleFields.add(field);
    }
    for (const group of groups) {
      if (!group.isGroup && group.fields.length) continue;
      this.attention.told.add(group);
      this.#staleGroups.add(group);
    }
    this.draw();
  }

  tellAll(): void {
    const { fields, evaluator } = this.#live;
    this.attention.isAttempted = true;
    this.tell(
      fields.all,
      [...evaluator.rules].flatMap((rule) => [...rule.judgements]),
    );
  }

  /** Has everything that is shown drawn again. */
  invalidate(): void {
    for (const field of this.#marks.fields) this.#staleFields.add(field);
    for (const group of this.#shownGroups.keys()) this.#staleGroups.add(group);
  }

  reset(): void {
    this.attention = new Attention();
    this.serverErrors.set([]);
    this.invalidate();
    this.#draw();
    this.errors.publishState();
  }

  stop(): void {
    this.#interaction.stop();
    for (const field of this.#marks.fields) this.#marks.set(field, UNMARKED);
    this.messages.stop();
  }

  #wake(): void {
    if (!this.#isAwake) adoptDefaultLook(this.#live.root, this.#live.signal);
    this.#isAwake = true;
  }

  #draw(): void {
    const { form } = this.#live.evaluator;
    for (const field of this.#staleFields) {
      for (const { judgement } of form.linksOf(field)) {
        if (judgement.isGroup) this.#staleGroups.add(judgement);
      }
    }
    // What has gone is cleared first, since what has come may want the same slot or element.
    for (const group of this.#staleGroups) {
      if (!group.rule.judgements.has(group)) this.#drawGroup(group);
    }
    for (const group of this.#staleGroups) this.#drawGroup(group);
    this.#staleGroups.clear();
    for (const field of this.#staleFields) if (!form.has(field)) this.#erase(field);
    for (const field of this.#staleFields) {
      const isJoined = isCheckable(field) && field.name;
      const member = isJoined
        ? (form.named(field.name) as LiveField[]).filter(({ type }) => type === field.type)
        : [field];
      for (const each of member) this.#staleFields.delete(each);
      this.#drawMember(member);
    }
  }

  #erase(field: LiveField): void {
    this.serverErrors.forget(field);
    this.#staleFields.delete(field);
    this.messages.clear(field);
    this.errors.set(field, undefined);
    this.#marks.set(field, UNMARKED);
  }

  #drawGroup(group: Judgement): void {
    const live = this.#live;
    const { rule, fields, isGroup } = group;
    const isDue = isGroup
      ? this.attention.isGroupDue(group, rule.source.showOn ?? live.wrapper.showOn)
      : this.attention.isAttempted;
    // A check of the whole form says at each field what it finds wrong with that field.
    const failures = isDue ? group.failures.filter(({ blamed }) => isGroup || !blamed.length) : [];
    const text = failures.map((failure) => live.word(failure)).join('\n');
    const host = live.rules.hostOf(rule);
    const isInline = isGroup && !(rule.blocks && live.wrapper.report === 'native');

    let id;
    if (text && isInline) {
      const severity = rule.blocks ? 'error' : 'warning';
      const field = fields.reduce((last, each) => (last.precedes(each) ? each : last)) as LiveField;
      id = this.messages.show(group, { text, severity, field, host });
    } else {
      this.messages.clear(group);
    }
    const [field] = (failures[0]?.blamed.flat().sort(inDocumentOrder) ?? []) as LiveField[];
    const isError = text && (rule.blocks || !isGroup);
    this.errors.set(group, isError ? { text, field, host, isNative: true } : undefined);

    if (text) this.#shownGroups.set(group, { text, id });
    else this.#shownGroups.delete(group);
    if (isDue) for (const each of fields) this.#staleFields.add(each as LiveField);
  }

  #drawMember(member: LiveField[]): void {
    const live = this.#live;
    const showings = member.map((field) =>
      showingOf(live, field, (showOn) => this.attention.isDue(member, showOn)),
    );
    const remark = showings.reduce<Remark | undefined>((a, b) => graver(a, b.remark), undefined);
    const text = remark ? live.word(remark.failure) : '';
    const last = member.at(-1)!;
    for (const field of member) {
      if (field === last) continue;
      this.messages.clear(field);
      this.errors.set(field, undefined);
    }

    const isError = remark?.severity === 'error';
    const isNative = isError && !remark.isFromServer;
    let id;
    if (remark && text && !(isNative && live.wrapper.report === 'native')) {
      id = this.messages.show(last, { text, severity: remark.severity, field: last });
    } else {
      this.messages.clear(last);
      if (showings[0]!.status === 'valid') this.messages.clearServed(last);
    }
    const field = member.find((_, index) => showings[index]!.remark?.severity === 'error');
    const host = remark?.rule && live.rules.hostOf(remark.rule);
    this.errors.set(last, isError ? { text, field, host, isNative } : undefined);

    for (const [index, { status, remark: own, groups }] of showings.entries()) {
      const shown = groups.map((group) => this.#shownGroups.get(group));
      const ids = [own && id, ...shown.map((group) => group?.id)].filter((each) => !!each);
      const message = own ? text : shown[0]?.text;
      const data = (own?.failure ?? groups[0]?.failures[0])?.data;
      this.#marks.set(member[index]!, { status, ids: ids as string[], message, data });
    }
  }
}
