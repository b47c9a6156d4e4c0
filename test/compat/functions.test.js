import { expect, fixture } from '@open-wc/testing';
import { bind, serialize, validate } from 'formidable-form/functions';
import { click, press, type } from '../support/page.js';

const formOf = (controls) => fixture(`<form>${controls}</form>`);

const JOIN = `
  <input type="email" name="mail"><input type="password" name="secret">
  <input type="password" name="again"><button>Join</button>`;
const joinRules = {
  mail: /^\S+@\S+\.\S+$/,
  secret: (value) => (value ? value.length > 7 || 'Too short' : 'Missing'),
  again: (value, data) => (value ? value === data.secret || 'Not the same' : 'Missing'),
};

function fill(form, values) {
  for (const [name, value] of Object.entries(values)) form.elements[name].value = value;
}

describe('serialize', () => {
  it('leaves out empty, unnamed and disabled fields, files and buttons', async () => {
    const form = await formOf(`
      <input name="kept" value=" 0 "><input name="empty"><input value="unnamed">
      <input name="off" value="x" disabled><input name="upload" type="file">
      <input name="clear" type="reset" value="x"><input name="go" type="submit" value="x">
      <input name="plain" type="button" value="x"><button name="send" value="x"></button>`);
    expect(serialize(form)).to.eql({ kept: ' 0 ' });
  });

  it('gives true for a ticked box with no value, and nothing for an unticked one', async () => {
    const form = await formOf(`
      <input type="checkbox" name="bare" checked><input type="checkbox" name="unticked">
      <input type="checkbox" name="own" value="yes" checked>`);
    expect(serialize(form)).to.eql({ bare: true, own: 'yes' });
  });

  it('gives a repeated name as a string for one value and a list for more', async () => {
    const form = await formOf(`
      <input name="one" value="a"><input name="one">
      <input name="many" value="a"><input name="many" value="b"><input name="many" value="c">`);
    expect(serialize(form)).to.eql({ one: 'a', many: ['a', 'b', 'c'] });
  });

  it('always gives a multiple select as a list', async () => {
    const form = await formOf(`
      <select name="none" multiple><option>a</select>
      <select name="one" multiple><option selected>a<option>b</select>`);
    expect(serialize(form)).to.eql({ none: [], one: ['a'] });
  });

  it('keeps the earlier values of a name that a multiple select shares', async () => {
    const form = await formOf(`
      <input name="tag" value="a"><select name="tag" multiple><option selected>b</select>`);
    expect(serialize(form)).to.eql({ tag: ['a', 'b'] });
  });

  it('leaves out a disabled fieldset, but for its legend', async () => {
    const form = await formOf(`
      <fieldset disabled>
        <legend><input name="switch" value="x"></legend><input name="inside" value="x">
      </fieldset>`);
    expect(serialize(form)).to.eql({ switch: 'x' });
  });

  it('takes constructor, __proto__ and elements for ordinary names', async () => {
    const names = ['constructor', '__proto__', 'elements', 'toString'];
    const form = await formOf(names.map((name) => `<input name="${name}" value="x">`).join(''));
    expect(Object.entries(serialize(form))).to.eql(names.map((name) => [name, 'x']));
  });

  it('reads a custom checkbox by whether it is ticked, and a custom 0 as a value', async () => {
    customElements.define(
      'plain-control',
      class extends HTMLElement {
        static formAssociated = true;
      },
    );
    const form = await formOf('<plain-control></plain-control>'.repeat(3));
    Object.assign(form.children[0], { name: 'ticked', value: 'on', checked: true });
    Object.assign(form.children[1], { name: 'unticked', value: 'on', checked: false });
    Object.assign(form.children[2], { name: 'stars', value: 0 });
    expect(serialize(form)).to.eql({ ticked: true, stars: 0 });
  });
});

