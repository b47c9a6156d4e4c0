import { expect } from '@open-wc/testing';
import { defineMessages } from 'formidable-form';
import 'formidable-form/locales/de';
import { inlineErrors, mount, partText, settle } from '../../support/form.js';
import { press, type } from '../../support/page.js';
import { attempt, edit, input, summaryItems, texts } from './support.js';

const FORM = `${input('Name', 'required')}${input('A')}${input('B')}<form-rule none-of="a b"></form-rule>`;

describe('a message that is showing', () => {
  it('follows a change of lang, as does the summary', async () => {
    const { container, form, wrapper, rule } = await mount(FORM, { wrapper: 'summary' });
    await attempt(form);
    container.lang = 'de-AT';
    await settle();
    expect(inlineErrors(container)).to.eql(['Füllen Sie „Name“ aus']);
    expect(partText(rule, 'message')).to.include('oder');
    expect(texts(summaryItems(wrapper))).to.eql([
      'Füllen Sie „Name“ aus',
      partText(rule, 'message'),
    ]);
    expect(partText(wrapper, 'summary-heading')).to.include('2').and.not.include('things');
  });

  it("follows a change to its rule's message-<code>", async () => {
    const { form, rule, container } = await mount(
      '<input name="a"><form-rule for="a" required></form-rule>',
    );
    form.requestSubmit();
    rule.setAttribute('message-required', 'Say something');
    await settle();
    expect(inlineErrors(container)).to.eql(['Say something']);
  });

  it("follows a change to its field's label", async () => {
    const { container, $$, form, rule } = await mount(FORM);
    await attempt(form);
    $$('label')[0].firstChild.data = 'Surname: ';
    $$('label')[2].firstChild.replaceWith('C');
    await settle();
    expect(inlineErrors(container)).to.eql(['Fill in Surname']);
    expect(partText(rule, 'message')).to.equal('Fill in A or C');
  });

  it('follows defineMessages, which adds a language or rewords a region', async () => {
    const { container, form } = await mount(
      `<p lang="sv">${input('Namn', 'required')}</p><p lang="de-LI">${input('Ort', 'required')}</p>`,
    );
    await attempt(form);
    defineMessages('sv', { required: 'Fyll i {label}' });
    defineMessages('de-LI', { required: '{label} fehlt' });
    await settle();
    expect(inlineErrors(container)).to.eql(['Fyll i Namn', 'Ort fehlt']);
  });

  it("is the browser's own for a native constraint in a language with no catalogue", async () => {
    const { container, form } = await mount(input('Nimi', 'required'), { form: 'lang="fi"' });
    const bare = Object.assign(document.createElement('input'), { required: true });
    await attempt(form);
    expect(inlineErrors(container)).to.eql([bare.validationMessage]);
  });
});

describe('markup and placeholders in what people wrote', () => {
  const TEXT = '<img src=x> &amp; {min}';

  it('show as typed in a span, a slot, a rule, the summary and the status', async () => {
    const { container, $, field, form, wrapper, rule } = await mount(
      `${input('A')}${input('B')}<p data-error-for="b"></p>${input('C')}
      <form-rule equal="c a" message="{value}"></form-rule>
      <form-rule for="a b" minlength="99" message="{value}"></form-rule>`,
      { wrapper: 'summary' },
    );
    field('a').value = field('b').value = TEXT;
    await attempt(form);
    wrapper.setErrors({ '*': TEXT, c: TEXT });
    await settle();
    expect([
      ...inlineErrors(container),
      $('p').textContent,
      partText(rule, 'message'),
      partText(wrapper, 'status'),
      ...texts(summaryItems(wrapper)),
    ]).to.eql(Array(9).fill(TEXT));
  });

  it("show as typed in a label and in a file's name", async () => {
    const { container, field, form } = await mount(`
      <label>&lt;b&gt;{label} <input name="a" required></label>${input('Photo', 'type="file"')}
      <form-rule for="photo" accept=".png" message="Not {file}"></form-rule>`);
    const transfer = new DataTransfer();
    transfer.items.add(new File([], '<i>{accept}.txt'));
    field('photo').files = transfer.files;
    await attempt(form);
    expect(inlineErrors(container)).to.eql(['Fill in <b>{label}', 'Not <i>{accept}.txt']);
  });
});

describe('what the browser cannot read', () => {
  // WebKitGTK's date input is a picker that takes no keys, so it stays empty.
  const takesKeys = navigator.vendor !== 'Apple Computer, Inc.';
  const HALF = 'Enter a complete date for Day';

  it('in a number input asks for a number, and emptying it asks to fill it in', async () => {
    const { container, field } = await mount(
      input('Age', 'type="number" required') + input('Next'),
    );
    await type(field('age'), '-');
    await press('Tab');
    expect(inlineErrors(container)).to.eql(['Enter a number for Age']);
    await edit(field('age'), '');
    expect(inlineErrors(container)).to.eql(['Fill in Age']);
  });

  it('in half a date asks for a complete one at a submit', async () => {
    const { container, field, form } = await mount(input('Day', 'type="date" required'));
    await type(field('day'), '12');
    await attempt(form);
    expect(inlineErrors(container)).to.eql([takesKeys ? HALF : 'Fill in Day']);
  });

  it('in half a date shows when the field is left, though it fired no input event', async () => {
    const { container, field } = await mount(input('Day', 'type="date"') + input('Next'));
    await type(field('day'), '12');
    field('next').focus();
    await settle();
    expect(inlineErrors(container)).to.eql(takesKeys ? [HALF] : []);
  });
});
