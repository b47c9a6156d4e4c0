import { expect } from '@open-wc/testing';
import {
  blamed,
  inlineErrors,
  logged,
  messages,
  mount,
  record,
  settle,
} from '../../support/form.js';
import { nextTask, press, type } from '../../support/page.js';
import { byHand, holdTimers, reaches } from './support.js';

const UNCHECKED = 'Name could not be checked. Try again';

async function mountChecked(rule = {}, check = byHand()) {
  const mounted = await mount('<label>Name <input name="name"></label><input name="other">', {
    rules: [{ for: 'name', check, ...rule }],
  });
  return { ...mounted, name: mounted.field('name'), calls: check.calls };
}
const asked = (calls) => calls.map(({ value }) => value);

describe('an async check', () => {
  it('keeps the form invalid from the keystroke until it passes, and blames no field', async () => {
    const { wrapper, form, name, calls } = await mountChecked();
    await type(name, 'a');
    expect(form.matches(':invalid')).to.equal(true);
    expect(wrapper.matches(':invalid:state(validating)')).to.equal(true);
    expect([blamed(form), wrapper.errors, name.dataset.status]).to.eql([[], [], 'validating']);
    expect(wrapper.validationMessage).to.equal('Wait while your answers are checked');

    await calls[0].resolve(true);
    expect(form.matches(':valid')).to.equal(true);
    expect(wrapper.matches(':valid:not(:state(validating))')).to.equal(true);
  });

  it('shows a failure that comes after the field was left', async () => {
    const { form, name, calls } = await mountChecked();
    await type(name, 'a');
    await press('Tab');
    await calls[0].resolve('Taken');
    expect([inlineErrors(form), blamed(form)]).to.eql([['Taken'], ['name']]);
    expect(document.activeElement.name).to.equal('other');
  });

  it('is not asked about an empty field, or one that misses a criterion', async () => {
    const { wrapper, name, calls } = await mountChecked({ minlength: 2 });
    name.value = 'a';
    expect([calls, wrapper.matches(':state(validating)')]).to.eql([[], false]);
  });

  it('runs after the one before it in a list has passed', async () => {
    const [first, second] = [byHand(), byHand()];
    const { wrapper, name } = await mountChecked({}, [first, second]);
    name.value = 'a';
    expect(second.calls).to.eql([]);
    await first.calls[0].resolve();
    await second.calls[0].resolve('No');
    expect(messages(wrapper)).to.eql(['No']);
  });

  it('does not hold the form back when it is only a warning', async () => {
    const { wrapper, form, name, calls } = await mountChecked({ severity: 'warning' });
    name.value = 'a';
    expect(form.checkValidity()).to.equal(true);
    await calls[0].resolve('Unusual');
    expect(wrapper.warnings.map(({ message }) => message)).to.eql(['Unusual']);
  });

  describe('with a debounce', () => {
    it('is pending at once, and asked only about the last value', async () => {
      const timers = holdTimers(250);
      const { form, name, calls } = await mountChecked({ debounce: 250 });
      await type(name, 'abc');
      expect([calls, form.checkValidity(), timers.held.size]).to.eql([[], false, 1]);
      await timers.fire();
      expect(asked(calls)).to.eql(['abc']);
    });

    it('is never asked if the field is emptied in time', async () => {
      const timers = holdTimers(250);
      const { form, name, calls } = await mountChecked({ debounce: 250 });
      name.value = 'a';
      name.value = '';
      await timers.fire();
      expect([calls, form.checkValidity()]).to.eql([[], true]);
    });

    it('is asked at once by validate()', async () => {
      const { wrapper, name, calls } = await mountChecked({ debounce: 60_000 });
      name.value = 'a';
      const isValid = wrapper.validate();
      await calls[0].resolve(true);
      expect(await isValid).to.equal(true);
    });
  });

  describe('that is no longer wanted', () => {
    const causes = {
      'its field is emptied': ({ name }) => (name.value = ''),
      'its field is disabled': ({ name }) => (name.disabled = true),
      'its field is removed': ({ name }) => name.remove(),
      'its rule is removed': ({ wrapper }) => (wrapper.rules = []),
      'the form is reset': ({ form }) => form.reset(),
      'the wrapper is removed': ({ wrapper, form }) => wrapper.replaceWith(form),
    };
    for (const [cause, act] of Object.entries(causes)) {
      it(`is aborted, and its answer dropped, when ${cause}`, async () => {
        const mounted = await mountChecked();
        const { form, name, calls } = mounted;
        name.value = 'a';
        act(mounted);
        await settle();
        expect(calls[0].context.signal.aborted).to.equal(true);
        await calls[0].resolve('Taken');
        expect(form.checkValidity()).to.equal(true);
      });
    }

    it('cannot overrule a later one, whichever answers first', async () => {
      const { wrapper, name, calls } = await mountChecked();
      for (const value of ['a', 'b', 'c']) name.value = value;
      expect(calls.map(({ context }) => context.signal.aborted)).to.eql([true, true, false]);
      await calls[0].resolve(true);
      expect(wrapper.checkValidity()).to.equal(false);
      await calls[2].resolve('Taken');
      await calls[1].resolve(true);
      expect(messages(wrapper)).to.eql(['Taken']);
    });

    it('rejects without any noise', async () => {
      const { wrapper, name, calls } = await mountChecked();
      const reports = record(wrapper, 'rule-error');
      name.value = 'a';
      name.value = 'b';
      await calls[0].reject(calls[0].context.signal.reason);
      expect([reports, logged.error, wrapper.errors]).to.eql([[], [], []]);
    });

    it('lets validate() end with false when the wrapper is removed', async () => {
      const { wrapper, name } = await mountChecked();
      name.value = 'a';
      const isValid = wrapper.validate();
      wrapper.remove();
      expect(await isValid).to.equal(false);
    });
  });

  describe('that gives no verdict', () => {
    it('fails with "could not be checked" when it throws, and fires rule-error', async () => {
      const { wrapper, name, calls } = await mountChecked();
      const reports = record(wrapper, 'rule-error');
      const error = new Error('Offline');
      name.value = 'a';
      await calls[0].reject(error);
      expect(wrapper.errors).to.eql([{ message: UNCHECKED, code: 'unchecked', fields: ['name'] }]);
      expect(reports.map((report) => [report.error, report.field])).to.eql([[error, name]]);
      expect(logged.error.splice(0)).to.eql(['Offline']);
    });

    it('is aborted after 30 s, and what it says later is dropped', async () => {
      const timers = holdTimers(30_000);
      const { wrapper, name, calls } = await mountChecked();
      name.value = 'a';
      await timers.fire();
      expect(calls[0].context.signal.aborted).to.equal(true);
      await calls[0].resolve(true);
      expect(messages(wrapper)).to.eql([UNCHECKED]);
      expect(logged.error.splice(0)).to.eql(['The check "check" took over 30 s']);
    });

    it('ends the submit that was waiting when its time runs out', async () => {
      const timers = holdTimers(30_000);
      const { wrapper, form, name } = await mountChecked();
      name.value = 'a';
      form.requestSubmit();
      await timers.fire();
      await reaches(wrapper, 'invalid');
      expect(inlineErrors(form)).to.eql([UNCHECKED]);
      expect(logged.error.splice(0)).to.have.length(1);
    });

    it('is asked again when the same value comes back', async () => {
      const { name, calls } = await mountChecked();
      name.value = 'a';
      await calls[0].reject(new Error('Offline'));
      name.value = '';
      name.value = 'a';
      expect(asked(calls)).to.eql(['a', 'a']);
      expect(logged.error.splice(0)).to.eql(['Offline']);
    });
  });

  it('leaves no timer behind once it has answered or been aborted', async () => {
    const timers = holdTimers(30_000);
    const { name, calls } = await mountChecked();
    name.value = 'a';
    name.value = 'b';
    expect(timers.held.size).to.equal(1);
    await calls[1].resolve();
    expect(timers.held.size).to.equal(0);
  });

  describe('while text is being composed', () => {
    const compose = (field, type) =>
      field.dispatchEvent(new CompositionEvent(`composition${type}`, { bubbles: true }));

    it('is not asked until the text is finished', async () => {
      const { form, name, calls } = await mountChecked();
      compose(name, 'start');
      name.value = 'に';
      name.value = '日本';
      await nextTask();
      expect([calls, form.checkValidity()]).to.eql([[], false]);
      compose(name, 'end');
      await settle();
      expect(asked(calls)).to.eql(['日本']);
    });

    it('is held back though it answers some values at once', async () => {
      const ask = byHand();
      const { name } = await mountChecked({}, (value) => value.length > 1 && ask(value));
      name.value = 'ab';
      name.value = 'a';
      compose(name, 'start');
      name.value = 'aに';
      expect(asked(ask.calls)).to.eql(['ab']);
    });
  });
});
