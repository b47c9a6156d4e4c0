import { expect } from '@open-wc/testing';
import { inlineErrors, mount, partText, settle } from '../../support/form.js';
import { click, press, type } from '../../support/page.js';
import { entriesOf, errorsAt } from './support.js';

const FIELDS = `
  <input name="mail"><input name="items[0][qty]"><input name="a.0"><input name="__proto__">
  <input name="a" data-key="first a"><input name="a" data-key="second a">
  <input name="g[]" data-key="first g"><input name="g[]" data-key="second g">
  <input type="radio" name="plan" value="1"><input type="radio" name="plan" value="2">`;

async function mountWith(errors, html = FIELDS) {
  const mounted = await mount(html);
  mounted.wrapper.setErrors(errors);
  await settle();
  const shown = async () => {
    await settle();
    const message = partText(mounted.wrapper, 'status');
    return { ...errorsAt(mounted.form), ...(message && { '*': message }) };
  };
  return { ...mounted, shown };
}

describe('a key of setErrors', () => {
  const keys = {
    mail: 'mail',
    'items[0][qty]': 'items[0][qty]',
    'items.0.qty': 'items[0][qty]',
    'items[0].qty': 'items[0][qty]',
    'a.0': 'a.0',
    a: 'first a',
    'a.1': 'second a',
    'a[1]': 'second a',
    g: 'first g',
    'g.1': 'second g',
    'g[].1': 'second g',
    plan: 'plan',
    ['__proto__']: '__proto__',
    '*': '*',
    '': '*',
    'a.2': '*',
    constructor: '*',
  };
  for (const [key, place] of Object.entries(keys)) {
    it(`"${key}" means ${place === '*' ? 'the form' : place}, in a map and in a problem`, async () => {
      const { wrapper, shown } = await mountWith({ [key]: 'Map' });
      expect(Object.entries(await shown())).to.eql([[place, 'Map']]);
      wrapper.setErrors([{ message: 'Problem', fields: [key] }]);
      expect(Object.entries(await shown())).to.eql([[place, 'Problem']]);
    });
  }
});

describe('the errors of setErrors', () => {
  it('may be several for a key, or none', async () => {
    const { shown } = await mountWith({ mail: ['A', 'B'], a: [], g: null, '*': ['C', 'D'] });
    expect(await shown()).to.eql({ mail: 'A\nB', '*': 'C\nD' });
  });

  it('are shown as typed', async () => {
    const text = '<img src=x> {label}';
    const { shown } = await mountWith({ mail: text, '*': text });
    expect(await shown()).to.eql({ mail: text, '*': text });
  });

  it('are shown, but are no part of the verdict and move no focus', async () => {
    const { wrapper, form } = await mountWith({ mail: 'No' });
    expect(wrapper.matches(':state(user-invalid)')).to.equal(true);
    expect([wrapper.errors, form.checkValidity(), wrapper.status]).to.eql([[], true, 'idle']);
    expect(form.contains(document.activeElement)).to.equal(false);
  });

  it('outlast a blur, validate() and other fields’ edits, and go at their own field’s', async () => {
    const { wrapper, field, shown } = await mountWith({ mail: 'No', '*': 'Closed' });
    await type(field('a'), 'x');
    field('mail').focus();
    await press('Tab');
    await wrapper.validate();
    expect(await shown()).to.eql({ mail: 'No', '*': 'Closed' });
    await type(field('mail'), 'x');
    expect(await shown()).to.eql({ '*': 'Closed' });
  });

  it('go from every field of a problem when one of them changes', async () => {
    const { field, shown } = await mountWith([{ message: 'No', fields: ['mail', 'a.0'] }]);
    expect(await shown()).to.eql({ mail: 'No', 'a.0': 'No' });
    field('mail').value = 'x';
    expect(await shown()).to.eql({});
  });

  it('go from a radio group when any of it is chosen', async () => {
    const { form, fields } = await mountWith({ plan: 'No' });
    expect(inlineErrors(form)).to.eql(['No']);
    await click(fields('plan')[1]);
    expect(inlineErrors(form)).to.eql([]);
  });

  const clearers = {
    'a reset': ({ form }) => form.reset(),
    'setErrors(null)': ({ wrapper }) => wrapper.setErrors(null),
    'setErrors([])': ({ wrapper }) => wrapper.setErrors([]),
  };
  for (const [cause, clear] of Object.entries(clearers)) {
    it(`go at ${cause}`, async () => {
      const mounted = await mountWith({ mail: 'No', '*': 'Closed' });
      clear(mounted);
      expect(await mounted.shown()).to.eql({});
      expect(mounted.wrapper.matches(':state(user-invalid)')).to.equal(false);
    });
  }

  it('go at the next attempt, which they never block', async () => {
    const { button, endpoint, shown } = await mountWith(
      { mail: 'No', '*': 'Closed' },
      '<input name="mail" value="x">',
    );
    await click(button);
    expect([await entriesOf(await endpoint.next()), await shown()]).to.eql([{ mail: 'x' }, {}]);
  });

  it('are kept when given just after a reset or a value, as a framework gives them', async () => {
    const { wrapper, form, field, shown } = await mountWith(null);
    form.reset();
    field('mail').value = 'x';
    wrapper.setErrors({ mail: 'No' });
    field('mail').value = 'x';
    expect(await shown()).to.eql({ mail: 'No' });
  });

  it('reach a field that was added in the same task', async () => {
    const { wrapper, form, shown } = await mountWith(null, '');
    form.insertAdjacentHTML('afterbegin', '<input name="late">');
    wrapper.setErrors({ late: 'No' });
    expect(await shown()).to.eql({ late: 'No' });
  });

  it('are told for the form when their field cannot be seen', async () => {
    const { wrapper } = await mountWith({ token: 'Expired' }, '<p hidden><input name="token"></p>');
    expect(partText(wrapper, 'status')).to.equal('Expired');
  });

  it('are told when their field is disabled', async () => {
    const { wrapper, form } = await mountWith({ mail: 'No' }, '<input name="mail" disabled>');
    expect([...inlineErrors(form), partText(wrapper, 'status')]).to.include('No');
  });

  it('must be a list or a map', async () => {
    const { wrapper } = await mountWith(null);
    expect(() => wrapper.setErrors('No')).to.throw(TypeError, 'a list of problems');
  });
});
