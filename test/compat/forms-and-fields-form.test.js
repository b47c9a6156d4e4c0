// Each option, callback and result of a forms-and-fields `Form`, in our spelling.
import { expect } from '@open-wc/testing';
import { inlineErrors, logged, mount, partText, record } from '../support/form.js';
import { click, nextTask, until } from '../support/page.js';

const SIGN_IN = `
  <label>Mail <input name="mail"></label><label>PIN <input name="pin" type="password"></label>
  <form-rule for="mail" required check="isEmail" message-is-email="Not mail"></form-rule>
  <form-rule for="pin" required></form-rule>`;
const FILLED = '<input name="mail" value="al@example.com">';
const ENDS = ['invalid', 'submitted', 'failed'];

/** Makes a submit attempt, and gives its `status-change` events. */
async function attempt(wrapper, submit = () => wrapper.form.requestSubmit()) {
  const events = record(wrapper, 'status-change');
  await submit();
  await until(() => ENDS.includes(events.at(-1)?.status), 'the end of the attempt');
  await wrapper.updateComplete;
  return [...events];
}
const statusesOf = (events) => events.map(({ status }) => status);

describe('a forms-and-fields Form, in our spelling', () => {
  it('signs in: field errors first, then a refusal, then a welcome', async () => {
    const { wrapper, form } = await mount(SIGN_IN);
    wrapper.submitHandler = (data) =>
      data.get('pin') === '42' ? { ok: true, message: 'Hello' } : { ok: false, message: 'Wrong' };
    const signIn = async (mail, pin) => {
      form.elements.mail.value = mail;
      form.elements.pin.value = pin;
      // While validator.js loads, a message may yet come and move the button from under the click.
      await until(() => !wrapper.matches(':state(validating)'));
      return attempt(wrapper, () => click(form.querySelector('button')));
    };

    await signIn('', '');
    expect(inlineErrors(form)).to.eql(['Fill in Mail', 'Fill in PIN']);
    await signIn('al', '1');
    expect(inlineErrors(form)).to.eql(['Not mail']);
    await signIn('al@example.com', '1');
    expect([inlineErrors(form), partText(wrapper, 'status')]).to.eql([[], 'Wrong']);
    expect(wrapper.matches(':state(failed)')).to.equal(true);
    await signIn('al@example.com', '42');
    expect(partText(wrapper, 'status')).to.equal('Hello');
    expect(wrapper.matches(':state(submitted)')).to.equal(true);
  });

  it('says before and after each validation, of a repeated attempt too', async () => {
    const { wrapper } = await mount('<input name="a" required><input name="b" value="x">');
    for (let count = 0; count < 2; count++) {
      const events = await attempt(wrapper);
      expect(statusesOf(events)).to.eql(['validating', 'invalid']);
    }
    expect(wrapper.errors.map(({ fields }) => fields)).to.eql([['a']]);
    expect(wrapper.matches(':state(user-invalid)')).to.equal(true);
  });

  it('says before a submission with its data, and after it with its result', async () => {
    const { wrapper } = await mount(FILLED);
    let wasSubmitting;
    wrapper.submitHandler = async () => {
      wasSubmitting = wrapper.matches(':state(submitting)');
      return { ok: true, data: { id: 7 } };
    };
    const events = await attempt(wrapper);
    expect(statusesOf(events)).to.eql(['validating', 'valid', 'submitting', 'submitted']);
    expect(events[2].formData.get('mail')).to.equal('al@example.com');
    expect(events[3].result).to.eql({ ok: true, data: { id: 7 } });
    expect(wasSubmitting).to.equal(true);
  });

  it('takes a submit function that throws for a failure, and logs the error', async () => {
    const { wrapper } = await mount(FILLED);
    const error = new Error('Offline');
    wrapper.submitHandler = () => Promise.reject(error);
    expect((await attempt(wrapper)).at(-1).result).to.eql({ ok: false, error });
    expect(logged.error.splice(0)).to.eql(['Offline']);
  });

  it('shows an invalid result at a field, at one of a group and for the form', async () => {
    const { wrapper, form } = await mount(`${FILLED}<input name="stop"><input name="stop">`);
    const invalid = { mail: 'Unknown', 'stop.1': 'Too far', '*': 'Sold out' };
    wrapper.submitHandler = () => ({ ok: false, errors: invalid, data: { left: 0 } });
    const { result } = (await attempt(wrapper)).at(-1);
    expect(result).to.eql({ ok: false, errors: invalid, data: { left: 0 } });
    expect(inlineErrors(form)).to.eql(['Unknown', 'Too far']);
    const isMarked = [...form.elements.stop].map(({ dataset }) => dataset.status === 'invalid');
    expect(isMarked).to.eql([false, true]);
    expect(partText(wrapper, 'status')).to.equal('Sold out');
  });

  it('runs its own validation once every field is valid', async () => {
    const seen = [];
    const check = async ({ a }) => seen.push(a) && 'Not today';
    const { wrapper, form } = await mount('<input name="a" required>', { rules: [{ check }] });
    await attempt(wrapper);
    form.elements.a.value = 'x';
    await attempt(wrapper);
    expect(seen).to.eql(['x']);
    expect(wrapper.errors).to.eql([{ message: 'Not today', code: 'check', fields: [] }]);
    expect(partText(wrapper, 'status')).to.equal('Not today');
  });

  it('reports its own validation’s throwing, with no field', async () => {
    const error = new Error('Offline');
    const { wrapper } = await mount(FILLED);
    const reports = record(wrapper, 'rule-error');
    wrapper.rules = [{ check: () => Promise.reject(error) }];
    await until(() => reports.length);
    expect(reports[0]).to.include({ error, field: undefined });
    expect(logged.error.splice(0)).to.eql(['Offline']);
  });

  it('says when its status is reset, by an edit or a reset', async () => {
    const { wrapper, form } = await mount('<input name="a" required>');
    for (const undo of [() => (form.elements.a.value = ' '), () => form.reset()]) {
      await attempt(wrapper);
      const events = record(wrapper, 'status-change');
      undo();
      await nextTask();
      expect(statusesOf(events)).to.eql(['idle']);
    }
  });

  it('stops listening once its wrapper is removed', async () => {
    const { wrapper, form } = await mount('<input name="a">', {
      rules: [{ for: 'a', required: true }],
    });
    expect(form.checkValidity()).to.equal(false);
    wrapper.replaceWith(form);
    expect(form.checkValidity()).to.equal(true);
  });
});
