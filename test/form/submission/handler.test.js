import { expect } from '@open-wc/testing';
import {
  inlineErrors,
  logged,
  mount,
  page,
  part,
  partText,
  record,
  settle,
} from '../../support/form.js';
import { click, press, type, until } from '../../support/page.js';
import { byHand, posts, reaches, statuses } from './support.js';

const FAILED = 'The form could not be sent. Try again';
const FIELDS = '<input name="a" value="x" required><input name="b">';

async function mountHandled(html = FIELDS, options) {
  const mounted = await mount(html, options);
  const { calls } = (mounted.wrapper.submitHandler = byHand());
  return { ...mounted, calls };
}

const statesOf = (wrapper) =>
  ['submitting', 'submitted', 'failed'].filter((state) => wrapper.matches(`:state(${state})`));

describe('a submitHandler', () => {
  it('is given the data and the button, in place of the browser', async () => {
    const { field, calls, endpoint } = await mountHandled(
      `${FIELDS}<button name="as" value="draft">Draft</button>`,
    );
    await click(field('as'));
    const [{ value, context }] = calls;
    expect(Object.fromEntries(value)).to.eql({ a: 'x', b: '', as: 'draft' });
    expect([context.submitter, context.signal.aborted]).to.eql([field('as'), false]);
    expect(await posts(endpoint)).to.eql([]);
  });

  it('has its message scrolled into view, and leaves the focus', async () => {
    const { wrapper, field } = await mount(`${FIELDS}<div style="height: 300vh"></div>`);
    wrapper.submitHandler = () => ({ ok: false });
    await click(field('a'));
    await press('Enter');
    await reaches(wrapper, 'failed');
    const { top, bottom } = part(wrapper, 'status').getBoundingClientRect();
    expect(top).to.be.above(0);
    expect(bottom).to.be.below(innerHeight + 1);
    expect(document.activeElement).to.equal(field('a'));
  });

  it('fails with a clear error if it is no function', async () => {
    const { wrapper, form } = await mount(FIELDS);
    wrapper.submitHandler = '/send';
    form.requestSubmit();
    await reaches(wrapper, 'failed');
    expect(logged.error.splice(0)).to.eql(['submitHandler must be a function']);
  });

  it('is not called for an invalid form, unless validation is waived', async () => {
    const { form, $, calls } = await mountHandled(
      '<input name="a" required><button formnovalidate>Draft</button>',
    );
    form.requestSubmit();
    expect(calls).to.eql([]);
    await click($('[formnovalidate]'));
    expect(calls).to.have.length(1);
  });

  it('is called once after the checks that a submit waited for', async () => {
    const check = byHand();
    const { wrapper, button, calls } = await mountHandled(FIELDS, { rules: [{ for: 'a', check }] });
    await click(button);
    await click(button);
    await check.calls[0].resolve();
    await reaches(wrapper, 'submitting');
    expect(calls.map(({ context }) => context.submitter)).to.eql([button]);
  });

  it('sends one at a time, and again once it has finished', async () => {
    const { form, $, button, calls } = await mountHandled(
      `${FIELDS}<button formnovalidate>Draft</button>`,
    );
    const submits = record(form, 'submit');
    await click(button);
    await click(button);
    await click($('[formnovalidate]'));
    expect([calls.length, submits.length]).to.eql([1, 1]);
    await calls[0].resolve();
    await click(button);
    expect(calls).to.have.length(2);
  });

  it('comes after the form’s own listeners, which may fill in a field', async () => {
    const { form, field, button, calls } = await mountHandled();
    form.addEventListener('submit', () => (field('b').value = 'token'));
    await click(button);
    expect(calls[0].value.get('b')).to.equal('token');
  });

  it('is not called when one of them cancels the submit', async () => {
    const { form, button, calls } = await mountHandled();
    form.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await click(button);
    expect(calls).to.eql([]);
    await click(button);
    expect(calls).to.have.length(1);
  });

  it('has cancelled the event by the time that it bubbles, so Turbo keeps out', async () => {
    const { container, form } = await mountHandled();
    let wasCancelled;
    container.addEventListener('submit', (event) => (wasCancelled = event.defaultPrevented));
    form.requestSubmit();
    expect(wasCancelled).to.equal(true);
  });

  it('leaves a dialog’s Cancel button to close the dialog, even while it sends', async () => {
    const { wrapper, form, $ } = await page(`<dialog><formidable-form><form>${FIELDS}
      <button formmethod="dialog" formnovalidate>Cancel</button></form></formidable-form></dialog>`);
    const { calls } = (wrapper.submitHandler = byHand());
    for (const sent of [0, 1]) {
      $('dialog').show();
      if (sent) form.requestSubmit();
      await click($('button'));
      expect([$('dialog').open, calls.length]).to.eql([false, sent]);
    }
  });

  it('is aborted, and its result dropped, when the wrapper is removed', async () => {
    const { container, wrapper, form, calls } = await mountHandled();
    form.requestSubmit();
    wrapper.remove();
    expect(calls[0].context.signal.aborted).to.equal(true);
    container.append(wrapper);
    await calls[0].reject(calls[0].context.signal.reason);
    expect([wrapper.status, statesOf(wrapper), logged.error]).to.eql(['idle', [], []]);
  });

  it('may reset the form, and still have its message shown', async () => {
    const { wrapper, form, field } = await mount(FIELDS);
    wrapper.submitHandler = () => (form.reset(), { ok: true, message: 'Thanks' });
    field('b').value = 'y';
    form.requestSubmit();
    await reaches(wrapper, 'submitted');
    expect([field('b').value, partText(wrapper, 'status')]).to.eql(['', 'Thanks']);
  });

  it('may call setErrors itself', async () => {
    const { wrapper, form } = await mount(FIELDS);
    wrapper.submitHandler = () => (wrapper.setErrors({ b: 'No' }), { ok: false });
    form.requestSubmit();
    await reaches(wrapper, 'failed');
    expect([inlineErrors(form), partText(wrapper, 'status')]).to.eql([['No'], '']);
  });
});

