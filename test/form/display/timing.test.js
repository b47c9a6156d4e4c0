import { expect } from '@open-wc/testing';
import { inlineErrors, mount, partText, record, settle } from '../../support/form.js';
import { click, press, type, until } from '../../support/page.js';
import { attempt, choices, edit, editAndLeave, input } from './support.js';

const EMAIL = input('Email', 'type="email" required');
const NOT_EMAIL = 'Enter Email in a format like name@example.com';
const PAIR = `${input('Password')}${input('Repeat')}${input('Other')}`;
const MISMATCH = 'Make Repeat match Password';

describe('show-on="change"', () => {
  it('shows nothing of an untouched form, nor of a field that is only passed through', async () => {
    const { container, field } = await mount(EMAIL);
    await click(field('email'));
    await press('Tab');
    expect(inlineErrors(container)).to.eql([]);
    expect(field('email').dataset.status).to.equal(undefined);
  });

  it('shows an error once its field is changed and left, and no other', async () => {
    const { container, field } = await mount(EMAIL + input('Name', 'required'));
    await type(field('email'), 'a');
    expect(inlineErrors(container)).to.eql([]);
    await press('Tab');
    expect(inlineErrors(container)).to.eql([NOT_EMAIL]);
  });

  it('keeps a shown field live at each key', async () => {
    const { container, field } = await mount(EMAIL);
    await editAndLeave(field('email'), 'a@');
    await type(field('email'), 'b');
    expect(inlineErrors(container)).to.eql([]);
    await press('Backspace');
    expect(inlineErrors(container)).to.eql([NOT_EMAIL]);
  });

  it('does not show a value that a script sets', async () => {
    const { container, field } = await mount(EMAIL);
    field('email').value = 'a';
    await settle();
    expect(inlineErrors(container)).to.eql([]);
  });

  it('shows a field that autofill changes, and not the one that the person is in', async () => {
    const { container, field } = await mount(EMAIL + input('Zip', 'pattern="\\d+"'));
    await edit(field('email'), 'a');
    field('zip').value = 'x';
    for (const name of ['input', 'change']) {
      field('zip').dispatchEvent(new Event(name, { bubbles: true }));
    }
    await settle();
    expect(inlineErrors(container)).to.eql(['Enter Zip in the format asked for']);
  });

  it('waits until the person tabs out of a group', async () => {
    const { field, rule } = await mount(`${PAIR}<form-rule equal="password repeat"></form-rule>`);
    await type(field('password'), 'a');
    await press('Tab');
    await type(field('repeat'), 'b');
    expect(partText(rule, 'message')).to.equal('');
    await press('Tab');
    expect(partText(rule, 'message')).to.equal(MISMATCH);
    await edit(field('password'), 'b');
    expect(partText(rule, 'message')).to.equal('');
    await edit(field('password'), 'c');
    expect(partText(rule, 'message')).to.equal(MISMATCH);
  });

  it('waits until the person clicks out of a group', async () => {
    const { field, rule } = await mount(`${PAIR}<form-rule equal="password repeat"></form-rule>`);
    await type(field('password'), 'a');
    await click(field('repeat'));
    expect(partText(rule, 'message')).to.equal('');
    await click(field('other'));
    await until(() => partText(rule, 'message') === MISMATCH);
  });

  it('counts a click on the label of the next checkbox as staying in the group', async () => {
    const { $$, field, rule } = await mount(`
      ${choices('checkbox', 'days', ['Monday', 'Tuesday', 'Wednesday', 'Friday'])}${input('Other')}
      <form-rule count-of="days" at-least="3" message="Choose three"></form-rule>`);
    await click($$('label')[0]);
    await click($$('label')[1]);
    expect(partText(rule, 'message')).to.equal('');
    await click(field('other'));
    await until(() => partText(rule, 'message') === 'Choose three');
  });

  it('waits until the arrow keys are done with a radio group', async () => {
    const { container, field } = await mount(`
      ${choices('radio', 'size', ['S', 'M', 'L'])}${input('Other')}
      <form-rule for="size" pattern="S" message="Sold out"></form-rule>`);
    await click(field('size'));
    await press('ArrowDown');
    await press('ArrowDown');
    expect(inlineErrors(container)).to.eql([]);
    await press('Tab');
    expect(inlineErrors(container)).to.eql(['Sold out']);
  });
});

