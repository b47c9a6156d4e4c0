import { settle } from '../../support/form.js';

/** A labelled input whose name is its label in lower case. */
export const input = (label, attributes = '') =>
  `<label>${label} <input name="${label.toLowerCase()}" ${attributes}></label>`;

/** Radios or checkboxes of one name, each labelled by its value. */
export const choices = (type, name, values, attributes = '') =>
  values
    .map(
      (v) => `<label><input type="${type}" name="${name}" value="${v}" ${attributes}>${v}</label>`,
    )
    .join('');

/** An edit by script, for where it is no matter how the value came. The focus stays in the field. */
export async function edit(field, value) {
  field.focus();
  field.value = value;
  field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  await settle();
}

export async function editAndLeave(field, value) {
  await edit(field, value);
  field.blur();
  await settle();
}

export async function attempt(form) {
  form.requestSubmit();
  await settle();
}

/** The elements that a field's `aria-describedby` names. */
export const describers = (field) =>
  (field.getAttribute('aria-describedby')?.split(' ') ?? []).map((id) =>
    field.getRootNode().getElementById(id),
  );

export const texts = (elements) => [...elements].map((element) => element.textContent.trim());

export const summaryItems = (wrapper) => [
  ...wrapper.shadowRoot.querySelectorAll('[part~="summary-item"]'),
];

/** The name of the focused field. A failed comparison of elements is more than the runner can report. */
export const focused = () => document.activeElement.getAttribute('name');

/** A check that answers when the test says so. */
export function heldCheck() {
  const waiting = [];
  return {
    waiting,
    check: () => new Promise((resolve) => waiting.push(resolve)),
    async answer(verdict) {
      for (const resolve of waiting.splice(0)) resolve(verdict);
      await new Promise((resolve) => setTimeout(resolve));
    },
  };
}
