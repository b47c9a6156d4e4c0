// A page of its own, since the library must not be loaded before the example loads it.
import { expect } from '@open-wc/testing';
import { type, until } from '../support/page.js';
import { createElement, hydrateRoot, renderToString, Upload } from './react-server.bundle.js';

describe('React, with markup from a server', () => {
  const { error } = console;
  after(() => (console.error = error));

  it('hydrates with no mismatch, and then has the rules of both kinds', async () => {
    const complaints = [];
    console.error = (complaint) => complaints.push(String(complaint));
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(createElement(Upload));
    const wrapper = container.firstElementChild;
    const url = container.querySelector('input');
    await type(url, 'a:b');
    expect(customElements.get('formidable-form')).to.equal(undefined);

    hydrateRoot(container, createElement(Upload), { onRecoverableError: console.error });
    await until(() => container.querySelector('form:invalid'), 'the verdict');
    expect(complaints).to.eql([]);
    expect(url.isConnected).to.equal(true);
    expect(wrapper.validationMessage).to.equal('Give an https URL');
    url.value = '';
    expect(wrapper.errors.map(({ fields }) => fields)).to.eql([['url', 'file']]);
  });
});