describe('show-on="input"', () => {
  const wrapper = 'show-on="input" typing-delay="20"';

  it('shows an error at a pause in typing', async () => {
    const { container, field } = await mount(EMAIL, { wrapper });
    await type(field('email'), 'a');
    await until(() => inlineErrors(container)[0] === NOT_EMAIL);
  });

  it('shows nothing before the pause, unless the field is left', async () => {
    const { container, field } = await mount(EMAIL, {
      wrapper: 'show-on="input" typing-delay="60000"',
    });
    await type(field('email'), 'a');
    expect(inlineErrors(container)).to.eql([]);
    await press('Tab');
    expect(inlineErrors(container)).to.eql([NOT_EMAIL]);
  });

  it('waits 1000 ms by default', async () => {
    expect((await mount(EMAIL)).wrapper.typingDelay).to.equal(1000);
  });

  it('waits for no pause after a tick', async () => {
    const { container, field } = await mount(input('Terms', 'type="checkbox" required checked'), {
      wrapper: 'show-on="input" typing-delay="60000"',
    });
    await click(field('terms'));
    await until(() => inlineErrors(container)[0] === 'Select “Terms”');
  });

  it('can be set, with its delay, on one rule', async () => {
    const { container, field, rule } = await mount(
      `${PAIR}<form-rule equal="password repeat" show-on="input" typing-delay="0"></form-rule>
      <form-rule for="repeat" minlength="8"></form-rule>`,
      { wrapper: 'typing-delay="60000"' },
    );
    await edit(field('repeat'), 'a');
    await until(() => partText(rule, 'message') === MISMATCH);
    expect(inlineErrors(container)).to.eql([]);
  });

  it("times a field's native constraints by its for rule", async () => {
    const { container, field } = await mount(
      `${EMAIL}<form-rule for="email" maxlength="50" show-on="input" typing-delay="0"></form-rule>`,
    );
    await edit(field('email'), 'a');
    await until(() => inlineErrors(container)[0] === NOT_EMAIL);
  });
});

describe('show-on="submit"', () => {
  it('waits for the attempt, and is live from then on', async () => {
    const { container, field, button } = await mount(EMAIL, { wrapper: 'show-on="submit"' });
    await editAndLeave(field('email'), 'a');
    expect(inlineErrors(container)).to.eql([]);
    await click(button);
    expect(inlineErrors(container)).to.eql([NOT_EMAIL]);
    await edit(field('email'), '');
    expect(inlineErrors(container)).to.eql(['Fill in Email']);
  });

  it('on one rule, neither shows its error nor calls the field valid', async () => {
    const { container, field, form } = await mount(`${input('Name')}
      <form-rule for="name" maxlength="9"></form-rule>
      <form-rule none-of="name" pattern="[a-z]+" show-on="submit" message="Letters"></form-rule>`);
    const group = container.querySelector('[none-of]');
    await editAndLeave(field('name'), '1');
    expect([partText(group, 'message'), field('name').dataset.status]).to.eql(['', undefined]);
    await attempt(form);
    expect(partText(group, 'message')).to.equal('Letters');
  });
});

describe('after an attempt', () => {
  it('leaves a field that is added later alone', async () => {
    const { container, form } = await mount(EMAIL);
    await attempt(form);
    form.insertAdjacentHTML('afterbegin', input('Name', 'required'));
    await settle();
    expect(inlineErrors(container)).to.eql(['Fill in Email']);
  });

  it('carries on showing a group whose rule is reworded', async () => {
    const { form, rule } = await mount(`${PAIR}<form-rule none-of="password repeat"></form-rule>`);
    await attempt(form);
    rule.setAttribute('message', 'One of them');
    await settle();
    expect(partText(rule, 'message')).to.equal('One of them');
  });

  it('a reset takes everything away, and the form is untouched again', async () => {
    const { container, $, field, form, rule, wrapper } = await mount(
      `${EMAIL}${PAIR}<form-rule none-of="password repeat"></form-rule><input type="reset">`,
      { wrapper: 'summary' },
    );
    await attempt(form);
    await click($('[type=reset]'));
    await edit(field('email'), 'a');
    expect($('[aria-invalid], [aria-describedby], [data-status]')?.outerHTML).to.equal(undefined);
    expect(inlineErrors(container)).to.eql([]);
    expect([partText(rule, 'message'), partText(wrapper, 'summary')]).to.eql(['', '']);
    expect($(':state(user-invalid)')?.localName).to.equal(undefined);
  });
});

describe('a reset in the midst of typing', () => {
  it('leaves nothing to show at the pause, or when the field is left', async () => {
    const { container, field, form, wrapper } = await mount(EMAIL + input('Name'), {
      wrapper: 'show-on="input" typing-delay="50"',
    });
    const ends = record(wrapper, 'typing-end');
    form.addEventListener('keyup', () => form.reset(), { once: true });
    await type(field('email'), 'a');
    await until(() => ends.length);
    await press('Tab');
    expect(inlineErrors(container)).to.eql([]);
  });
});
