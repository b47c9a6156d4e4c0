import { expect } from '@open-wc/testing';
import { inlineErrors, mount, page, partText, record, settle } from '../../support/form.js';
import { click, press, type, until } from '../../support/page.js';
import { edit, focused, heldCheck, input } from './support.js';

const STEPS = `
  <fieldset id="one">${input('Name', 'required')}${input('Mail', 'required')}${input('Tel')}</fieldset>
  <fieldset id="two">${input('Fax')}${input('City', 'required')}</fieldset>`;

describe('validate() of one field', () => {
  it('shows that field alone, by name or by element, and moves no focus', async () => {
    const { container, field, wrapper } = await mount(STEPS);
    field('tel').focus();
    expect(await wrapper.validate('mail')).to.equal(false);
    expect(inlineErrors(container)).to.eql(['Fill in Mail']);
    expect(await wrapper.validate(field('city'))).to.equal(false);
    expect(await wrapper.validate('fax')).to.equal(true);
    expect([inlineErrors(container), focused()]).to.eql([['Fill in Mail', 'Fill in City'], 'tel']);
  });

  it('takes one of a repeated name by its index', async () => {
    const { fields, wrapper } = await mount('<input name="guest[]" required>'.repeat(3));
    await wrapper.validate('guest[].1');
    expect(fields('guest[]').map((field) => field.ariaInvalid)).to.eql([null, 'true', null]);
  });

  it('shows a group only if it blames that field', async () => {
    const { field, rule, wrapper } = await mount(`${STEPS}<form-rule equal="tel fax"></form-rule>`);
    field('tel').value = '1';
    expect([await wrapper.validate('tel'), partText(rule, 'message')]).to.eql([true, '']);
    expect(await wrapper.validate('fax')).to.equal(false);
    expect(partText(rule, 'message')).to.equal('Make Fax match Tel');
  });

  it('waits for its check, with no gap in its status', async () => {
    const { check, answer, waiting } = heldCheck();
    const { field, wrapper } = await mount(STEPS, {
      rules: [{ for: 'tel', check, debounce: 60000 }],
    });
    const events = record(wrapper, 'field-status-change');
    await edit(field('tel'), '1');
    const verdict = wrapper.validate('tel');
    await until(() => waiting.length);
    await answer('Unknown number');
    expect(await verdict).to.equal(false);
    expect(events.map(({ status }) => status)).to.eql(['validating', 'invalid']);
  });

  it('rejects a name that no field has', async () => {
    const { wrapper } = await mount(STEPS);
    const error = await wrapper.validate('nmae').catch((error) => error);
    expect(error.message).to.equal('No field is named "nmae"');
  });
});

describe('validate() of a step', () => {
  it("shows the step's errors and focuses the first, with no summary", async () => {
    const { container, $, field, wrapper } = await mount(
      `${STEPS}<button type="button" id="next">Next</button>`,
      { wrapper: 'summary' },
    );
    const verdicts = [];
    $('#next').onclick = async () => verdicts.push(await wrapper.validate($('#one')));
    field('name').value = 'Al';
    await click($('#next'));
    expect([inlineErrors(container), focused()]).to.eql([['Fill in Mail'], 'mail']);
    expect(partText(wrapper, 'summary')).to.equal('');
    await type(field('mail'), 'a');
    await click($('#next'));
    expect([verdicts, inlineErrors(container)]).to.eql([[false, true], []]);
  });

  it('passes over a group that a later step can satisfy, and judges it there', async () => {
    const { field, rule, wrapper } = await mount(
      `${STEPS}<form-rule none-of="tel fax"></form-rule>`,
    );
    field('name').value = field('mail').value = field('city').value = 'x';
    expect([await wrapper.validate('one'), partText(rule, 'message')]).to.eql([true, '']);
    expect(await wrapper.validate('two')).to.equal(false);
    expect([partText(rule, 'message'), focused()]).to.eql(['Fill in Tel or Fax', 'fax']);
  });

  it('does not make a group live that goes on in a later step', async () => {
    const { field, rule, wrapper } = await mount(`${STEPS}<form-rule equal="tel fax"></form-rule>`);
    await wrapper.validate('one');
    await edit(field('fax'), '1');
    expect(partText(rule, 'message')).to.equal('');
  });

  it("waits for its own checks and not for another step's", async () => {
    const [mine, other] = [heldCheck(), heldCheck()];
    const { field, wrapper } = await mount(STEPS, {
      rules: [
        { for: 'city', check: mine.check },
        { for: 'tel', check: other.check },
      ],
    });
    field('city').value = field('tel').value = 'x';
    const verdict = wrapper.validate('two');
    await until(() => mine.waiting.length);
    await mine.answer(true);
    expect(await verdict).to.equal(true);
  });

  it('gives false if the wrapper is removed while it waits', async () => {
    const { field, wrapper } = await mount(STEPS, {
      rules: [{ for: 'city', check: heldCheck().check }],
    });
    field('city').value = 'x';
    const verdict = wrapper.validate('two');
    wrapper.remove();
    expect(await verdict).to.equal(false);
  });
});

describe('validate() of the whole form', () => {
  it('waits for the checks, then shows every error and focuses the first', async () => {
    const { check, answer, waiting } = heldCheck();
    const { container, field, wrapper } = await mount(STEPS, { rules: [{ for: 'name', check }] });
    field('name').value = field('mail').value = 'x';
    const verdict = wrapper.validate();
    await until(() => waiting.length);
    await answer('Taken');
    expect(await verdict).to.equal(false);
    expect([inlineErrors(container), focused()]).to.eql([['Taken', 'Fill in City'], 'name']);
  });
});

describe('a wrapper with no form', () => {
  it('shows the errors of the fields inside it, as they are left and when asked', async () => {
    const { container, field, rule, wrapper } = await page(`${input('Outside', 'required')}
      <formidable-form>${input('Code', 'pattern="\\d+"')}${input('A')}${input('B')}
      <form-rule none-of="a b"></form-rule></formidable-form>`);
    await type(field('code'), 'x');
    await press('Tab');
    expect(inlineErrors(container)).to.eql(['Enter Code in the format asked for']);
    field('code').value = '1';
    expect(wrapper.reportValidity()).to.equal(false);
    await settle();
    expect([partText(rule, 'message'), focused()]).to.eql(['Fill in A or B', 'a']);
    field('b').value = 'x';
    expect([await wrapper.validate(), inlineErrors(container)]).to.eql([true, []]);
  });
});
