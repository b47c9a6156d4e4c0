// What the submission tests share: checks and handlers that a test answers by hand, and held timers.
import { Endpoint } from '../../support/endpoint.js';
import { mount, settle } from '../../support/form.js';
import { nextTask, until } from '../../support/page.js';

/** A check or a `submitHandler` whose `calls` each wait for the test's `resolve` or `reject`. */
export function byHand() {
  const calls = [];
  const run = (value, context) =>
    new Promise((resolve, reject) => {
      const then = (finish) => (outcome) => (finish(outcome), nextTask());
      calls.push({ value, context, resolve: then(resolve), reject: then(reject) });
    });
  return Object.assign(run, { calls });
}

/** A form whose Name is checked by `server`, and that posts to `endpoint`. */
export async function mountRemote({ html = '', rule = 'debounce="0"', ...options } = {}) {
  const server = new Endpoint();
  const mounted = await mount(
    `<label>Name <input name="name"></label>
    <form-rule for="name" remote="${server.hold}" ${rule}></form-rule>${html}`,
    options,
  );
  return { ...mounted, server, name: mounted.field('name') };
}

/** A form whose `submitHandler` posts to `server`. */
export async function mountSending(html, options) {
  const server = new Endpoint();
  const mounted = await mount(html, options);
  mounted.wrapper.submitHandler = (body, { signal }) =>
    fetch(server.hold, { method: 'POST', body, signal });
  return { ...mounted, server };
}

/** Waits for a status, and for what the wrapper then draws. */
export async function reaches(wrapper, ...statuses) {
  await until(() => statuses.includes(wrapper.status), `the status ${statuses.join(' or ')}`);
  await settle();
}

export const checked = (wrapper) => until(() => !wrapper.matches(':state(validating)'));

/** The statuses that a wrapper goes through from now on. */
export function statuses(wrapper) {
  const seen = [];
  wrapper.addEventListener('status-change', ({ status }) => seen.push(status));
  return seen;
}

/** What has been posted, once any submit that was about to be replayed has had its turn. */
export async function posts(endpoint) {
  await nextTask();
  await nextTask();
  const requests = await endpoint.requests();
  return Promise.all(requests.map(entriesOf));
}

export const entriesOf = async (request) => Object.fromEntries(await request.formData());

export const wasAborted = (server, index) =>
  until(async () => (await server.requests())[index].aborted, `request ${index + 1} to be aborted`);

/** The field or fields that each inline error belongs to, as `{ id or name: message }`. */
export function errorsAt(form) {
  const shown = [...form.querySelectorAll('[aria-invalid=true]')].map((field) => [
    field.dataset.key ?? field.name,
    document.getElementById(field.getAttribute('aria-describedby')).textContent,
  ]);
  return Object.fromEntries(shown);
}

const native = { setTimeout, clearTimeout };
afterEach(() => void Object.assign(window, native));

/** Keeps back, for this test, the timers that are set for `delay`. `fire()` lets that time pass. */
export function holdTimers(delay) {
  const held = new Set();
  window.setTimeout = (run, ms) => {
    if (ms !== delay) return native.setTimeout.call(window, run, ms);
    const timer = { run };
    held.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => held.delete(timer) || native.clearTimeout.call(window, timer);
  return {
    held,
    fire() {
      for (const timer of [...held]) if (held.delete(timer)) timer.run();
      return nextTask();
    },
  };
}
