// Turbo takes over a whole document, so each test has one in a frame, served by its own endpoint.
import { expect } from '@open-wc/testing';
import { Endpoint } from '../support/endpoint.js';
import { blamed, inlineErrors, page, partText } from '../support/form.js';
import { nextTask, press, type, until } from '../support/page.js';

const document = (body) => `<!doctype html>
  <html lang="en">
    <head>
      <meta name="turbo-refresh-method" content="morph">
      <script type="module" src="/test/frameworks/turbo.bundle.js"></script>
    </head>
    <body>${body}</body>
  </html>`;

const form = ({ id = '', name = '', rule = '' } = {}) => `
  <formidable-form summary>
    <form method="post" ${id}>
      <label>Name <input id="name" name="name" required value="${name}"></label>
      <label>Age <input name="age" required></label><p data-error-for="age"></p>
      <label>URL <input name="url"></label>
      <label>File <input name="file"></label>
      <form-rule none-of="url file" invalid-class="lacking"></form-rule>${rule}
      <button name="intent" value="save">Send</button>
    </form>
  </formidable-form>`;

async function open(body) {
  const server = new Endpoint();
  const frame = (await page(`<iframe src="${server.hold}/form" height="500"></iframe>`)).$(
    'iframe',
  );
  await (await server.next()).reply({ html: document(body) });
  const $ = (selector) => frame.contentDocument.querySelector(selector);
  await until(
    () => $('formidable-form')?.hasUpdated && frame.contentDocument.readyState === 'complete',
  );
  const view = frame.contentWindow;
  const complaints = [];
  view.console.error = (complaint) => complaints.push(String(complaint));
  view.addEventListener('error', ({ message }) => complaints.push(message));

  /** Does something that makes Turbo load a page, and waits until it has. */
  async function load(act, answer) {
    let isLoaded = false;
    view.addEventListener('turbo:render', () => (isLoaded = true), { once: true });
    await act();
    if (answer) await (await server.next()).reply({ ...answer, html: document(answer.body) });
    await until(() => isLoaded && !$('html[aria-busy]'), 'Turbo to render');
    await nextTask();
    expect(complaints).to.eql([]);
  }
  const fill = (...names) => names.forEach((name) => ($(`[name=${name}]`).value = 'x'));
  const shown = () =>
    [...inlineErrors($('body')), $('p').textContent, partText($('form-rule'), 'message')].filter(
      Boolean,
    );
  return { server, view, $, load, fill, shown };
}

/** The page is as good as new: it refuses, says each thing once, and takes it all back. */
async function expectToWork({ $, fill, shown }) {
  for (const input of $('form').querySelectorAll('input')) input.value = '';
  expect($('form').matches('.lacking:invalid')).to.equal(true);
  expect([...$('form').elements].map(({ localName }) => localName)).to.include('formidable-form');
  expect([...$('form').elements].map(({ localName }) => localName)).not.to.include('form-rule');
  $('button').click();
  await nextTask();
  expect(shown()).to.eql(['Fill in Name', 'Fill in Age', 'Fill in URL or File']);
  for (const input of $('form').querySelectorAll('input')) {
    expect(input.getAttribute('aria-invalid')).to.equal('true');
    expect($(`#${input.getAttribute('aria-describedby')}`)).not.to.equal(null);
  }
  fill('name', 'age', 'url');
  await nextTask();
  expect(shown()).to.eql([]);
  expect($('[aria-invalid],[aria-describedby],.lacking,form:invalid')).to.equal(null);
}

describe('Turbo', () => {
  it('sends no invalid form, and a valid one once its check has passed', async () => {
    const names = new Endpoint();
    const visit = await open(
      form({ rule: `<form-rule for="name" remote="${names.hold}"></form-rule>` }),
    );
    const { server, $, fill, shown } = visit;
    await type($('#name'), 'A');
    await press('Enter');
    await until(() => shown().length === 2, 'the refusal');
    fill('age', 'url');
    $('#name').focus();
    await press('Enter');
    await (await names.next()).reply();
    const request = await server.next();
    expect(request.headers.accept).to.include('turbo-stream');
    expect(Object.fromEntries(await request.formData())).to.include({ name: 'A', intent: 'save' });
    expect(await server.requests()).to.have.length(2);
    await request.reply({ status: 204 });
  });

  it('works in a page that was cached with its messages showing', async () => {
    const visit = await open(form());
    const { server, view, $, load, fill, shown } = visit;
    const first = $('form');
    $('button').click();
    fill('age');
    await load(() => view.Turbo.visit(`${server.hold}/other`), { body: '<h1>Other</h1>' });
    await load(() => view.history.back());
    expect($('form') === first).to.equal(false);
    expect(await server.requests()).to.have.length(2);
    expect(blamed($('body'))).to.eql(['name', 'url', 'file']);
    expect(shown()).to.eql([]);
    await expectToWork(visit);
  });

  for (const id of ['', 'id="upload"']) {
    const which = id ? 'a form with an id' : 'a form with no id';

    it(`works after a refresh morphs ${which} whose messages are showing`, async () => {
      const visit = await open(form({ id }));
      const { view, $, load } = visit;
      const wrapper = $('formidable-form');
      $('button').click();
      const refresh = () => view.Turbo.visit(view.location.href, { action: 'replace' });
      await load(refresh, { body: form({ id, name: 'Ann' }) });
      expect($('formidable-form') === wrapper).to.equal(true);
      expect(blamed($('body'))).to.eql(['age', 'url', 'file']);
      expect($('form').matches('.lacking')).to.equal(true);
      // Whatever is still said, the summary, the message and the field's marks agree on it.
      const isListed = partText(wrapper, 'summary').includes('Fill in Age');
      expect($('p').textContent).to.equal(isListed ? 'Fill in Age' : '');
      expect($('[name=age]').hasAttribute('aria-invalid')).to.equal(isListed);
      await expectToWork(visit);
    });

    it(`works after a server’s refusal morphs ${which}`, async () => {
      const visit = await open(form({ id }));
      visit.fill('name', 'age', 'url');
      await visit.load(() => visit.$('button').click(), { status: 422, body: form({ id }) });
      await expectToWork(visit);
    });
  }
});
