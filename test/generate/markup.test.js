import { expect, fixture } from '@open-wc/testing';
import { fields, get, post, validators } from 'formidable-form/generate';
import { Endpoint } from '../support/endpoint.js';
import { click, press, type, until } from '../support/page.js';
import { show } from './support.js';

const joinForm = (url = '/join/') =>
  post(url, {
    handle: fields.string({ required: 'Pick a handle', validators: validators.lengthRange(2, 9) }),
    pin: fields.password({
      required: true,
      validators: [validators.minLength(3), validators.match('pin2', 'The PINs differ')],
    }),
    pin2: fields.password({
      required: true,
      validators: [validators.minLength(3), validators.match('pin', 'The PINs differ')],
      label: 'PIN again:',
    }),
    go: fields.button({ type: 'submit', text: 'Join' }),
  });
const idsOf = ({ element }) => [...element.querySelectorAll('input')].map(({ id }) => id);

describe('a generated form', () => {
  it('has ferm’s markup, inside a <formidable-form>', () => {
    const { element } = joinForm();
    const group = (name, label, type) =>
      `<div class="form-group"><label for="id_${name}">${label}</label>` +
      `<input id="id_${name}" name="${name}" type="${type}"></div>`;
    expect(element.localName).to.equal('formidable-form');
    expect(element.innerHTML).to.equal(
      '<form method="POST" action="/join/">' +
        group('handle', 'handle:', 'text') +
        group('pin', 'pin:', 'password') +
        group('pin2', 'PIN again:', 'password') +
        '<button type="submit">Join</button></form>',
    );
  });

  it('shows errors straight after their fields, then hands over the data', async () => {
    const join = joinForm();
    const { form, sent } = await show(join);
    await click(form.querySelector('button'));
    const { handle, pin, pin2 } = form.elements;
    const error = await until(() => pin.nextElementSibling);
    expect(error.matches('span.form-error.form-error-pin.form-error-password')).to.equal(true);
    expect(error.textContent).to.equal('Fill in pin');
    expect(handle.nextElementSibling.textContent).to.equal('Pick a handle');
    await expect(join.element).to.be.accessible();

    await type(handle, 'al');
    await type(pin, '123');
    await until(() => pin.nextElementSibling?.textContent === 'The PINs differ');
    await type(pin2, '123');
    expect(form.matches(':valid')).to.equal(true);
    await press('Enter');
    await until(() => sent.length);
    expect(sent).to.eql([{ handle: 'al', pin: '123', pin2: '123' }]);
    expect(join.url).to.equal('/join/');
  });

  it('is sent by the browser, with its method, when it has no success callback', async () => {
    const endpoint = new Endpoint();
    const definitions = { q: fields.string({ default: 'x' }) };
    await (await show(get(endpoint.accept, definitions), { collect: false })).submit();
    const got = await endpoint.next();
    expect([got.method, got.query.get('q')]).to.eql(['GET', 'x']);
    await (await show(post(endpoint.accept, definitions), { collect: false })).submit();
    const posted = await endpoint.next();
    expect([posted.method, (await posted.formData()).get('q')]).to.eql(['POST', 'x']);
  });

  it('shows the errors of a Response that a success callback returns', async () => {
    const endpoint = new Endpoint();
    const join = joinForm(endpoint.hold);
    join.success((data) => fetch(join.url, { method: 'POST', body: new URLSearchParams(data) }));
    const { form, sent, submit } = await show(join);
    await submit({ handle: 'al', pin: '123', pin2: '123' });
    await (await endpoint.next()).reply({ status: 422, json: { errors: { handle: 'Taken' } } });
    await until(() => form.elements.handle.nextElementSibling?.textContent === 'Taken');
    expect(sent).to.have.length(1);
  });

  it('has nine types of field, each with its default, which a reset brings back', async () => {
    const defaults = {
      string: 'a',
      number: 0,
      tel: '123',
      url: 'https://example.com',
      date: '2030-01-31',
      email: 'a@example.com',
      password: ' b ',
      boolean: true,
      select: 'y',
    };
    const definitions = Object.entries(defaults).map(([kind, value]) => [
      kind,
      fields[kind]({ default: value, options: ['x', 'y'] }),
    ]);
    const generated = post('/', Object.fromEntries(definitions));
    const { form, sent, submit } = await show(generated);
    expect([...form.querySelectorAll('input, select')].map(({ type }) => type).join(' ')).to.equal(
      'text number tel url date email password checkbox select-one',
    );
    await submit({ string: '', boolean: false, select: 'x' });
    form.reset();
    await submit();
    const data = { ...defaults, number: '0' };
    expect(sent).to.eql([{ ...data, string: '', boolean: false, select: 'x' }, data]);
  });

  it('takes a select’s options as texts, pairs or an object, and keeps them text', () => {
    const optionsOf = (options) => {
      const { element } = post('/', { s: fields.select({ options }) }).getField('s');
      return [...element.options].map(({ value, text }) => [value, text]);
    };
    expect(optionsOf(['<b>', 2])).to.eql([
      ['<b>', '<b>'],
      ['2', '2'],
    ]);
    expect(optionsOf([['', '<i>None']])).to.eql([['', '<i>None']]);
    expect(optionsOf({ s: 'Small' })).to.eql([['s', 'Small']]);
  });

  it('keeps labels, names and a button’s text as text', () => {
    const text = '"><img src=x>';
    const { element } = post('/', {
      a: fields.string({ label: text, name: text, default: text }),
      b: fields.button({ text }),
    });
    expect(element.querySelector('img')).to.equal(null);
    expect(element.textContent).to.equal(text + text);
  });

  it('finds a field by its name or its key, and no button', async () => {
    const generated = post('/', {
      mail: fields.email({ name: 'user[mail]', required: true }),
      go: fields.button(),
    });
    const { sent, submit } = await show(generated);
    const field = generated.getField('user[mail]');
    expect([field.element.name, field.id]).to.eql(['user[mail]', 'id_user[mail]']);
    expect(generated.getField('mail')).to.equal(field);
    expect([generated.getField('go'), generated.getField('constructor')]).to.eql([
      undefined,
      undefined,
    ]);
    await submit({ mail: 'a@b.c' });
    expect(sent).to.eql([{ 'user[mail]': 'a@b.c' }]);
  });

  it('shares no id with another, though both are made before either is shown', async () => {
    const [first, second] = [joinForm(), joinForm()];
    const page = await fixture('<div><p id="id_pin"></p></div>');
    page.append(first.element, second.element);
    expect(idsOf(first)).to.eql(['id_handle', 'id_pin_2', 'id_pin2']);
    expect(idsOf(second)).to.eql(['id_handle_2', 'id_pin_3', 'id_pin2_2']);
    for (const label of page.querySelectorAll('label')) {
      expect(label.control).to.equal(label.nextElementSibling);
    }
  });

  it('takes over the ids of a form that it replaces', async () => {
    const [first, second] = [joinForm(), joinForm()];
    await show(first);
    first.element.replaceWith(second.element);
    expect(idsOf(second)).to.eql(['id_handle', 'id_pin', 'id_pin2']);
  });

  const widgets = {
    'an element': (field) => {
      const label = Object.assign(document.createElement('label'), { className: 'own' });
      label.append(field.label, field.element);
      return label;
    },
    markup: (field) => `<label class="own">${field.label}${field.element.outerHTML}</label>`,
  };
  for (const [kind, draw] of Object.entries(widgets)) {
    it(`draws a field with a widget whose html is ${kind}`, async () => {
      const widget = (field, { rows }) => {
        field.element = Object.assign(document.createElement('textarea'), { rows });
        field.html = draw(field);
      };
      const generated = post('/', { bio: fields.string({ widget, rows: 7, required: true }) });
      const { form, sent, submit } = await show(generated);
      expect(form.querySelector('.own > [rows="7"]')).to.equal(generated.getField('bio').element);
      expect(await submit()).to.eql(['Fill in bio']);
      await submit({ bio: 'Hi' });
      expect(sent).to.eql([{ bio: 'Hi' }]);
    });
  }

  it('names the field whose description is wrong', () => {
    const make = (a, b) => () => post('/', { a, ...(b && { b }) });
    const apart = (field) =>
      Object.assign(field, { element: document.createElement('input'), html: '<p>' });
    expect(make(fields.string)).to.throw('"a" must be made by calling one of fields');
    expect(make(fields.string({ validators: ['x'] }))).to.throw('validator of "a" must be a');
    expect(make(fields.string({ widget() {} }))).to.throw('"a" must set field.element and');
    expect(make(fields.string({ widget: apart }))).to.throw('"a" must put field.element in');
    expect(make(fields.string(), fields.url({ name: 'a' }))).to.throw('Two fields are named "a"');
  });
});
