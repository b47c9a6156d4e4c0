import { expect } from '@open-wc/testing';
import { Endpoint } from '../../support/endpoint.js';
import { inlineErrors, mount, page, record, settle } from '../../support/form.js';
import { click, press, type } from '../../support/page.js';
import { entriesOf, posts, statuses } from './support.js';

const EITHER = '<input name="a"><input name="b"><form-rule none-of="a b"></form-rule>';

let listening;
beforeEach(() => void (listening = new AbortController()));
afterEach(() => listening.abort());

/** Every `submit` that a page's listeners hear, on the form and around it, in both phases. */
function listen({ form }) {
  const heard = [];
  const { signal } = listening;
  for (const target of [document, form]) {
    for (const capture of [true, false]) {
      target.addEventListener('submit', (event) => heard.push(event), { capture, signal });
    }
  }
  return heard;
}

const ways = {
  'a click': ({ button }) => click(button),
  Enter: ({ field }) => (field('a').focus(), press('Enter')),
  'requestSubmit()': ({ form, button }) => form.requestSubmit(button),
};

describe('a submit that the browser sends', () => {
  for (const form of ['', 'novalidate']) {
    for (const [way, submit] of Object.entries(ways)) {
      it(`by ${way} in a <form ${form}> is heard once when valid, and never when not`, async () => {
        const mounted = await mount(EITHER, { form });
        const { wrapper, field, button, endpoint } = mounted;
        const heard = listen(mounted);
        const seen = statuses(wrapper);
        await submit(mounted);
        expect([heard, document.activeElement.name]).to.eql([[], 'a']);

        field('b').value = 'x';
        await settle();
        await submit(mounted);
        await endpoint.next();
        expect(await posts(endpoint)).to.eql([{ a: '', b: 'x' }]);
        expect([heard.length, new Set(heard).size]).to.eql([4, 1]);
        expect(heard[0]).to.include({
          isTrusted: true,
          defaultPrevented: false,
          submitter: button,
        });
        expect(seen).to.eql(['validating', 'invalid', 'idle', 'validating', 'valid']);
      });
    }
  }

  it('can be taken over by a listener, as htmx and Turbo do, each time it is clicked', async () => {
    const { form, button, endpoint } = await mount('<input name="a" value="x" required>');
    const submits = record(form, 'submit');
    form.addEventListener('submit', (event) => event.preventDefault());
    await click(button);
    await click(button);
    expect([submits.length, await posts(endpoint)]).to.eql([2, []]);
  });

  it('fires formdata once, as it does with no wrapper', async () => {
    const { form, button, endpoint } = await mount('<input name="a" value="x" required>');
    const events = record(form, 'formdata');
    await click(button);
    await endpoint.next();
    expect(events).to.have.length(1);
  });

  it('shows the warnings that it does not stop for', async () => {
    const { form, endpoint } = await mount('<input name="a">', {
      rules: [{ for: 'a', required: true, severity: 'warning', message: 'Better filled' }],
    });
    form.requestSubmit();
    await endpoint.next();
    expect(form.querySelector('.form-warning').textContent).to.equal('Better filled');
  });

  it('is no attempt when the page cancels the click', async () => {
    const { wrapper, form, button } = await mount('<input name="a" required>');
    button.addEventListener('click', (event) => {
      event.preventDefault();
      form.checkValidity();
    });
    await click(button);
    expect([wrapper.status, inlineErrors(form)]).to.eql(['idle', []]);
  });

  it('is judged with a value that a click listener sets', async () => {
    const { field, button, endpoint } = await mount(EITHER);
    button.addEventListener('click', () => (field('a').value = 'late'));
    await click(button);
    expect(await entriesOf(await endpoint.next())).to.include({ a: 'late' });
  });

  it('is not sent by correcting the field that had it refused', async () => {
    const { wrapper, field, button, endpoint } = await mount(EITHER);
    await click(button);
    await type(field('a'), 'x');
    await press('Tab');
    expect([await posts(endpoint), wrapper.status]).to.eql([[], 'idle']);
  });

  it('leaves another form on the page alone', async () => {
    const { wrapper } = await mount(EITHER);
    const endpoint = new Endpoint();
    const other = await page(`<form action="${endpoint.accept}"><button>Go</button></form>`);
    await click(other.button);
    await endpoint.next();
    expect(wrapper.status).to.equal('idle');
  });
});

describe('an invalid form', () => {
  const INVALID = `${EITHER}<input name="c" required>`;

  it('is let through by a formnovalidate button, and shows nothing', async () => {
    const { wrapper, form, $, endpoint } = await mount(
      `${INVALID}<button formnovalidate name="as" value="draft">Draft</button>`,
    );
    await click($('[formnovalidate]'));
    expect(await entriesOf(await endpoint.next())).to.include({ as: 'draft' });
    expect([wrapper.status, inlineErrors(form), form.checkValidity()]).to.eql(['idle', [], false]);
  });

  it('is no longer said to be refused once such a button has sent it', async () => {
    const { wrapper, form, $ } = await mount(`${INVALID}<button formnovalidate>Draft</button>`);
    const seen = statuses(wrapper);
    form.requestSubmit();
    form.requestSubmit($('[formnovalidate]'));
    expect(seen).to.eql(['validating', 'invalid', 'idle']);
  });

  it('is let through by novalidate on the wrapper, until that is taken off', async () => {
    const { wrapper, form, button, endpoint } = await mount(INVALID, { wrapper: 'novalidate' });
    await click(button);
    await endpoint.next();
    wrapper.noValidate = false;
    await settle();
    await click(button);
    expect([form.noValidate, wrapper.status]).to.eql([false, 'invalid']);
    expect(await posts(endpoint)).to.have.length(1);
  });

  it('is not let through by novalidate on the form, for a native constraint either', async () => {
    const { form, button, endpoint } = await mount('<label>C <input name="c" required></label>', {
      form: 'novalidate',
    });
    await click(button);
    expect([await posts(endpoint), inlineErrors(form)]).to.eql([[], ['Fill in C']]);
  });

  it('is sent by form.submit(), which skips validation here as everywhere', async () => {
    const { form, endpoint } = await mount(INVALID);
    form.submit();
    expect(await entriesOf(await endpoint.next())).to.eql({ a: '', b: '', c: '' });
  });
});
