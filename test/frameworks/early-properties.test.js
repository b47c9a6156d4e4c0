// A page of its own, since the library must not be loaded before the properties are set.
import { expect } from '@open-wc/testing';
import { nextTask, until } from '../support/page.js';

describe('properties that are set before the elements are defined', () => {
  it('take effect once they are', async () => {
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = `
      <form id="early"><input name="a"><input name="b"><input name="c"><input name="d"></form>
      <formidable-form><form-rule></form-rule><form-rule></form-rule><form-rule></form-rule></formidable-form>`;
    const [form, wrapper] = container.children;
    const sent = [];
    Object.assign(wrapper, {
      form: 'early',
      rules: [{ noneOf: 'a' }],
      summary: true,
      submitHandler: (formData) => void sent.push([...formData.values()]),
    });
    Object.assign(wrapper.children[0], { for: 'b', required: true, disabled: false });
    Object.assign(wrapper.children[1], { 'none-of': 'c', message: 'Give C' });
    Object.assign(wrapper.children[2], { noneOf: ['d'], disabled: true });
    expect(customElements.get('formidable-form')).to.equal(undefined);

    await import('formidable-form');
    await nextTask();
    expect(wrapper.errors.map(({ fields }) => fields)).to.eql([['a'], ['b'], ['c']]);
    expect(wrapper.errors[2].message).to.equal('Give C');
    form.requestSubmit();
    expect(wrapper.shadowRoot.activeElement.part.value).to.equal('summary');

    wrapper.rules = [];
    form.elements.b.value = form.elements.c.value = 'x';
    form.requestSubmit();
    await until(() => sent.length, 'the submitHandler');
    expect(sent).to.eql([['', 'x', 'x', '']]);
  });
});