describe('the result of a submitHandler', () => {
  const results = {
    nothing: [undefined, 'submitted', ''],
    null: [null, 'submitted', ''],
    'something that is no result': ['<p>Done</p>', 'submitted', ''],
    '{ ok: true, message }': [{ ok: true, message: '<b>Hi</b>' }, 'submitted', '<b>Hi</b>'],
    '{ errors } with none in it': [{ errors: { a: null, b: [] } }, 'submitted', ''],
    false: [false, 'failed', FAILED],
    '{ ok: false }': [{ ok: false }, 'failed', FAILED],
    '{ valid: false }': [{ valid: false, errors: [] }, 'failed', FAILED],
    '{ ok: false, message }': [{ ok: false, message: 'Closed' }, 'failed', 'Closed'],
    '{ errors }': [{ errors: { b: 'No' } }, 'failed', '', ['No']],
    '{ ok: false, message, errors }': [
      { ok: false, message: 'Closed', errors: { b: 'No', '*': 'Sold out' } },
      'failed',
      'Closed\nSold out',
      ['No'],
    ],
  };
  for (const [kind, [result, status, message, errors = []]] of Object.entries(results)) {
    it(`makes the status ${status} when it is ${kind}`, async () => {
      const { wrapper, form, calls } = await mountHandled();
      form.requestSubmit();
      await calls[0].resolve(result);
      expect([wrapper.status, statesOf(wrapper)]).to.eql([status, [status]]);
      expect([partText(wrapper, 'status'), inlineErrors(form)]).to.eql([message, errors]);
    });
  }

  const faults = {
    throws: [() => JSON.parse('{'), SyntaxError],
    rejects: [() => Promise.reject(new RangeError('Offline')), RangeError],
    'gives errors of no known shape': [() => ({ ok: false, errors: 'No' }), TypeError],
  };
  for (const [how, [handler, kind]] of Object.entries(faults)) {
    it(`is a logged failure that keeps what was typed when the handler ${how}`, async () => {
      const { wrapper, form, field } = await mount(FIELDS);
      const events = record(wrapper, 'status-change');
      wrapper.submitHandler = handler;
      field('b').value = 'typed';
      form.requestSubmit();
      await reaches(wrapper, 'failed');
      expect([partText(wrapper, 'status'), field('b').value]).to.eql([FAILED, 'typed']);
      expect(events.at(-1).result.error).to.be.instanceOf(kind);
      expect(logged.error.splice(0)).to.have.length(1);
    });
  }

  it('takes the focus to its first error, or to one of the whole form', async () => {
    const { wrapper, form, calls } = await mountHandled();
    form.requestSubmit();
    await calls[0].resolve({ errors: { b: 'No', a: 'No' } });
    expect(document.activeElement.name).to.equal('a');
    form.requestSubmit();
    await calls[1].resolve({ errors: { '*': 'Sold out' } });
    expect(wrapper.shadowRoot.activeElement).to.equal(part(wrapper, 'status'));
  });

  it('says nothing of a field that was edited while it was on its way', async () => {
    const { form, field, calls } = await mountHandled();
    form.requestSubmit();
    await type(field('a'), 'y');
    await calls[0].resolve({ errors: { a: 'Stale', b: 'No' } });
    expect(inlineErrors(form)).to.eql(['No']);
  });
});

