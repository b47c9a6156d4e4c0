import { expect } from '@open-wc/testing';
import { fields, post, validators } from 'formidable-form/generate';
import 'formidable-form/locales/de';
import { logged } from '../support/form.js';
import { until } from '../support/page.js';
import { show } from './support.js';

const oneField = (kind, options) => post('/', { x: fields[kind](options) });
const passes = () => undefined;

describe('a generated form’s validators', () => {
  const builtIn = [
    ['required', [], 'string', { ' ': 'Fill in x', 0: undefined }],
    ['required', [], 'boolean', { '': 'Select “x”', on: undefined }],
    ['min', [10], 'number', { 9: 'Enter 10 or more for x', 10: undefined, '': undefined }],
    ['max', [9], 'string', { 10: 'Enter 9 or less for x', 9: undefined }],
    ['range', [2, 3], 'number', { 1: 'Enter 2 or more for x', 4: 'Enter 3 or less for x' }],
    ['min', ['2030-01-02'], 'date', { '2030-01-01': 'Enter 1/2/2030 or later for x' }],
    ['minLength', [2], 'string', { a: 'Use at least 2 characters for x', '': undefined }],
    ['maxLength', [1], 'string', { ab: 'Use at most 1 character for x', a: undefined }],
    ['lengthRange', [2, 3], 'string', { a: 'Use at least 2 characters for x', abc: undefined }],
  ];
  for (const [name, limits, kind, cases] of builtIn) {
    it(`${name} judges a ${kind} the same first in the list and after a function`, async () => {
      for (const before of [[], [passes]]) {
        for (const own of [undefined, 'Own']) {
          const list = [...before, validators[name](...limits, own)];
          const { submit } = await show(oneField(kind, { validators: list }));
          for (const [x, message] of Object.entries(cases)) {
            expect(await submit({ x }), `"${x}"`).to.eql(message ? [own ?? message] : []);
          }
        }
      }
    });
  }

  it('match refuses an empty field beside a filled one, whichever is edited', async () => {
    const generated = post('/', {
      a: fields.string(),
      b: fields.string({ validators: validators.match('a') }),
    });
    const { form, submit } = await show(generated);
    expect(form.checkValidity()).to.equal(true);
    form.elements.a.value = 'x';
    expect(form.elements.b.matches(':invalid')).to.equal(true);
    expect(await submit()).to.eql(['b does not match a']);
    form.elements.b.value = 'x';
    expect(form.checkValidity()).to.equal(true);
  });

  it('match, with a name that is no field, blocks the form and says why', async () => {
    const { form } = await show(oneField('string', { validators: validators.match('y') }));
    expect(form.checkValidity()).to.equal(false);
    expect(logged.error.splice(0)).to.eql(['"x" must match "y", which is no field']);
  });

  it('a function is given the form, the field and the value, an empty one too', async () => {
    const calls = [];
    const generated = oneField('string', { validators: (...given) => void calls.push(given) });
    const { form } = await show(generated);
    form.elements.x.value = ' a ';
    expect(calls.map(([, , value]) => value)).to.eql(['', 'a']);
    expect(calls[0][0]).to.equal(generated);
    expect(calls[0][1]).to.equal(generated.getField('x'));
  });

  it('a function passes by returning anything falsy', async () => {
    const list = [undefined, null, false, 0, ''].map((outcome) => () => outcome);
    const { sent, submit } = await show(oneField('string', { validators: list }));
    await submit();
    expect(sent).to.eql([{ x: '' }]);
  });

  it('a function runs again when a field that it read changes', async () => {
    const ifGift = (form, _field, value) => form.getField('gift').value && !value && 'To whom?';
    const generated = post('/', { gift: fields.boolean(), to: fields.tel({ validators: ifGift }) });
    const { form } = await show(generated);
    expect(form.matches(':valid')).to.equal(true);
    form.elements.gift.click();
    expect(form.elements.to.validationMessage).to.equal('To whom?');
  });

  it('a function that reads the world outside is asked again at each submit', async () => {
    let isOpen = false;
    const generated = oneField('string', { validators: () => !isOpen && 'Closed' });
    const { sent, submit } = await show(generated);
    expect(await submit()).to.eql(['Closed']);
    isOpen = true;
    expect(await submit()).to.eql([]);
    expect(sent).to.have.length(1);
  });

  it('are called in order, and none after the first that fails', async () => {
    const called = new Set();
    const refuses = (name, letter) => (_form, _field, value) => {
      called.add(name);
      return value.includes(letter) && name;
    };
    const list = [refuses('first', 'a'), validators.minLength(2, 'short'), refuses('last', 'z')];
    const generated = oneField('string', { required: 'empty', validators: list });
    const { submit } = await show(generated);
    for (const [x, message, expected] of [
      ['', 'empty', []],
      ['a', 'first', ['first']],
      ['z', 'short', ['first']],
      ['zz', 'last', ['first', 'last']],
    ]) {
      called.clear();
      expect(await submit({ x })).to.eql([message]);
      expect([...called]).to.eql(expected);
      expect(generated.element.errors).to.have.length(1);
    }
  });

  it('a function may call a built-in one', async () => {
    const long = (...given) => validators.minLength(3)(...given);
    const { submit } = await show(oneField('string', { validators: long }), { lang: 'de' });
    expect(await submit({ x: 'ab' })).to.eql(['Geben Sie für „x“ mindestens 3 Zeichen ein']);
  });

  it('a function may answer with a promise, which a submit waits for', async () => {
    const isTaken = async (_form, _field, value) => value === 'al' && 'Taken';
    const generated = oneField('string', { validators: [isTaken, validators.minLength(2)] });
    const { form, sent, submit } = await show(generated);
    await submit({ x: 'al' });
    await until(() => form.querySelector('.form-error')?.textContent === 'Taken');
    await submit({ x: 'bo' });
    await until(() => sent.length);
    expect(sent).to.eql([{ x: 'bo' }]);
  });

  it('a message for one validator leaves the field’s type its own message', async () => {
    const { submit } = await show(oneField('email', { required: 'Needed' }));
    expect(await submit({ x: 'al' })).to.eql(['Enter x in a format like name@example.com']);
  });

  it('apply beside the group rules given as a third argument', async () => {
    const generated = post('/', { tel: fields.tel(), mail: fields.email() }, [
      { noneOf: 'tel mail' },
    ]);
    const { sent, submit } = await show(generated);
    expect(await submit()).to.eql(['Fill in tel or mail']);
    await submit({ tel: '1' });
    expect(sent).to.eql([{ tel: '1', mail: '' }]);
  });
});
