// Tables of values and the verdicts that a rule gives them, as an element and as an object.
import { expect } from '@open-wc/testing';
import { mount } from '../support/form.js';
import { choose, until } from '../support/page.js';

const capitalise = (name) => name[0].toUpperCase() + name.slice(1);

/** A labelled input for each name: `inputs('url file')` are called Url and File. */
export const inputs = (names, attributes = '') =>
  names
    .split(' ')
    .map((name) => `<label>${capitalise(name)} <input name="${name}" ${attributes}></label>`)
    .join('');

/** Checkboxes or radios of one name, in a fieldset. */
export const choices = (type, name, values, attributes = '') => `
  <fieldset><legend>${capitalise(name)}</legend>${values
    .split(' ')
    .map(
      (value) =>
        `<label><input type="${type}" name="${name}" value="${value}" ${attributes}> ${capitalise(value)}</label>`,
    )
    .join('')}</fieldset>`;

export const select = (name, values, attributes = '') => `
  <label>${capitalise(name)} <select name="${name}" ${attributes}><option value=""></option>${values
    .split(' ')
    .map((value) => `<option>${value}</option>`)
    .join('')}</select></label>`;

export const file = (name, type = '', size = 1) => new File([new Uint8Array(size)], name, { type });

/** The `<form-rule>` that spells a rule. */
export function markupOf(rule) {
  const element = document.createElement('form-rule');
  for (const [key, value] of Object.entries(rule)) {
    const text = key === 'options' && typeof value !== 'string' ? JSON.stringify(value) : value;
    element.setAttribute(
      key.replace(/[A-Z]/g, '-$&').toLowerCase(),
      value === true ? '' : [text].flat().join(' '),
    );
  }
  return element.outerHTML;
}

const isData = (value) => !/^(function|object)$/.test(typeof value);

const hasMarkup = (rule) =>
  Object.entries(rule).every(([key, value]) => key === 'options' || [value].flat().every(isData));

/** Sets values by name. A list is for a repeated name, a group, or a control that takes several. */
export function fill({ fields }, values) {
  for (const [name, value] of Object.entries(values)) {
    const list = [value].flat();
    expect(fields(name), `fields named ${name}`).not.to.be.empty;
    for (const [index, field] of fields(name).entries()) {
      if (field.type === 'file') choose(field, ...list);
      else if (/checkbox|radio/.test(field.type)) {
        field.checked = value === true || list.includes(field.value);
      } else if (field.type === 'select-multiple') {
        for (const option of field.options) option.selected = list.includes(option.value);
      } else if (Array.isArray(value) || !index) field.value = list[index] ?? '';
    }
  }
}

/** Waits for checks that are under way, validator.js's download among them. */
export const checked = (wrapper) => until(() => !wrapper.matches(':state(validating)'));

/** Each error as `[code, the blamed fields, message]`, with Intl's choice of space made plain. */
export const problems = (list) =>
  list.map(({ code, fields, message }) => [code, fields.join(' '), message.replace(/\s/g, ' ')]);

/** A form with a rule as an object and, where attributes can spell it, one with it as an element. */
export async function bothSpellings(html, rule, options = {}) {
  const forms = [await mount(html, { ...options, rules: [rule] })];
  if (hasMarkup(rule)) forms.push(await mount(html + markupOf(rule), options));
  return forms;
}

/**
 * A test for each row of `{ title: [values, code, blamed, message] }`. A row of only values passes,
 * and one with no message leaves the wording to another.
 */
export function verdicts(html, rule, rows, { lang = 'en' } = {}) {
  for (const [title, [values, ...expected]] of Object.entries(rows)) {
    it(title, async () => {
      for (const form of await bothSpellings(html, rule, { wrapper: `lang="${lang}"` })) {
        fill(form, values);
        await checked(form.wrapper);
        expectVerdict(form, expected);
      }
    });
  }
}

function expectVerdict({ wrapper, form, rule, $$, fields }, expected) {
  const found = problems(wrapper.errors).map((problem) => problem.slice(0, expected.length || 3));
  const isValid = !expected.length;
  expect(found).to.eql(isValid ? [] : [expected]);
  expect(form.checkValidity(), 'the form is valid').to.equal(isValid);
  if (rule) expect(rule.matches(':valid'), 'the rule is :valid').to.equal(isValid);

  // Whoever is named in the problem is :invalid, and nobody else is.
  const keys = wrapper.errors[0]?.fields ?? [];
  for (const field of $$('input[name], select[name], textarea[name]')) {
    if (!field.willValidate || /checkbox|radio/.test(field.type)) continue;
    const key = `${field.name}.${fields(field.name).indexOf(field)}`;
    const isBlamed = keys.includes(field.name) || keys.includes(key);
    expect(field.matches(':invalid'), `${key} is :invalid`).to.equal(isBlamed);
  }
}