describe('the status', () => {
  it('goes through each step, with the data and then the result', async () => {
    const { container, wrapper, form, calls } = await mountHandled();
    const events = record(container, 'status-change');
    form.requestSubmit();
    expect([wrapper.status, statesOf(wrapper)]).to.eql(['submitting', ['submitting']]);
    await calls[0].resolve({ ok: true, data: 7 });
    expect(events.map(({ status, formData, result }) => [status, formData, result])).to.eql([
      ['validating', undefined, undefined],
      ['valid', undefined, undefined],
      ['submitting', calls[0].value, undefined],
      ['submitted', calls[0].value, { ok: true, data: 7 }],
    ]);
  });

  it('tells of each refused attempt, and of no question', async () => {
    const { wrapper, form } = await mount('<input name="a" required>');
    const seen = statuses(wrapper);
    form.checkValidity();
    form.reportValidity();
    await wrapper.validate();
    form.requestSubmit();
    form.requestSubmit();
    expect(seen).to.eql(['validating', 'invalid', 'validating', 'invalid']);
  });

  it('stays submitting through an edit, a reset and a click on the now invalid form', async () => {
    const { wrapper, form, field, button } = await mountHandled();
    form.requestSubmit();
    const seen = statuses(wrapper);
    form.reset();
    field('a').value = '';
    await click(button);
    expect([wrapper.status, seen]).to.eql(['submitting', []]);
  });

  const edit = ({ field }) => (field('b').value = 'y');
  const reset = ({ form }) => form.reset();
  const afterwards = {
    'an edit, which takes news of a success away': [true, edit, ''],
    'an edit, which leaves news of a failure': [false, edit, 'News'],
    'a reset, which takes any news away': [false, reset, ''],
  };
  for (const [cause, [ok, act, message]] of Object.entries(afterwards)) {
    it(`is idle again after ${cause}`, async () => {
      const mounted = await mountHandled();
      const { wrapper, form, calls } = mounted;
      form.requestSubmit();
      await calls[0].resolve({ ok, message: 'News' });
      act(mounted);
      await settle();
      expect([wrapper.status, statesOf(wrapper)]).to.eql(['idle', []]);
      expect(partText(wrapper, 'status')).to.equal(message);
    });
  }
});

describe('a form that is submitted at each key', () => {
  it('tells of each status before the handler runs', async () => {
    const { wrapper, form, field } = await mount('<input name="a">');
    const heard = [];
    wrapper.submitHandler = () => void heard.push('the handler');
    wrapper.addEventListener('status-change', ({ status }) => heard.push(status));
    form.addEventListener('input', () => form.requestSubmit());
    await type(field('a'), 'x');
    await until(() => heard.includes('submitted'));
    expect(heard).to.eql(['validating', 'valid', 'submitting', 'the handler', 'submitted']);
  });
});
