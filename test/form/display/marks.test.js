import { expect } from '@open-wc/testing';
import { FieldStatusChangeEvent, TypingEndEvent, TypingStartEvent } from 'formidable-form';
import { inlineErrors, mount, partText, record, settle } from '../../support/form.js';
import { click, press, type, until } from '../../support/page.js';
import { attempt, describers, edit, editAndLeave, heldCheck, input, texts } from './support.js';

describe('ARIA', () => {
  it("adds only our id to the page's aria-describedby, and removes only that", async () => {
    const { field, form } = await mount(
      `${input('Name', 'required aria-describedby="hint"')}<p id="hint">Hint</p><p id="tip">Tip</p>`,
    );
    const name = field('name');
    await attempt(form);
    expect([name.ariaInvalid, texts(describers(name))]).to.eql(['true', ['Hint', 'Fill in Name']]);
    name.setAttribute('aria-describedby', `${name.getAttribute('aria-describedby')} tip`);
    await edit(name, 'Al');
    expect([name.ariaInvalid, texts(describers(name))]).to.eql([null, ['Hint', 'Tip']]);
  });

  it("neither doubles nor removes a slot's id that the page has put there", async () => {
    const { field, form } = await mount(
      `${input('Name', 'required aria-describedby="slot"')}<p id="slot" data-error-for="name"></p>`,
    );
    await attempt(form);
    expect(field('name').getAttribute('aria-describedby')).to.equal('slot');
    await edit(field('name'), 'Al');
    expect(field('name').getAttribute('aria-describedby')).to.equal('slot');
  });

  it('points the members that a group blames at its rule', async () => {
    const { field, form } = await mount(
      `${input('A', 'value="1"')}${input('B')}<form-rule equal="a b"></form-rule>`,
    );
    await attempt(form);
    expect(describers(field('b')).map(({ localName }) => localName)).to.eql(['form-rule']);
    expect([field('a').ariaInvalid, field('b').ariaInvalid]).to.eql([null, 'true']);
  });

  it('has no live region at a field, and touches nothing at a key that changes no message', async () => {
    const { container, $$, field, form, wrapper, rule } = await mount(
      `<div data-field-wrapper>${input('Mail', 'type="email" value="a"')}</div>${input('Again')}
      <form-rule equal="again mail"></form-rule>`,
      { wrapper: 'summary' },
    );
    await attempt(form);
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records.map((r) => r.type)));
    for (const root of [container, wrapper.shadowRoot, rule.shadowRoot]) {
      observer.observe(root, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    }
    await type(field('mail'), 'bc');
    observer.disconnect();
    expect(changes).to.eql([]);
    expect($$('[aria-live], [role]').length).to.equal(0);
    expect(partText(wrapper, 'status')).to.equal('');
  });

  it('leaves the markup as it was once the wrapper is disconnected', async () => {
    const { field, form, wrapper } = await mount(`
      <div data-field-wrapper>${input('A', 'required aria-invalid="false"')}</div>
      ${input('B', 'required')}<p data-error-for="b"></p>${input('C')}
      <form-rule none-of="b c"></form-rule>`);
    const before = form.innerHTML.replace(' form=""', '');
    await attempt(form);
    expect(field('a').ariaInvalid).to.equal('true');
    wrapper.remove();
    expect(form.innerHTML).to.equal(before);
  });
});

describe('data-status', () => {
  it('is validating while a check runs, and then its verdict', async () => {
    const { check, answer } = heldCheck();
    const { field, wrapper } = await mount(input('Name'), { rules: [{ for: 'name', check }] });
    const state = () => [field('name').dataset.status, wrapper.matches(':state(validating)')];
    await editAndLeave(field('name'), 'a');
    expect(state()).to.eql(['validating', true]);
    await answer(false);
    expect(state()).to.eql(['invalid', false]);
    await edit(field('name'), 'ab');
    expect(state()).to.eql(['validating', true]);
    await answer(true);
    expect(state()).to.eql(['valid', false]);
  });

  it('goes on the closest [data-field-wrapper], which has the worst of its fields', async () => {
    const { $, $$, field, form } = await mount(
      `<div data-field-wrapper>${input('Day', 'required')}${input('Month', 'required')}</div>`,
    );
    await attempt(form);
    await edit(field('day'), '1');
    expect($$('[data-status]').map(({ localName }) => localName)).to.eql(['div']);
    expect($('[data-field-wrapper]').dataset.status).to.equal('invalid');
    field('month').remove();
    await settle();
    expect($('[data-field-wrapper]').dataset.status).to.equal('valid');
  });
});

