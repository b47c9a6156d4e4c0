import { expect } from '@open-wc/testing';
import { inlineErrors, mount, settle } from '../support/form.js';
import { jQuery } from './jquery.bundle.js';

const OPTIONS = '<option></option><option>x</option><option>y</option>';

/** A field, what `.val()` is given to fill it, and what to empty it. */
const fields = {
  'a text field': ['<input name="a">', 'x', ''],
  'a textarea': ['<textarea name="a"></textarea>', 'x', null],
  'a select': [`<select name="a">${OPTIONS}</select>`, 'x', ''],
  'a select with no such option': [`<select name="a">${OPTIONS}</select>`, 'y', 'z'],
  'a multiple select': [`<select name="a" multiple>${OPTIONS}</select>`, ['x', 'y'], []],
  checkboxes: ['<input name="a" type="checkbox" value="x">'.repeat(2), ['x'], []],
  radios: ['<input name="a" type="radio"><input name="a" type="radio" value="x">', ['x'], []],
};

describe('jQuery', () => {
  for (const [kind, [html, filled, empty]] of Object.entries(fields)) {
    it(`changes the verdict and the message at once with .val() on ${kind}`, async () => {
      const { form, wrapper } = await mount(`${html}<form-rule for="a" required></form-rule>`);
      wrapper.reportValidity();
      for (const value of [filled, empty, filled]) {
        jQuery('[name=a]', form).val(value);
        expect(form.matches(':valid')).to.equal(value === filled);
        expect(inlineErrors(form)).to.have.length(value === filled ? 0 : 1);
      }
    });
  }

  it('is heard through .prop(), and on an option that it has added', async () => {
    const { form } =
      await mount(`<input name="a" type="checkbox"><select name="b"><option></option></select>
      <form-rule exactly-one-of="a b"></form-rule>`);
    jQuery('input', form).prop('checked', true);
    expect(form.matches(':valid')).to.equal(true);
    jQuery('select', form).append('<option>x</option>');
    await settle();
    jQuery('select', form).val('x');
    expect(form.matches(':valid')).to.equal(false);
  });
});
