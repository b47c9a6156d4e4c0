import { expect } from '@open-wc/testing';
import { Endpoint } from '../../support/endpoint.js';
import { messages, mount, page } from '../../support/form.js';
import { click, nextTask, press, type, until } from '../../support/page.js';
import { byHand, posts, reaches, wasAborted } from './support.js';

/** Loads back.html in a frame, whose history is a real one. */
async function openFrame() {
  const { $ } = await page(`<iframe src="${new URL('back.html', import.meta.url)}"></iframe>`);
  const frame = $('iframe');
  const arrives = async (title) => {
    const isThere = ({ contentDocument: at }) => at.title === title && at.readyState === 'complete';
    await until(() => isThere(frame), title);
    // A navigation that starts before the load event is over replaces the entry in the history.
    await nextTask();
    const wrapper = frame.contentDocument.querySelector('formidable-form');
    return { wrapper, form: wrapper?.form, name: wrapper?.form.elements.name };
  };
  const back = async () => {
    await arrives('Away');
    frame.contentWindow.history.back();
    return arrives('A page to come back to');
  };
  return { ...(await arrives('A page to come back to')), frame, back };
}

describe('Back, to a page that was submitting', () => {
  it('finds it idle, with its restored values judged, and able to submit again', async () => {
    const { name, back } = await openFrame();
    await type(name, 'al');
    // WebKit adds no history entry for a frame's form that a script submits.
    await press('Enter');
    const again = await back();
    await until(() => again.name.value === 'al', 'the value to be restored');
    await until(() => again.form.matches(':valid'), 'the restored value to be judged');
    expect(again.wrapper.status).to.equal('idle');
    again.form.requestSubmit();
    expect(again.wrapper.status).to.equal('valid');
  });

  it('finds the submitHandler aborted, and a wrong value that was typed meanwhile refused', async () => {
    const server = new Endpoint();
    const { wrapper, form, name, frame, back } = await openFrame();
    wrapper.submitHandler = (body, { signal }) =>
      fetch(server.hold, { method: 'POST', body, signal });
    await type(name, 'al');
    form.requestSubmit();
    await server.next();
    await type(name, '1');
    frame.contentWindow.location.assign(new URL('away.html', import.meta.url));
    await wasAborted(server, 0);

    const again = await back();
    await until(() => again.name.matches(':invalid') && again.name.value === 'al1', 'the verdict');
    expect([again.wrapper.status, again.wrapper.errors[0].code]).to.eql(['idle', 'pattern']);
  });
});

// Browsers keep only top-level pages in that cache, so these fire the events that it would.
describe('a page that comes back from the back-forward cache', () => {
  function leaveAndReturn(meanwhile) {
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    meanwhile?.();
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  }

  it('is not busy any more, drops the old result, and can send again', async () => {
    const { wrapper, button } = await mount('<input name="a">');
    const { calls } = (wrapper.submitHandler = byHand());
    await click(button);
    leaveAndReturn();
    expect([wrapper.status, wrapper.matches(':state(submitting)')]).to.eql(['idle', false]);
    expect(calls[0].context.signal.aborted).to.equal(true);

    await click(button);
    await calls[0].resolve({ ok: false });
    expect(wrapper.status).to.equal('submitting');
    await calls[1].resolve();
    await reaches(wrapper, 'submitted');
  });

  it('does not send the submit that was waiting', async () => {
    const check = byHand();
    const { wrapper, button, endpoint } = await mount('<input name="a" value="x">', {
      rules: [{ for: 'a', check }],
    });
    await click(button);
    leaveAndReturn();
    await check.calls[0].resolve();
    expect([await posts(endpoint), wrapper.status]).to.eql([[], 'idle']);
  });

  it('judges the values that the browser has put back', async () => {
    const { wrapper, form, field } = await mount('<input name="a" value="x">', {
      rules: [{ for: 'a', required: true, message: 'Empty' }],
    });
    leaveAndReturn(() => Reflect.set(HTMLInputElement.prototype, 'value', '', field('a')));
    expect([form.matches(':invalid'), messages(wrapper)]).to.eql([true, ['Empty']]);
  });
});
