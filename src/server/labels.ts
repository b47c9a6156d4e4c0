import { tidyLabel } from '../messages/label.js';
import { closest, has, parentOf, textOf, type Page, type Tag } from './page.js';

const LABELABLE = /^(input|select|textarea|button|output|meter|progress)$/;

const isLeftOut = (tag: Tag): boolean =>
  LABELABLE.test(tag.name) ||
  /^(form-rule|script|style|datalist)$/.test(tag.name) ||
  has(tag, 'data-error-for') ||
  has(tag, 'hidden') ||
  tag.attribs['aria-hidden'] === 'true';

const isGroup = ({ name, attribs }: Tag): boolean =>
  name === 'fieldset' || attribs.role === 'group' || attribs.role === 'radiogroup';

/** What a page calls its controls, found in the order in which the browser's side finds it. */
export class Labels {
  readonly #page: Page;
  /** The first `<label for>` of each id. */
  readonly #byTarget = new Map<string, Tag>();
  readonly #texts = new Map<Tag, string>();
  readonly #groupNames = new Map<Tag, string>();

  constructor(page: Page) {
    this.#page = page;
    for (const tag of page.tags) {
      const target = tag.name === 'label' && tag.attribs.for;
      if (target && !this.#byTarget.has(target)) this.#byTarget.set(target, tag);
    }
  }

  of(control: Tag): string {
    const { id = '', label = '', placeholder = '', title = '' } = control.attribs;
    const wrapping = closest(control, (tag) => tag.name === 'label' && !has(tag, 'for'));
    return (
      this.#ariaName(control) ||
      this.#text(this.#byTarget.get(id) ?? wrapping) ||
      // The controls of design systems draw their own label from this attribute.
      (control.name.includes('-') && tidyLabel(label)) ||
      tidyLabel(placeholder) ||
      tidyLabel(title)
    );
  }

  ofGroup(control: Tag): string {
    const group = closest(parentOf(control), isGroup);
    if (!group) return '';
    if (!this.#groupNames.has(group)) {
      this.#groupNames.set(group, this.#ariaName(group) || this.#text(legendOf(group)));
    }
    return this.#groupNames.get(group)!;
  }

  #ariaName({ attribs }: Tag): string {
    const ids = attribs['aria-labelledby']?.match(/\S+/g) ?? [];
    const texts = ids.map((id) => this.#text(this.#page.byId(id)));
    return tidyLabel(texts.join(' ')) || tidyLabel(attribs['aria-label'] ?? '');
  }

  #text(tag: Tag | undefined): string {
    if (!tag) return '';
    if (!this.#texts.has(tag)) this.#texts.set(tag, tidyLabel(textOf(tag, isLeftOut)));
    return this.#texts.get(tag)!;
  }
}

const legendOf = (fieldset: Tag): Tag | undefined =>
  fieldset.children.find((child): child is Tag => 'name' in child && child.name === 'legend');
