import { expect, fixture } from '@open-wc/testing';
import { nextTask, until } from '../support/page.js';
import { stateOf, upgraded } from './support.js';

const SETTINGS = { invalidIf: [{ noneOf: ['a'], message: 'Give A', invalidCssClass: 'no-a' }] };
const FIELD = '<input name="a">';
const markup = (attribute = 'be-formidable') =>
  `<form ${attribute}='${JSON.stringify(SETTINGS)}'>${FIELD}</form>`;

describe('upgrading be-formidable forms', () => {
  let defineAlias, observe, early;

  before(async () => {
    early = Object.assign(document.createElement('div'), { innerHTML: markup() });
    document.body.append(early);
    early.querySelector('input').focus();
    ({ defineAlias, observe } = await import('formidable-form/be-formidable'));
  });
  after(() => early.remove());

  it('takes a form that was there before the import, where it stands', async () => {
    await until(() => early.firstChild.matches('form.be-formidable.invalid:invalid'));
    expect(early.children).to.have.length(1);
    expect(document.activeElement).to.equal(early.firstChild.elements[0]);
  });

  for (const attribute of ['be-formidable', 'data-be-formidable', '🥷', '🥷🏾']) {
    it(`takes a form added later with ${attribute}`, async () => {
      const form = await upgraded(SETTINGS, FIELD, attribute);
      expect(stateOf(form).objections).to.eql(['Give A']);
    });
  }

  it('takes a name that the page registers, on forms present and to come', async () => {
    const present = await fixture(markup('Gate'));
    expect(stateOf(present)).to.equal(undefined);
    defineAlias('Gate');
    await until(() => present.matches(':invalid'));
    expect((await upgraded(SETTINGS, FIELD, 'gate')).checkValidity()).to.equal(false);
    expect(() => defineAlias('a b')).to.throw('"a b" cannot be an attribute\'s name');
  });

  it('takes the forms of a shadow root that it is told of', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'closed' });
    observe(root);
    root.innerHTML = markup();
    await until(() => root.firstChild.matches('.invalid:invalid'));
    expect(stateOf(root.firstChild).objections).to.eql(['Give A']);
  });

  it('follows the attribute as it is set, changed and removed', async () => {
    const form = await fixture(`<form class="own">${FIELD}</form>`);
    form.beEnhanced = { beOther: 1 };
    form.setAttribute('be-formidable', JSON.stringify(SETTINGS));
    await until(() => form.matches('.no-a:invalid'));
    form.setAttribute('be-formidable', '{"invalidIf": [{"noneOf": ["a"], "message": "New"}]}');
    await until(() => stateOf(form).objections[0] === 'New');
    expect(form.className).to.not.include('no-a');
    form.removeAttribute('be-formidable');
    await until(() => form.matches(':valid'));
    expect(form.outerHTML).to.equal(`<form class="own">${FIELD}</form>`);
    expect(form.beEnhanced).to.eql({ beOther: 1 });
  });

  it('keeps its rules when the form’s content is replaced', async () => {
    const form = await upgraded(SETTINGS, '<input name="a" value="x">');
    form.innerHTML = FIELD;
    await until(() => form.matches('.invalid:invalid'));
    expect(stateOf(form).objections).to.eql(['Give A']);
  });

  it('judges a form again when it is put back on the page', async () => {
    const form = await upgraded(SETTINGS, FIELD);
    const page = form.parentNode;
    form.remove();
    form.elements.a.value = 'x';
    page.append(form);
    await until(() => form.matches('.valid:valid'));
    expect([...form.classList]).to.have.members(['be-formidable', 'valid']);
  });

  it('gives a clone rules of its own, once', async () => {
    const form = await upgraded(SETTINGS, FIELD);
    const clone = form.cloneNode(true);
    form.after(clone);
    await until(() => stateOf(clone));
    await nextTask();
    expect(clone.querySelectorAll('form-rule')).to.have.length(1);
    expect(stateOf(clone).objections).to.eql(['Give A']);
    clone.elements.a.value = 'x';
    expect([form.checkValidity(), clone.checkValidity()]).to.eql([false, true]);
    expect([...clone.classList]).to.have.members(['be-formidable', 'valid']);
  });

  it('works with fields named after a form’s own properties', async () => {
    const names = ['append', 'classList', 'querySelector', 'getAttribute', 'checkValidity'];
    const others = names.map((name) => `<input name="${name}">`).join('');
    const form = await upgraded({ ...SETTINGS, checkValidityOn: 'input' }, FIELD + others);
    expect(form.matches('.invalid:invalid')).to.equal(true);
  });

  it('upgrades a form once when the module is loaded twice', async () => {
    await import(`${import.meta.resolve('../../src/compat/be-formidable.ts')}?again`);
    const form = await upgraded(SETTINGS, FIELD);
    await nextTask();
    expect(form.querySelectorAll('formidable-form')).to.have.length(1);
  });
});
