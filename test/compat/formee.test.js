// formee itself is the reference. Each listed correction is applied to a copy of the form, or to
// the rules, before formee sees them, so the two must then agree exactly.
import { expect } from '@open-wc/testing';
import * as formee from 'formee';
import * as ours from 'formidable-form/functions';
import { seeded } from '../support/random.js';

const NAMES = ['a', 'b', 'c', 'd[]', 'e.f', 'g h', ''];
const VALUES = ['', '', 'x', 'on', '0', ' ', 'abc', '12', 'a@b.c'];
const TYPES = 'text password email number hidden checkbox checkbox radio radio file reset submit';

function randomForm({ pick, chance, times }) {
  const flag = (name, probability) => (chance(probability) ? ` ${name}` : '');
  const value = () => (chance(0.75) ? ` value="${pick(VALUES)}"` : '');
  const common = (name = pick(NAMES)) => ` name="${name}"${flag('disabled', 0.1)}`;
  const options = () => times(0, 3, () => `<option${value()}${flag('selected', 0.4)}>o`).join('');
  let lists = 0;
  const input = () =>
    `<input type="${pick(TYPES.split(' '))}"${common()}${value()}${flag('checked', 0.6)}>`;
  const kinds = [
    ...Array(6).fill(input),
    () => `<textarea${common()}>${pick(VALUES)}</textarea>`,
    () => `<button${common()}${value()}></button>`,
    () => `<select${common()}>${options()}</select>`,
    // A name of its own: formee lets a multiple select wipe out the earlier values of its name.
    () => `<select multiple${common(`list${lists++}`)}>${options()}</select>`,
    () => `<fieldset${flag('disabled', 0.4)}>${times(0, 3, input).join('')}</fieldset>`,
  ];
  return times(0, 12, () => pick(kinds)()).join('');
}

function randomRules({ pick, chance }, form) {
  const names = new Set([...form.elements].map(({ name }) => name).filter(Boolean));
  const rule = () =>
    pick([
      /^\w+$/,
      /x/g,
      /^\d*$/,
      (value) => value !== undefined || 'Missing',
      (value) => Array.isArray(value),
      (value, data) => value === data.a || `Not ${data.a}`,
    ]);
  return Object.fromEntries([...names].filter(() => chance(0.7)).map((name) => [name, rule()]));
}

function build(html) {
  return Object.assign(document.createElement('form'), { innerHTML: html });
}

function correctedForm(html) {
  const form = build(html);
  for (const input of form.querySelectorAll('fieldset[disabled] input')) input.disabled = true;
  // formee marks a lone select's options in its place, and finds no fault in one that has none.
  for (const select of form.querySelectorAll('select')) {
    Object.defineProperty(select, 'length', { value: undefined });
  }
  return form;
}

function correctedRules(rules) {
  const correct = (rule) =>
    rule instanceof RegExp ? (value) => new RegExp(rule).test(value ?? '') : rule;
  return Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, correct(rule)]));
}

function outcome(library, form, rules, toCheck) {
  const errors = library.validate(form, rules, toCheck);
  // formee marks only the controls that have a rule.
  const marks = [...form.elements].flatMap(({ name, isValid }) => (name in rules ? [isValid] : []));
  const result = { data: library.serialize(form), errors, marks, isValid: form.isValid };
  const called = (name) => (event) => (result.submit = [name, event.errors, form.errors]);
  library.bind(form, { rules, onSubmit: called('onSubmit'), onError: called('onError') });
  form.dispatchEvent(new Event('submit', { cancelable: true }));
  return result;
}

describe('the functions, beside formee', () => {
  it('agree on 1,000 random forms, but for the listed corrections', () => {
    const submits = new Set();
    for (let seed = 1; seed <= 1000; seed++) {
      const random = seeded(seed);
      const html = randomForm(random);
      const form = build(html);
      const rules = randomRules(random, form);
      const toCheck = random.chance(0.3) ? random.pick(Object.keys(rules)) : undefined;
      const expected = outcome(formee, correctedForm(html), correctedRules(rules), toCheck);
      expect(outcome(ours, form, rules, toCheck), `seed ${seed}: ${html}`).to.eql(expected);
      submits.add(expected.submit[0]);
    }
    expect([...submits]).to.have.members(['onSubmit', 'onError']);
  });
});
