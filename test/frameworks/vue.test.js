import { expect, oneEvent } from '@open-wc/testing';
import { blamed, inlineErrors, logged, page, settle } from '../support/form.js';
import { click, nextTask, press, type, until } from '../support/page.js';
import './design-systems.bundle.js';
import { createApp, h, nextTick, Order, reactive } from './vue.bundle.js';

const apps = [];
const rendered = () => nextTick().then(settle);

async function render(component, props) {
  const mounted = await page('');
  const app = createApp(component, props);
  apps.push(app);
  app.mount(mounted.container);
  await rendered();
  return mounted;
}

const inputs = () => ['a', 'b'].map((name) => h('input', { name }));

describe('Vue', () => {
  afterEach(() => {
    for (const app of apps.splice(0)) app.unmount();
    expect(logged.warn).to.eql([]);
  });

  it('switches a rule with :disabled, and gives @submit only a valid v-model', async () => {
    const orders = [];
    const { container, field, $ } = await render(Order, { onOrder: (order) => orders.push(order) });
    expect(blamed(container)).to.eql([]);
    await click(field('gift'));
    await click($('button'));
    expect(inlineErrors(container)).to.eql(['Fill in Recipient']);
    await type(field('recipient'), 'Al');
    await click($('button'));
    expect(orders).to.eql([{ isGift: true, recipient: 'Al' }]);
    field('recipient').value = 'x'.repeat(21);
    expect(inlineErrors(container)).to.eql(['Use at most 20 characters for Recipient']);
  });

  it('follows the model into every kind of field', async () => {
    const model = reactive({ text: '', tick: false, radio: '', one: '', many: [] });
    const { container } = await render({
      setup: () => ({ model }),
      template: `<formidable-form><form>
        <input name="text" v-model="model.text">
        <input name="tick" type="checkbox" v-model="model.tick">
        <input name="radio" type="radio" value="x" v-model="model.radio">
        <select name="one" v-model="model.one"><option></option><option>x</option></select>
        <select name="many" multiple v-model="model.many"><option>x</option></select>
        <form-rule for="text tick radio one many" :required="true" :disabled="false" />
      </form></formidable-form>`,
      compilerOptions: { isCustomElement: (tag) => tag.includes('-') },
    });
    const empty = { ...model };
    for (const next of [
      empty,
      { text: 'x', tick: true, radio: 'x', one: 'x', many: ['x'] },
      empty,
    ]) {
      Object.assign(model, next);
      await rendered();
      expect(blamed(container)).to.have.length(next.text ? 0 : 5);
    }
  });

  for (const form of ['form', '.form']) {
    it(`takes ${form}, for and none-of as Vue assigns them, reactive arrays too`, async () => {
      const state = reactive({ rule: { for: 'a', required: '' } });
      const { container, $ } = await render(() => [
        h('form', { id: 'outside' }, inputs()),
        h('formidable-form', { [form]: 'outside' }, h('form-rule', { ...state.rule })),
      ]);
      expect(blamed(container)).to.eql(['a']);
      state.rule = { 'none-of': ['a', 'b'] };
      await rendered();
      expect(blamed(container)).to.eql(['a', 'b']);
      expect($('form').matches(':invalid')).to.equal(true);
    });
  }

  it('reads false as false when it is written as an attribute', async () => {
    const off = { '^summary': false, '^novalidate': false };
    const { container, $ } = await render(() =>
      h(
        'formidable-form',
        off,
        h('form', [...inputs(), h('form-rule', { 'none-of': 'a', '^disabled': false })]),
      ),
    );
    expect($('formidable-form')).to.include({ summary: false, noValidate: false });
    expect(blamed(container)).to.eql(['a']);
    expect($('form-rule').matches(':invalid')).to.equal(true);
  });

  it('keeps each message by its field as a keyed list changes', async () => {
    const names = reactive(['a', 'b', 'c']);
    const input = (name) => h('input', { key: name, name, 'aria-label': name, required: true });
    const { $ } = await render(() => h('formidable-form', h('form', names.map(input))));
    $('formidable-form').reportValidity();
    names.splice(0, 3, 'c', 'd', 'a');
    await rendered();
    expect([...$('form').children].map((child) => child.name ?? child.textContent)).to.eql([
      ...['c', 'Fill in c', 'd'],
      ...['a', 'Fill in a'],
    ]);
  });

  // A render between two listeners of one real event writes the model's old value into the field.
  describe('rendering at each of our events', () => {
    const options = (tag) => `<${tag} value=""></${tag}><${tag} value="hello">hello</${tag}>`;
    const typeIt = (field) => type(field, 'hello');
    const pickFromMenu = async (field) => {
      const opened = ['opened', 'wa-after-show'].map((event) => oneEvent(field, event));
      await click(field);
      await Promise.race(opened);
      await click(field.lastElementChild);
    };
    const bound = `:value="state.value" @change="state.value = $event.target.value"`;
    const EDITS = {
      input: ['v-model="state.value"', '', typeIt],
      textarea: ['v-model="state.value"', '', typeIt],
      select: ['v-model="state.value"', options('option'), (field) => (field.focus(), press('h'))],
      'wa-input': ['v-model="state.value"', '', typeIt],
      'md-outlined-text-field': ['v-model="state.value"', '', typeIt],
      'wa-select': [bound, options('wa-option'), pickFromMenu],
      'md-outlined-select': [bound, options('md-select-option'), pickFromMenu],
    };

    for (const [tag, [binding, inside, edit]] of Object.entries(EDITS)) {
      it(`loses nothing that is put in a ${tag}`, async () => {
        const state = reactive({ value: '', heard: 0, valid: undefined });
        const { $, field } = await render({
          setup: () => ({ state }),
          template: `<formidable-form @validity-change="state.valid = $event.valid"
            @typing-start="state.heard++" @status-change="state.heard++" @field-status-change="state.heard++">
            <form :title="state.heard + ' ' + state.valid">
              <${tag} name="a" required ${binding}>${inside}${tag === 'input' ? '' : `</${tag}>`}
              <button>Send</button>
            </form></formidable-form>`,
          compilerOptions: { isCustomElement: (name) => name.includes('-') },
        });
        await nextTask();
        await click($('button'));
        await edit(field('a'));
        await until(() => state.valid);
        await nextTask();
        expect([field('a').value, state.value, state.valid]).to.eql(['hello', 'hello', true]);
      });
    }
  });
});
