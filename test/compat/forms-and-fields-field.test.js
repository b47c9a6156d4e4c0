// Each option and callback of a forms-and-fields `Field`, in our spelling.
import { expect, fixture } from '@open-wc/testing';
import { defineMessages } from 'formidable-form';
import { inlineErrors, logged, mount, record } from '../support/form.js';
import { choose, nextTask, press, type, until } from '../support/page.js';

const MAIL = '<label>Mail <input name="mail"></label>';
const statusOf = ({ status, message }) => [status, message];

describe('a forms-and-fields Field, in our spelling', () => {
  it('is required and then isEmail, with a message for each and for a valid value', async () => {
    const { wrapper, form } = await mount(`${MAIL}
      <form-rule for="mail" required check="isEmail" message-required="Needed"
        message-is-email="Not mail" message-valid="Good"></form-rule>`);
    const results = record(wrapper, 'field-status-change');
    for (const value of ['', 'al', 'al@example.com']) {
      form.elements.mail.value = value;
      await wrapper.validate('mail');
    }
    expect(results.map(statusOf).filter(([status]) => status !== 'validating')).to.eql([
      ['invalid', 'Needed'],
      ['invalid', 'Not mail'],
      ['valid', 'Good'],
    ]);
    expect(form.querySelector('label').nextElementSibling.textContent).to.equal('Good');
  });

  it('is found by a selector, outside any form, until it is let go', async () => {
    const wrapper = await fixture(`<formidable-form>
      <input class="js-code"><form-rule for find=".js-code" required message="Code?"></form-rule>
    </formidable-form>`);
    const input = wrapper.querySelector('input');
    expect(await wrapper.validate()).to.equal(false);
    expect(inlineErrors(wrapper)).to.eql(['Code?']);
    wrapper.querySelector('form-rule').disabled = true;
    await until(() => input.validity.valid && !inlineErrors(wrapper).length);
  });

  it('has one default message, and messages that every field shares', async () => {
    defineMessages('en-NZ', { required: 'Missing' });
    const { wrapper } = await mount(`<p lang="en-NZ"><input name="a"><input name="b">
      <form-rule for="a" required></form-rule>
      <form-rule for="b" required message="Wrong"></form-rule>`);
    expect(wrapper.errors.map(({ message }) => message)).to.eql(['Missing', 'Wrong']);
  });

  it('gives validator.js its parameters', async () => {
    const { wrapper, form } = await mount(`${MAIL}<form-rule for="mail" check="isEmail"
      options='{"isEmail": [{"allow_utf8_local_part": false}]}'></form-rule>`);
    form.elements.mail.value = 'zoë@example.com';
    expect(await wrapper.validate()).to.equal(false);
    form.elements.mail.value = 'zoe@example.com';
    expect(await wrapper.validate()).to.equal(true);
  });

  it('takes a function or an object, with a promised result and its message and data', async () => {
    const check = [
      async (value) => ({ valid: value !== 'al', message: 'Taken', data: { try: 'al2' } }),
      { validate: () => ({ valid: true, message: 'Free', data: { rank: 1 } }) },
    ];
    const { wrapper, form } = await mount(MAIL, { rules: [{ for: 'mail', check }] });
    const results = record(wrapper, 'field-status-change');
    const lastResult = async (value) => {
      form.elements.mail.value = value;
      await wrapper.validate('mail');
      const { field, status, message, data } = results.at(-1);
      return [field.name, status, message, data];
    };
    expect(await lastResult('al')).to.eql(['mail', 'invalid', 'Taken', { try: 'al2' }]);
    expect(await lastResult('bo')).to.eql(['mail', 'valid', 'Free', { rank: 1 }]);
  });

  it('trims unless told not to', async () => {
    const { wrapper } = await mount(`<input name="a" value=" 1 "><input name="b" value=" 1 ">
      <form-rule for="a" pattern="1"></form-rule>
      <form-rule for="b" pattern="1" no-trim></form-rule>`);
    expect(wrapper.errors.map(({ fields }) => fields)).to.eql([['b']]);
  });

  it('keeps a result until the value changes, unless told not to', async () => {
    const calls = { kept: 0, fresh: 0 };
    const check = (_value, { field }) => void calls[field.name]++;
    const { wrapper } = await mount('<input name="kept" value="x"><input name="fresh" value="x">', {
      rules: [
        { for: 'kept', check },
        { for: 'fresh', check, noCache: true },
      ],
    });
    await wrapper.validate();
    await wrapper.validate('fresh');
    expect(calls).to.eql({ kept: 1, fresh: 3 });
  });

  it('tells of an error at a submit, on a change or while typing, as each field asks', async () => {
    const rules = ['submit', 'change', 'input'].map((showOn) => ({
      for: showOn,
      minlength: 2,
      message: showOn,
      showOn,
    }));
    const controls = rules.map((rule) => `<input name="${rule.for}">`).join('');
    const { wrapper, form } = await mount(controls, { rules });
    wrapper.typingDelay = 20;
    for (const input of form.querySelectorAll('input')) await type(input, 'x');
    await until(() => inlineErrors(form).includes('input'));
    expect(inlineErrors(form)).to.eql(['change', 'input']);
    await wrapper.validate();
    expect(inlineErrors(form)).to.eql(['submit', 'change', 'input']);
  });

  it('says when typing starts and ends, and when the value has changed', async () => {
    const { wrapper, form } = await mount(`${MAIL}<input>`);
    wrapper.typingDelay = 60_000;
    const events = [];
    for (const name of ['typing-start', 'typing-end', 'change']) {
      wrapper.addEventListener(name, ({ target }) => events.push(`${name} ${target.value}`));
    }
    await type(form.elements.mail, 'ab');
    expect(events).to.eql(['typing-start a']);
    await press('Tab');
    expect(events).to.have.members(['typing-start a', 'typing-end ab', 'change ab']);
  });

  it('has a typing delay of its own', async () => {
    const { wrapper, form } = await mount(MAIL, { rules: [{ for: 'mail', typingDelay: 20 }] });
    wrapper.typingDelay = 60_000;
    const ended = record(wrapper, 'typing-end');
    await type(form.elements.mail, 'a');
    await until(() => ended.length);
    expect(ended[0].field).to.equal(form.elements.mail);
  });

  it('is validating, then valid or invalid, on its wrapper, and nothing after a reset', async () => {
    let answer;
    const check = () => new Promise((resolve) => (answer = resolve));
    const { wrapper, form } = await mount(`<p data-field-wrapper>${MAIL}</p>`, {
      rules: [{ for: 'mail', check }],
    });
    const statuses = [];
    wrapper.addEventListener('field-status-change', ({ status }) =>
      statuses.push([status, form.querySelector('p').dataset.status]),
    );
    for (const verdict of [false, true]) {
      await type(form.elements.mail, 'a');
      const validated = wrapper.validate('mail');
      answer(verdict);
      await validated;
    }
    form.reset();
    await nextTask();
    const expected = ['validating', 'invalid', 'validating', 'valid', undefined];
    expect(statuses).to.eql(expected.map((status) => [status, status]));
  });

  it('reports a validator that throws, with its field', async () => {
    const error = new Error('Offline');
    const { wrapper, form } = await mount(MAIL, {
      rules: [{ for: 'mail', check: () => Promise.reject(error) }],
    });
    const reports = record(wrapper, 'rule-error');
    form.elements.mail.value = 'al';
    await until(() => reports.length);
    expect(reports[0]).to.include({ error, field: form.elements.mail });
    expect(logged.error.splice(0)).to.eql(['Offline']);
  });

  it('is one field for the radios of a name', async () => {
    const { wrapper, form } = await mount(`
      <input type="radio" name="side" value="l"><input type="radio" name="side" value="r">
      <form-rule for="side" required message="Which?"></form-rule>`);
    await wrapper.validate();
    expect(inlineErrors(form)).to.eql(['Which?']);
    form.elements.side[1].click();
    expect(form.checkValidity()).to.equal(true);
  });

  it('judges each of a group of one name alone, one added later too', async () => {
    const { wrapper, form } = await mount(`<input name="stop" value="x"><input name="stop">
      <form-rule for="stop" required></form-rule>`);
    form.append(Object.assign(document.createElement('input'), { name: 'stop' }));
    expect(wrapper.errors.map(({ fields }) => fields)).to.eql([['stop.1'], ['stop.2']]);
  });

  it('has the file rules, and placeholders for their messages', async () => {
    const { wrapper, form } = await mount(`<input type="file" name="pics" multiple>
      <form-rule for="pics" accept="image/jpg" max-size="1 KiB" max-files="2"
        message-accept="{file} is {fileType}, not {accept}"
        message-max-size="{file} is {fileSize}, over {maxSize}"
        message-max-files="Over {maxFiles}"></form-rule>
      <form-rule for="pics" accept=".jpg,.png" message="{file} is not {accept}"></form-rule>`);
    const file = (name, size = 1, type = 'image/jpeg') =>
      new File(['x'.repeat(size)], name, { type });
    const messagesFor = (...files) => {
      choose(form.elements.pics, ...files);
      return wrapper.errors.map(({ message }) => message.replaceAll('\u00a0', ' '));
    };
    expect(messagesFor(file('a.jpg', 1024))).to.eql([]);
    expect(messagesFor(file('a.jpg', 1536))).to.eql(['a.jpg is 1.5 KiB, over 1 KiB']);
    expect(messagesFor(file('a.png', 1, 'image/png'))).to.eql(['a.png is image/png, not .jpg']);
    expect(messagesFor(file('a.jfif'))).to.eql(['a.jfif is not .jpg or .png']);
    expect(messagesFor(file('a.jpg'), file('b.jpg'), file('c.jpg'))).to.eql(['Over 2']);
  });
});
