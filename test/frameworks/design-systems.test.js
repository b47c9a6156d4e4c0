import { expect } from '@open-wc/testing';
import { page, partText } from '../support/form.js';
import { click, nextTask, type } from '../support/page.js';
import { example } from './design-systems.bundle.js';

describe('two design systems in one form', () => {
  it('share a rule', async () => {
    const { form, rule, button, field } = await page(example);
    await nextTask();
    await click(button);
    expect(partText(rule, 'message')).to.equal('Fill in Email or Phone');
    expect(field('email').matches(':focus')).to.equal(true);
    await type(field('phone'), '1');
    expect(partText(rule, 'message')).to.equal('');
    expect(form.matches(':valid')).to.equal(true);
  });

  it("render under Lit's development build, and are heard from then on", async () => {
    const { form, field } = await page(example);
    for (const control of [field('email'), field('phone')]) await control.updateComplete;
    await nextTask();
    expect(field('email').shadowRoot.querySelector('input')).to.exist;
    field('phone').value = '1';
    expect(form.matches(':valid')).to.equal(true);
  });
});
