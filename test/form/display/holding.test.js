import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { inlineErrors, mount, record, settle } from '../../support/form.js';
import { centreOf, nextTask, type, until } from '../../support/page.js';
import { edit, editAndLeave, input } from './support.js';

describe('a message that comes due between press and release', () => {
  const FORM = `<style>.form-error { height: 100px }</style>
    ${input('Email', 'type="email"')}<p><button type="button" id="help">Help</button></p>`;

  async function clickSlowly({ container, $, field }) {
    const clicks = record($('#help'), 'click');
    await type(field('email'), 'a');
    await sendMouse({ type: 'move', position: centreOf($('#help')) });
    await sendMouse({ type: 'down' });
    await nextTask();
    const whilePressed = inlineErrors(container);
    await sendMouse({ type: 'up' });
    await until(() => inlineErrors(container).length);
    return { whilePressed, clicks: clicks.length };
  }

  it('waits, so that the click lands', async () => {
    expect(await clickSlowly(await mount(FORM))).to.eql({ whilePressed: [], clicks: 1 });
  });

  it('waits when the page validates the field as it is left, too', async () => {
    const mounted = await mount(FORM, { wrapper: 'show-on="submit"' });
    mounted.field('email').addEventListener('blur', () => mounted.wrapper.validate('email'));
    expect(await clickSlowly(mounted)).to.eql({ whilePressed: [], clicks: 1 });
  });
});

// No driver has an input method, so these are the events that one fires.
describe('text being composed', () => {
  const fire = (field, type) => field.dispatchEvent(new CompositionEvent(type, { bubbles: true }));

  async function compose(field, text) {
    field.focus();
    fire(field, 'compositionstart');
    field.value = text;
    field.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    await settle();
  }

  const KANA = `${input('Name')}${input('Other')}
    <form-rule for="name" pattern="[ぁ-ん]+" message="Use kana"></form-rule>`;

  it('gets no new message until it ends, though the verdict follows', async () => {
    const { container, field, form } = await mount(KANA);
    await editAndLeave(field('name'), 'か');
    await compose(field('name'), 'かn');
    expect([inlineErrors(container), form.matches(':invalid')]).to.eql([[], true]);
    fire(field('name'), 'compositionend');
    await settle();
    expect(inlineErrors(container)).to.eql(['Use kana']);
  });

  it('gets none at a pause in typing either', async () => {
    const { container, field, wrapper } = await mount(KANA, {
      wrapper: 'show-on="input" typing-delay="0"',
    });
    const ends = record(wrapper, 'typing-end');
    await compose(field('name'), 'k');
    await until(() => ends.length);
    expect(inlineErrors(container)).to.eql([]);
  });

  it('holds nothing back once its field is removed', async () => {
    const { container, field } = await mount(KANA + input('Email', 'type="email"'));
    await compose(field('other'), 'k');
    field('other').remove();
    await edit(field('name'), 'k');
    await edit(field('email'), '');
    expect(inlineErrors(container)).to.eql(['Use kana']);
  });
});
