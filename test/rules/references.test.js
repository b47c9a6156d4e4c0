import { expect } from '@open-wc/testing';
import { blamed, mount, settle } from '../support/form.js';
import { inputs, verdicts } from './support.js';

const named = (...names) => names.map((name) => `<input name="${name}">`).join('');

/** The rule finds just these fields, and is met by the last. */
const finds = (title, html, rule, names) =>
  verdicts(html + named('bystander'), rule, {
    [title]: [{ bystander: 'x' }, 'noneOf', names.join(' ')],
    [`${title}, and follows its value`]: [{ [names.at(-1)]: 'x' }],
  });

describe('a reference', () => {
  finds('is split on white space and commas', named('a', 'b', 'c'), { noneOf: ' a,\n\tb ,c, ' }, [
    'a',
    'b',
    'c',
  ]);
  finds('may start with @', named('a', 'b'), { noneOf: '@a @b' }, ['a', 'b']);
  finds('means an id where no name fits', '<input name="a" id="first">', { noneOf: 'first' }, [
    'a',
  ]);
  finds('means a name before an id', '<input name="a" id="b"><input name="b">', { noneOf: 'b' }, [
    'b',
  ]);
  finds(
    'may have spaces inside quotes',
    named('first age', 'a, b'),
    { noneOf: `'first age' @"a, b"` },
    ['first age', 'a, b'],
  );
  finds('may have an apostrophe', named("o'clock"), { noneOf: "o'clock" }, ["o'clock"]);
  finds('needs no quotes in an array', named('first age'), { noneOf: [{ name: 'first age' }] }, [
    'first age',
  ]);

  for (const name of [
    'user[email]',
    'tags[]',
    'a.b',
    'a.value',
    'a*',
    '@a',
    'a:b#c',
    'größe',
    '__proto__',
    'constructor',
  ]) {
    finds(`takes ${name} as an exact name`, named('a', 'ab', name), { noneOf: name }, [name]);
  }

  const rows = named('items[0][qty]', 'items[0][note]', 'items[new-1][qty]', 'my-items[0][qty]');
  finds('may have a wildcard', rows, { noneOf: 'items[*][qty]' }, [
    'items[0][qty]',
    'items[new-1][qty]',
  ]);
  finds('may have several wildcards', rows, { noneOf: '*[0][*]' }, [
    'items[0][qty]',
    'items[0][note]',
    'my-items[0][qty]',
  ]);
  finds('lets a wildcard stand for nothing', named('tel', 'tel2'), { noneOf: 'tel*' }, [
    'tel',
    'tel2',
  ]);
  finds('reads a dot beside a wildcard as a dot', named('r.0.n', 'rx0xn'), { noneOf: 'r.*.n' }, [
    'r.0.n',
  ]);

  const classed = '<input name="a"><input name="b" class="group"><p class="group"></p>';
  finds('may be a selector in find', classed, { noneOf: '', find: '.group' }, ['b']);
  finds('adds what find matches to the names', classed, { noneOf: 'a', find: '.group' }, [
    'a',
    'b',
  ]);

  verdicts(
    inputs('keys', 'type="checkbox"') + inputs('a'),
    { noneOf: 'keys.checked a' },
    {
      'counts a field whose named property is truthy': [{ keys: true }],
      'does not count one whose property is not': [{}, 'noneOf', 'keys a'],
    },
  );
  verdicts(
    inputs('n', 'type="number"'),
    { noneOf: 'n.valueAsNumber' },
    {
      'may name any property': [{ n: '2' }],
      'and goes by the property, not by the text': [{ n: '0' }, 'noneOf', 'n'],
    },
  );
  verdicts(
    inputs('upload', 'type="file"'),
    { noneOf: 'upload.files' },
    {
      'does not count an empty list of files': [{}, 'noneOf', 'upload'],
    },
  );

  it('names a field that has only an id by that id', async () => {
    const { wrapper } = await mount('<input id="lone"><form-rule none-of="lone"></form-rule>');
    expect(wrapper.errors[0].fields).to.eql(['lone']);
  });

  it('takes in a new row that fits its wildcard', async () => {
    const { form, container } = await mount('<form-rule for="qty[*]" required></form-rule>');
    expect(form.checkValidity()).to.be.true;
    form.insertAdjacentHTML('afterbegin', named('qty[7]'));
    await settle();
    expect(blamed(container)).to.eql(['qty[7]']);
  });

  it('follows a field that comes to match find, or ceases to', async () => {
    const { field, container } = await mount(
      `${classed}<form-rule for find=".group" required></form-rule>`,
    );
    field('a').className = 'group';
    field('b').className = '';
    await settle();
    expect(blamed(container)).to.eql(['a']);
  });
});

describe('within', () => {
  const row = `
    <fieldset>
      ${inputs('email phone')}
      <div><form-rule within="fieldset" none-of="email phone"></form-rule></div>
    </fieldset>`;
  const keys = (wrapper) => wrapper.errors.map(({ fields }) => fields.join(' '));

  it('judges each row by its own fields', async () => {
    const { wrapper, fields, $$ } = await mount(row + row);
    fields('phone')[0].value = '1';
    expect(keys(wrapper)).to.eql(['email.1 phone.1']);
    expect($$('form-rule').map((rule) => rule.matches(':invalid'))).to.eql([false, true]);
  });

  it('lets a cloned row bring its own rule, and take it away', async () => {
    const { wrapper, field, $ } = await mount(row);
    const copy = $('fieldset').cloneNode(true);
    field('email').value = 'a';
    $('fieldset').after(copy);
    await settle();
    expect(keys(wrapper)).to.eql(['email.1 phone.1']);
    copy.remove();
    await settle();
    expect(keys(wrapper)).to.eql([]);
  });

  it('follows a field from one row to another', async () => {
    const { wrapper, fields, $$ } = await mount(row + row);
    const [phone] = fields('phone');
    phone.value = '1';
    $$('fieldset')[1].append(phone);
    await settle();
    expect(keys(wrapper)).to.eql(['email.0']);
  });

  it('limits wildcards and selectors too', async () => {
    const { container } = await mount(`
      <p>${named('a1')}<input name="b" class="x"><form-rule within="p" for="a*" find=".x" required></form-rule></p>
      <p>${named('a2')}<input name="c" class="x"></p>`);
    expect(blamed(container)).to.eql(['a1', 'b']);
  });

  it('reads a condition in the row, or else in the form', async () => {
    const rule = '<form-rule within="p" for="age" required when="child flying"></form-rule>';
    const traveller = `<p><input type="checkbox" name="child">${named('age')}${rule}</p>`;
    const { wrapper, field, fields } = await mount(
      `<input type="checkbox" name="flying">${traveller}${traveller}`,
    );
    fields('child')[1].checked = true;
    expect(keys(wrapper)).to.eql([]);
    field('flying').checked = true;
    expect(keys(wrapper)).to.eql(['age.1']);
  });
});