describe('a warning', () => {
  const WEAK = `${input('Word', 'pattern="[a-z]*"')}
    <form-rule for="word" minlength="4" severity="warning" message="Weak"></form-rule>`;

  it('shows in a span of its own kind, and never blocks', async () => {
    const { $, field, wrapper, button, endpoint } = await mount(WEAK);
    await editAndLeave(field('word'), 'a');
    expect($('span').className).to.equal('form-warning form-warning-word form-warning-text');
    expect(texts(describers(field('word')))).to.eql(['Weak']);
    expect([field('word').dataset.status, field('word').ariaInvalid]).to.eql(['warning', null]);
    expect(wrapper.matches(':state(user-invalid)')).to.equal(false);
    await click(button);
    expect((await (await endpoint.next()).formData()).get('word')).to.equal('a');
  });

  it('gives way to an error', async () => {
    const { $$, field } = await mount(WEAK);
    await editAndLeave(field('word'), 'a');
    await edit(field('word'), 'a1');
    expect($$('span').map(({ classList }) => classList[0])).to.eql(['form-error']);
  });

  it('of a group shows in its rule', async () => {
    const { field, rule, wrapper } = await mount(
      `${input('Tel')}${input('Mail')}<form-rule none-of="tel mail" severity="warning"></form-rule>`,
    );
    wrapper.reportValidity();
    await settle();
    expect(partText(rule, 'message')).to.equal('Fill in Tel or Mail');
    expect([field('tel').dataset.status, rule.matches(':state(user-invalid)')]).to.eql([
      'warning',
      false,
    ]);
  });
});

describe('a message for a valid field', () => {
  it('shows while the field is filled and nothing is wrong with it', async () => {
    const { $$, field } = await mount(`${input('Name')}
      <form-rule for="name" minlength="2" message-valid="Hello, {value}"></form-rule>
      <form-rule for="name" maxlength="3" message="Too long"></form-rule>`);
    await editAndLeave(field('name'), 'Al');
    expect(texts($$('.form-valid.form-valid-name.form-valid-text'))).to.eql(['Hello, Al']);
    await edit(field('name'), 'Alan');
    expect(texts($$('span'))).to.eql(['Too long']);
    await edit(field('name'), '');
    expect(texts($$('span'))).to.eql([]);
  });

  it('may come from a passing verdict', async () => {
    const check = () => ({ valid: true, message: 'Free' });
    const { $$, field } = await mount(input('Name'), { rules: [{ for: 'name', check }] });
    await editAndLeave(field('name'), 'Al');
    expect(texts($$('.form-valid'))).to.eql(['Free']);
  });
});

describe(':state(user-invalid)', () => {
  it('is on the wrapper and on each rule while an error of theirs shows', async () => {
    const { $$, field, form } = await mount(`${input('A')}${input('B')}
      <form-rule id="one" for="a" required></form-rule><form-rule id="group" none-of="a b"></form-rule>`);
    const matching = () => $$(':state(user-invalid)').map((each) => each.id || each.localName);
    expect(matching()).to.eql([]);
    await attempt(form);
    expect(matching()).to.eql(['formidable-form', 'one', 'group']);
    await edit(field('b'), 'x');
    expect(matching()).to.eql(['formidable-form', 'one']);
    await edit(field('a'), 'x');
    expect(matching()).to.eql([]);
  });
});

describe('events', () => {
  it('field-status-change tells of each change to what is shown, once it is in the page', async () => {
    const check = (value) => value === 'ok' || { valid: false, message: 'No', data: 7 };
    const { container, field, form } = await mount(input('Name', 'required'), {
      rules: [{ for: 'name', check }],
    });
    const events = record(container, 'field-status-change');
    const inPage = [];
    container.addEventListener('field-status-change', () =>
      inPage.push(...inlineErrors(container)),
    );
    await attempt(form);
    for (const value of ['a', 'ab', 'ok']) await edit(field('name'), value);
    form.reset();
    await settle();
    expect(events.map(({ status, message, data }) => [status, message, data])).to.eql([
      ['invalid', 'Fill in Name', undefined],
      ['invalid', 'No', 7],
      ['valid', '', undefined],
      [undefined, '', undefined],
    ]);
    expect(inPage).to.eql(['Fill in Name', 'No']);
    expect(events[0] instanceof FieldStatusChangeEvent && events[0].field.name).to.equal('name');
  });

  it('typing-start and typing-end frame a run of keys that ends as the field is left', async () => {
    const { container, field } = await mount(input('Name') + input('Tick', 'type="checkbox"'), {
      wrapper: 'typing-delay="60000"',
    });
    const starts = record(container, 'typing-start');
    const ends = record(container, 'typing-end');
    await type(field('name'), 'ab');
    expect([starts.length, ends.length]).to.eql([1, 0]);
    await press('Tab');
    await click(field('tick'));
    expect([starts.length, ends.length]).to.eql([1, 1]);
    expect(starts[0] instanceof TypingStartEvent && starts[0].field.name).to.equal('name');
    expect(ends[0] instanceof TypingEndEvent && ends[0].field.name).to.equal('name');
  });

  it('typing-end comes at a pause, and the next key starts again', async () => {
    const { container, field } = await mount(input('Name'), { wrapper: 'typing-delay="10"' });
    const starts = record(container, 'typing-start');
    const ends = record(container, 'typing-end');
    await edit(field('name'), 'a');
    await until(() => ends.length);
    await edit(field('name'), 'ab');
    expect([starts.length, ends.length]).to.eql([2, 1]);
  });

  it('validity-change follows the verdict, shown or not', async () => {
    const { container, field } = await mount(input('Name', 'required'));
    const events = record(container, 'validity-change');
    for (const value of ['a', 'ab', '']) await edit(field('name'), value);
    expect(events.map(({ valid }) => valid)).to.eql([true, false]);
    expect(inlineErrors(container)).to.eql([]);
  });
});