describe('validate', () => {
  it('gives each failing rule’s message, or false for a pattern', async () => {
    const form = await formOf(JOIN);
    expect(validate(form, joinRules)).to.eql({ mail: false, secret: 'Missing', again: 'Missing' });
    fill(form, { mail: 'a@b.c', secret: 'short', again: 'other' });
    expect(validate(form, joinRules)).to.eql({ secret: 'Too short', again: 'Not the same' });
    expect(form.isValid).to.equal(false);
    fill(form, { secret: 'long enough', again: 'long enough' });
    expect(validate(form, joinRules)).to.eql({});
    expect(form.isValid).to.equal(true);
  });

  it('marks every control, with or without a rule', async () => {
    const form = await formOf(JOIN);
    fill(form, { mail: 'a@b.c' });
    validate(form, joinRules);
    expect([...form.elements].map(({ isValid }) => isValid)).to.eql([true, false, false, true]);
  });

  it('marks a select itself, and every radio of a name', async () => {
    const form = await formOf(`
      <select name="size"><option value=""><option>S</select>
      <input type="radio" name="side" value="l"><input type="radio" name="side" value="r">`);
    validate(form, { size: /./, side: /./ });
    expect([...form.elements].map(({ isValid }) => isValid)).to.eql([false, false, false]);
  });

  it('tries only the rule that is asked for', async () => {
    const form = await formOf(JOIN);
    expect(validate(form, joinRules, 'secret')).to.eql({ secret: 'Missing' });
    expect(form.elements.secret.isValid).to.equal(false);
    expect(form.elements.mail.isValid).to.equal(undefined);
  });

  it('passes a name that has no rule, and judges a rule that has no field as empty', async () => {
    const form = await formOf(JOIN);
    expect(validate(form, {}, 'mail')).to.eql({});
    expect(validate(form, { gone: /./ })).to.eql({ gone: false });
  });

  it('gives the same answer each time for a /g or /y pattern', async () => {
    const form = await formOf('<input name="a" value="x"><input name="b" value="x">');
    const rules = { a: /x/g, b: /x/y };
    expect([validate(form, rules), validate(form, rules)]).to.eql([{}, {}]);
  });

  it('tries a pattern on a missing value as on empty text', async () => {
    const form = await formOf('<input name="needed"><input name="optional">');
    expect(validate(form, { needed: /^[a-z]+$/, optional: /^\d*$/ })).to.eql({ needed: false });
  });

  it('finds an empty field named constructor or __proto__ empty', async () => {
    const form = await formOf('<input name="constructor"><input name="__proto__">');
    const errors = validate(form, { constructor: Boolean, ['__proto__']: Boolean });
    expect(Object.keys(errors)).to.eql(['constructor', '__proto__']);
  });
});

describe('bind', () => {
  async function bound(controls = JOIN, rules = joinRules) {
    const form = await formOf(controls);
    const calls = [];
    const record = (name) => (event) => calls.push({ name, event });
    bind(form, { rules, onSubmit: record('onSubmit'), onError: record('onError') });
    return { form, calls };
  }

  it('stops a submit, and calls onError and then onSubmit with the errors', async () => {
    const { form, calls } = await bound();
    fill(form, { secret: 'long enough', again: 'long enough' });
    await click(form.querySelector('button'));
    expect([form.isValid, form.errors]).to.eql([false, { mail: false }]);
    await type(form.elements.mail, 'a@b.c');
    await press('Enter');
    expect([form.isValid, form.errors]).to.eql([true, {}]);
    expect(calls.map(({ name, event }) => [name, event.errors, event.defaultPrevented])).to.eql([
      ['onError', { mail: false }, true],
      ['onSubmit', {}, true],
    ]);
    expect(calls[1].event.target).to.equal(form);
  });

  it('gives the form serialize() and validate(), and returns it', async () => {
    const form = await formOf(JOIN);
    expect(bind(form, { rules: joinRules })).to.equal(form);
    fill(form, { mail: 'a@b.c' });
    expect(form.serialize()).to.eql({ mail: 'a@b.c' });
    expect(form.validate('again')).to.eql({ again: 'Missing' });
    expect(form.validate(new Event('input'))).to.have.keys('secret', 'again');
  });

  it('works on a form with fields named isValid, errors and validate', async () => {
    const { form, calls } = await bound(
      '<input name="isValid"><input name="errors"><button name="validate"></button>',
      { errors: /./ },
    );
    form.requestSubmit();
    expect(calls.map(({ name }) => name)).to.eql(['onError']);
  });
});
