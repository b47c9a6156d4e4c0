import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { blamed, inlineErrors, page, partText, settle } from '../support/form.js';
import { click, nextTask, type } from '../support/page.js';
import './lit.bundle.js';

describe('Lit', () => {
  it('governs a form in a shadow root, through renders that add and remove fields', async () => {
    const list = (await page('<guest-list></guest-list>')).$('guest-list');
    await nextTask();
    const $ = (selector) => list.shadowRoot.querySelector(selector);
    const guest = (index) => list.shadowRoot.querySelectorAll('input')[index];
    await click($('button'));
    expect(partText($('form-rule'), 'message')).to.equal('Name at least one guest');
    expect(guest(0).matches(':focus')).to.equal(true);

    await type(guest(0), 'A');
    list.seats = 3;
    await settle();
    await type(guest(2), 'A');
    await click($('button'));
    expect(inlineErrors(list.shadowRoot)).to.have.length(1);
    list.seats = 2;
    await settle();
    expect(inlineErrors(list.shadowRoot)).to.eql([]);
    expect($('form').matches(':valid')).to.equal(true);
  });

  it('takes bound values, properties and boolean attributes', async () => {
    const { container } = await page('');
    const show = (value, isOff) => {
      const view = html`<form id="outside"><input name="a" .value=${live(value)} /></form>
        <formidable-form .form=${'outside'}>
          <form-rule .noneOf=${['a']} ?disabled=${isOff}></form-rule>
        </formidable-form>`;
      render(view, container);
      return settle().then(() => blamed(container));
    };
    expect(await show('', false)).to.eql(['a']);
    expect(await show('x', false)).to.eql([]);
    expect(await show('', true)).to.eql([]);
    expect(await show('', false)).to.eql(['a']);
  });

  it('keeps each message by its field as repeat() moves and removes fields', async () => {
    const { container, $ } = await page('');
    const input = (name) => html`<input name=${name} aria-label=${name} required />`;
    const show = (names) => {
      render(
        html`<formidable-form><form>${repeat(names, String, input)}</form></formidable-form>`,
        container,
      );
      return settle();
    };
    await show(['a', 'b', 'c']);
    $('formidable-form').reportValidity();
    await show(['c', 'd', 'a']);
    expect([...$('form').children].map((child) => child.name ?? child.textContent)).to.eql([
      ...['c', 'Fill in c', 'd'],
      ...['a', 'Fill in a'],
    ]);
  });
});
