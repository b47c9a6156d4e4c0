// What holds with htmx, in each of its versions.
import { expect } from '@open-wc/testing';
import { Endpoint } from '../support/endpoint.js';
import { blamed, inlineErrors, page, partText, settle } from '../support/form.js';
import { click, nextTask, type, until } from '../support/page.js';

export function htmxContract(htmx, example) {
  async function start(change = (html) => html) {
    const server = new Endpoint();
    const html = change(example.replaceAll('="/guests', `="${server.hold}/guests`));
    const mounted = await page(html);
    htmx.process(mounted.container);
    const invite = () => click(mounted.$('button:not([type])'));
    return { ...mounted, server, html, invite };
  }

  for (const novalidate of ['', 'novalidate']) {
    it(`sends no invalid form, and a valid one once ${novalidate && 'under novalidate'}`, async () => {
      const { server, invite, rule, field, form } = await start((html) =>
        html.replace('<form ', `<form ${novalidate} `),
      );
      await invite();
      expect(partText(rule, 'message')).to.equal('Name at least one guest');
      await type(field('guest[]'), 'A');
      await invite();
      const request = await server.next();
      expect([...(await request.formData())]).to.eql([['guest[]', 'A']]);
      expect(await server.requests()).to.have.length(1);
      await request.reply({ html: '<p>Thank you</p>' });
      await until(() => !form.isConnected, 'the swap');
    });
  }

  it('sends once a pending check has passed, with the button that was clicked', async () => {
    const names = new Endpoint();
    const { server, invite, field } = await start((html) =>
      html.replace(
        '<button>',
        `<form-rule for="guest[]" remote="${names.hold}"></form-rule><button name="by" value="post">`,
      ),
    );
    await type(field('guest[]'), 'A');
    await invite();
    const check = await names.next();
    expect(await server.requests()).to.have.length(0);
    await check.reply();
    const request = await server.next();
    expect(Object.fromEntries(await request.formData())).to.eql({ 'guest[]': 'A', by: 'post' });
    await request.reply({ status: 204 });
  });

  it('adds a row to a form that is invalid, and judges the row', async () => {
    const { server, wrapper, fields, $, $$ } = await start();
    await click($('[hx-get]'));
    await (await server.next()).reply({ html: '<label>Guest <input name="guest[]"></label>' });
    await until(() => fields('guest[]')[1], 'the row');
    for (const guest of fields('guest[]')) guest.value = 'A';
    wrapper.reportValidity();
    await settle();
    expect(partText($$('form-rule')[1], 'message')).to.equal('Name each guest once');
  });

  it('governs the form that is swapped in, which starts with no message', async () => {
    const { server, invite, html, form, wrapper, rule, field, container, $ } = await start();
    field('guest[]').value = 'A';
    await invite();
    await (await server.next()).reply({ html: html.match(/<form .*<\/form>/s)[0] });
    await until(() => !form.isConnected && !$('.htmx-added'), 'the swap');
    expect(wrapper.form === $('form')).to.equal(true);
    expect($('form').matches(':invalid')).to.equal(true);
    expect(partText(rule, 'message')).to.equal('');
    expect(blamed(container)).to.eql(['guest[]']);

    await invite();
    expect(partText(rule, 'message')).to.equal('Name at least one guest');
    expect(await server.requests()).to.have.length(1);
  });

  it('leaves no mark of an old error on a field that is swapped for one of the same id', async () => {
    const row = (value) =>
      `<label>Host <input id="host" name="host" required value="${value}"></label>`;
    const { server, wrapper, container, field, $ } = await start((html) =>
      html.replace('beforeend', 'innerHTML').replace(/<label>.*<\/label>/, row('')),
    );
    const old = field('host');
    wrapper.reportValidity();
    expect(inlineErrors(container)).to.eql(['Fill in Host']);
    $('[hx-get]').click();
    await (await server.next()).reply({ html: row('Ann') });
    await until(() => !old.isConnected && !$('.htmx-added,.htmx-settling'), 'the swap');
    await nextTask();
    expect(inlineErrors(container)).to.eql([]);
    expect(field('host').outerHTML).not.to.match(/aria-|data-status/);
    expect(wrapper.values).to.eql({ host: 'Ann' });
  });
}
