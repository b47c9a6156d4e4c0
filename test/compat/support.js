import { fixture } from '@open-wc/testing';
import { nextTask, until } from '../support/page.js';

export const stateOf = (form) => form.beEnhanced?.beFormidable;

/** A form with `settings`, as an object or as text, in its attribute, once it has been upgraded. */
export async function upgraded(settings, controls, attribute = 'be-formidable') {
  const json = typeof settings === 'string' ? settings : JSON.stringify(settings);
  const page = await fixture(`<div><form ${attribute}='${json}'>${controls}</form></div>`);
  await until(() => stateOf(page.firstChild), 'the upgrade');
  return page.firstChild;
}

/** Collects what is logged at `level` during each test of the enclosing suite. */
export function logged(level) {
  const lines = [];
  const original = console[level];
  beforeEach(() => {
    lines.length = 0;
    console[level] = (first) => lines.push(first?.message ?? first);
  });
  afterEach(() => (console[level] = original));
  return lines;
}

export const messageOf = (rule) =>
  rule.shadowRoot.querySelector('[part~=message]')?.textContent.trim() ?? '';

/** The messages that are showing beside the fields inside `root`. */
export const shownIn = (root) =>
  [...root.querySelectorAll('.form-error')].map((span) => span.textContent).filter(Boolean);

/** Collects `describe(event)` for each event of a type. */
export function heard(target, type, describe = (event) => event) {
  const events = [];
  target.addEventListener(type, (event) => events.push(describe(event)));
  return events;
}

/** A form with `content`, inside a wrapper that has `rules`. */
export async function governed(content, rules = []) {
  const page = await fixture(
    `<div><formidable-form><form>${content}</form></formidable-form></div>`,
  );
  const wrapper = Object.assign(page.firstChild, { rules });
  await nextTask();
  return { wrapper, form: wrapper.form };
}
