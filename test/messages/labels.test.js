import { expect } from '@open-wc/testing';
import { messages, mount, settle } from '../support/form.js';

const field = (attributes = '') => `<input name="town_name" id="town" required ${attributes}>`;
const radios =
  '<label><input type="radio" name="size" required> S</label><label><input type="radio" name="size"> M</label>';

describe('a message calls a field "Town"', () => {
  const labelled = {
    'by the label around it': `<label>Town ${field()}</label>`,
    'by a label that is for it': `${field()}<label for="town">Town</label>`,
    'by the first of two labels': `<label for="town">Town</label>${field()}<label for="town">Hint</label>`,
    'by aria-label, before a label': `<label>Where ${field('aria-label="Town"')}</label>`,
    'by aria-labelledby, before aria-label': `<b id="heading">Town</b>${field('aria-labelledby="heading" aria-label="Where"')}`,
    'by its label when aria-labelledby leads nowhere': `<label>Town ${field('aria-labelledby="gone"')}</label>`,
    'by its placeholder, with no label': field('placeholder="Town" title="Where"'),
    'by its title, with nothing else': field('title="Town"'),
    'without a colon or an asterisk': `<label>\n  Town: <abbr>*</abbr>\n ${field()}</label>`,
    'without a leading asterisk or a full-width colon': `<label>* Town：${field()}</label>`,
    'without what is hidden': `<label>Town <i aria-hidden="true">🏠</i><i hidden>Wrong</i>${field()}</label>`,
    'without a help button': `<label for="town">Town <button type="button">?</button></label>${field()}`,
    'through markup in the label': `<label><b>T</b>own ${field()}</label>`,
  };
  for (const [how, html] of Object.entries(labelled)) {
    it(how, async () => expect(messages((await mount(html)).wrapper)).to.eql(['Fill in Town']));
  }
});

describe('a message', () => {
  const rows = {
    'joins the parts of aria-labelledby': [
      `<b id="x">Home</b><b id="y">town</b>${field('aria-labelledby="x y"')}`,
      'Fill in Home town',
    ],
    'leaves the options of a select out of its label': [
      '<label>Size <select name="a" required><option value="">Pick</option></select></label>',
      'Choose an option for Size',
    ],
    'calls radios by their legend': [
      `<fieldset><legend>Size:</legend>${radios}</fieldset>`,
      'Choose an option for Size',
    ],
    'calls radios by the name of their radiogroup': [
      `<div role="radiogroup" aria-label="Size">${radios}</div>`,
      'Choose an option for Size',
    ],
    'calls a lone checkbox by its own label': [
      '<fieldset><legend>Legal</legend><label><input type="checkbox" name="a" required> I agree</label></fieldset>',
      'Select “I agree”',
    ],
    'falls back on the name': [field(), 'Fill in town_name'],
    'has words for a field with no name either': ['<input required>', 'Fill in this field'],
  };
  for (const [title, [html, message]] of Object.entries(rows)) {
    it(title, async () => expect(messages((await mount(html)).wrapper)).to.eql([message]));
  }

  it('follows a label that changes, comes or goes', async () => {
    const { $, form } = await mount(
      `<label for="town">Town</label><input id="town" name="t"><form-rule none-of="t"></form-rule>`,
    );
    const after = async (change) => (change(), await settle(), $('input').validationMessage);
    expect(await after(() => ($('label').firstChild.data = 'City'))).to.equal('Fill in City');
    expect(await after(() => $('label').remove())).to.equal('Fill in t');
    expect(
      await after(() => form.insertAdjacentHTML('afterbegin', '<label for="town">Place</label>')),
    ).to.equal('Fill in Place');
  });

  it('does not take its own text for part of the label', async () => {
    const { wrapper } = await mount(
      `<label>Town ${field()}<span data-error-for="town_name"></span></label>`,
    );
    await wrapper.validate();
    await wrapper.validate();
    expect(messages(wrapper)).to.eql(['Fill in Town']);
  });

  it('lists no more than ten labels', async () => {
    const html = Array.from(
      { length: 40 },
      (_, n) => `<input name="q${n}" aria-label="${n}">`,
    ).join('');
    const { wrapper } = await mount(html, { rules: [{ noneOf: 'q*' }] });
    expect(messages(wrapper)).to.eql(['Fill in 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, or …']);
  });
});
