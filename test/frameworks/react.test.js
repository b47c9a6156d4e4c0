import { expect } from '@open-wc/testing';
import { Endpoint } from '../support/endpoint.js';
import { blamed, inlineErrors, messages, page, partText, record, settle } from '../support/form.js';
import { click, nextTask, press, type, until } from '../support/page.js';
import * as React from './react.bundle.js';

const { Contact, SignUp, StrictMode, createElement: h, flushSync, useState } = React;
const roots = [];

/** Renders in StrictMode. Anything that React logs fails the test. */
async function render(element) {
  const mounted = await page('');
  const root = React.createRoot(mounted.container);
  roots.push(root);
  const update = (next) => {
    flushSync(() => root.render(h(StrictMode, null, next)));
    return settle();
  };
  await update(element);
  const { $ } = mounted;
  return {
    ...mounted,
    update,
    wrapper: $('formidable-form'),
    form: $('form'),
    button: $('button'),
  };
}

const wrap = (props, ...children) => h('formidable-form', props, h('form', null, ...children));

describe('React', () => {
  afterEach(() => roots.splice(0).forEach((root) => root.unmount()));

  it('judges what a controlled input keeps, and gives onSubmit only a valid form', async () => {
    const sent = [];
    const onSend = (formData) => sent.push(Object.fromEntries(formData));
    const { container, wrapper, field, button, $ } = await render(h(Contact, { onSend }));
    await click(button);
    expect(partText($('form-rule'), 'message')).to.equal('Fill in Email or Phone');

    await type(field('phone'), 'x');
    expect(wrapper.values.phone).to.equal(undefined);
    expect(blamed(container)).to.eql(['email', 'phone']);
    await type(field('phone'), '1');
    expect(inlineErrors(container)).to.eql(['Use at least 7 characters for Phone']);
    await type(field('phone'), '234567');
    await until(() => button.className === 'ready', 'the event to reach React');
    await click(button);
    expect(sent).to.eql([{ email: '', phone: '1234567' }]);
  });

  it('follows state into every kind of controlled field', async () => {
    const onChange = () => {};
    const view = (value) =>
      wrap(
        { rules: [{ for: 'text area tick radio select', required: true }] },
        h('input', { name: 'text', value, onChange }),
        h('textarea', { name: 'area', value, onChange }),
        h('input', { name: 'tick', type: 'checkbox', checked: !!value, onChange }),
        h('input', { name: 'radio', type: 'radio', checked: !!value, onChange }),
        h('select', { name: 'select', value, onChange }, h('option'), h('option', null, 'x')),
      );
    const { container, update } = await render(view(''));
    for (const value of ['x', '', 'x']) {
      await update(view(value));
      expect(blamed(container)).to.have.length(value ? 0 : 5);
    }
  });

  it('calls onChange once for each key, and not for leaving', async () => {
    const heard = [];
    function Field() {
      const [value, setValue] = useState('');
      const onChange = ({ target }) => (heard.push(target.value), setValue(target.value));
      return wrap(null, h('input', { name: 'a', value, onChange }), h('button'));
    }
    const { field } = await render(h(Field));
    await type(field('a'), 'ab');
    await press('Tab');
    expect(heard).to.eql(['a', 'ab']);
  });

  it('keeps a pending check and a waiting submit through renders with inline rules', async () => {
    const names = new Endpoint();
    const sent = [];
    const view = () =>
      h(
        'formidable-form',
        { rules: [{ for: ['a'], pattern: /^\w+$/, remote: names.hold }] },
        h(
          'form',
          { action: (formData) => void sent.push(Object.fromEntries(formData)) },
          h('input', { name: 'a', value: 'ann', onChange() {} }),
          h('button', { name: 'intent', value: 'save' }, 'Save'),
        ),
      );
    const { button, update, wrapper } = await render(view());
    await click(button);
    const request = await names.next();
    for (let renders = 0; renders < 3; renders++) await update(view());
    expect(wrapper.status).to.equal('validating');
    await request.reply();
    await until(() => sent.length, 'the action');
    expect(sent).to.eql([{ a: 'ann', intent: 'save' }]);
    expect(await names.requests()).to.have.length(1);
  });

  it('keeps a message showing through renders with an inline function', async () => {
    const view = (word) =>
      wrap(
        { rules: [{ for: 'a', check: () => word }] },
        h('input', { name: 'a', defaultValue: 'x' }),
      );
    const { container, wrapper, update } = await render(view('One'));
    wrapper.reportValidity();
    const changes = record(wrapper, 'validity-change');
    await update(view('Two'));
    expect(inlineErrors(container)).to.eql(['Two']);
    expect(changes).to.have.length(0);
  });

  it('keeps each message by its field as keyed fields move and go', async () => {
    const input = (name) => h('input', { key: name, name, 'aria-label': name, required: true });
    const { form, wrapper, update } = await render(wrap(null, ['a', 'b', 'c'].map(input)));
    wrapper.reportValidity();
    await update(wrap(null, ['c', 'd', 'a'].map(input)));
    expect([...form.children].map((child) => child.name ?? child.textContent)).to.eql([
      ...['c', 'Fill in c', 'd'],
      ...['a', 'Fill in a'],
    ]);
  });

  it('takes form, for, none-of and booleans as React assigns them, and takes them away', async () => {
    const view = (rule) =>
      h(
        'div',
        null,
        h('form', { id: 'outside' }, h('input', { name: 'a' }), h('input', { name: 'b' })),
        h('formidable-form', { form: 'outside', summary: false }, h('form-rule', rule)),
      );
    const { container, update } = await render(view({ for: 'a', required: true, disabled: false }));
    expect(blamed(container)).to.eql(['a']);
    await update(view({ 'none-of': 'a b' }));
    expect(blamed(container)).to.eql(['a', 'b']);
    await update(view({ 'none-of': 'a b', disabled: true }));
    expect(blamed(container)).to.eql([]);
  });

  it('shows an action’s errors after React’s reset, each time, until the field changes', async () => {
    const emails = [];
    async function register(formData) {
      emails.push(formData.get('email'));
      await nextTask();
      return emails.length < 3 ? { errors: { email: 'That one is taken' } } : {};
    }
    const { container, form, field, button } = await render(h(SignUp, { register }));
    const resets = record(form, 'reset');
    await click(button);
    expect(inlineErrors(container)).to.eql(['Fill in Email']);

    await type(field('email'), 'a@b');
    for (const attempt of [1, 2]) {
      await click(button);
      await until(() => resets.length === attempt && inlineErrors(container).length, 'the error');
      await nextTask();
      expect(inlineErrors(container)).to.eql(['That one is taken']);
      expect(field('email').value).to.equal('a@b');
    }
    await type(field('email'), 'c');
    expect(inlineErrors(container)).to.eql([]);
    await click(button);
    await until(() => !field('email').value, 'the form to be cleared');
    expect(inlineErrors(container)).to.eql([]);
    expect(emails).to.eql(['a@b', 'a@b', 'a@bc']);
  });

  it('hydrates after the library has loaded, if the markup ties the elements together', async () => {
    let isHydrated = false;
    function Served() {
      const [value, setValue] = useState('');
      return h(
        'formidable-form',
        { form: 'upload', ref: () => void (isHydrated = true) },
        h(
          'form',
          { id: 'upload' },
          h('input', { name: 'url', value, onChange: ({ target }) => setValue(target.value) }),
          h('form-rule', { form: '', 'none-of': 'url', message: 'Give a URL' }),
        ),
      );
    }
    const { container, wrapper, field } = await page(React.renderToString(h(Served)));
    const served = field('url');
    roots.push(React.hydrateRoot(container, h(Served), { onRecoverableError: console.error }));
    await until(() => isHydrated);
    expect(field('url') === served).to.equal(true);
    expect(messages(wrapper)).to.eql(['Give a URL']);
    await type(served, 'xy');
    expect(wrapper.values).to.eql({ url: 'xy' });
    expect(wrapper.matches(':valid')).to.equal(true);
  });
});
