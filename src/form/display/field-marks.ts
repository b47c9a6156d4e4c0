import { FieldStatusChangeEvent, type FieldStatus } from '../events.js';
import type { LiveField } from '../fields/live-field.js';
import type { LiveForm } from '../live-form.js';
import { describeBy, lend, marked } from '../marks.js';

export interface Marking {
  status: FieldStatus | undefined;
  /** The ids of the messages about the field. */
  ids: string[];
  message?: string;
  data?: unknown;
}

interface Marked extends Marking {
  /** What has the `data-status`: the field, or its `[data-field-wrapper]`. */
  bearer: Element;
}

const WORST_FIRST = ['invalid', 'validating', 'warning', 'valid'] as const;

export const UNMARKED: Marking = { status: undefined, ids: [] };

/** Keeps `aria-invalid`, `aria-describedby` and `data-status` on the fields that are shown. */
export class FieldMarks {
  readonly #live: LiveForm;
  readonly #marked = new Map<LiveField, Marked>();
  /** The statuses of the fields in each `[data-field-wrapper]`, which bears the worst. */
  readonly #shared = new WeakMap<Element, Map<LiveField, FieldStatus | undefined>>();

  constructor(live: LiveForm) {
    this.#live = live;
  }

  get fields(): Iterable<LiveField> {
    return this.#marked.keys();
  }

  set(field: LiveField, { status, ids, message, data }: Marking): void {
    const previous = this.#marked.get(field);
    if (!previous && !status) return;
    const { element } = field;
    const bearer = element.closest('[data-field-wrapper]') ?? element;
    marked.add(element);
    lend(element, 'aria-invalid', status === 'invalid' ? 'true' : undefined);
    if (previous && previous.bearer !== bearer) this.#setStatus(field, previous.bearer, undefined);
    this.#setStatus(field, bearer, status);

    // An id that the page has put there itself is neither added twice nor taken away.
    const before = previous?.ids ?? [];
    const present = element.getAttribute('aria-describedby')?.split(/\s+/);
    const added = present ? ids.filter((id) => before.includes(id) || !present.includes(id)) : ids;
    if (before.length || added.length) describeBy(element, before, added);

    if (status) this.#marked.set(field, { status, ids: added, message, bearer });
    else this.#marked.delete(field);
    if (status !== previous?.status || message !== previous?.message) {
      this.#live.emit(new FieldStatusChangeEvent(element, status, message, data), element);
    }
  }

  #setStatus(field: LiveField, bearer: Element, status: FieldStatus | undefined): void {
    if (bearer === field.element) return lend(bearer, 'data-status', status);
    const statuses = this.#shared.get(bearer) ?? new Map<LiveField, FieldStatus>();
    this.#shared.set(bearer, statuses);
    if (status) statuses.set(field, status);
    else statuses.delete(field);
    const all = new Set(statuses.values());
    marked.add(bearer);
    lend(
      bearer,
      'data-status',
      WORST_FIRST.find((each) => all.has(each)),
    );
  }
}
