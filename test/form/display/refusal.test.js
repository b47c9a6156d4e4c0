import { expect } from '@open-wc/testing';
import { inlineErrors, mount, part, partText, record, settle } from '../../support/form.js';
import { click, press } from '../../support/page.js';
import { attempt, edit, editAndLeave, focused, input, summaryItems, texts } from './support.js';

const FORM = `${input('Fine')}${input('URL')}${input('File')}${input('Name', 'required')}
  <form-rule none-of="file url" message="Give one"></form-rule>`;

describe('a refused submit', () => {
  it('shows every error, and focuses the first invalid field in document order', async () => {
    const { container, button, rule } = await mount(FORM);
    const invalid = [];
    container.addEventListener('invalid', (event) => invalid.push(event), true);
    await click(button);
    expect([partText(rule, 'message'), ...inlineErrors(container)]).to.eql([
      'Give one',
      'Fill in Name',
    ]);
    expect(focused()).to.equal('url');
    expect(invalid.map((event) => event.defaultPrevented))
      .to.include(true)
      .and.not.include(false);
  });

  it('does the same for Enter', async () => {
    const { field } = await mount(FORM);
    field('fine').focus();
    await press('Enter');
    expect(focused()).to.equal('url');
  });

  it('opens the <details> around each invalid field, and no other', async () => {
    const { $$, button } = await mount(`
      <details><details>${input('A', 'required')}</details></details>
      <details>${input('B')}</details><details>${input('C', 'required')}</details>`);
    await click(button);
    expect($$('details').map(({ open }) => open)).to.eql([true, true, false, true]);
    expect(focused()).to.equal('a');
  });

  it('leaves the first panel of an accordion open, and says the rest in the status part', async () => {
    const { form, wrapper } = await mount(`<details name="panel">${input('A', 'required')}</details>
      <details name="panel">${input('B', 'required')}</details>`);
    await attempt(form);
    expect([focused(), partText(wrapper, 'status')]).to.eql(['a', 'Fill in B']);
  });

  it('says the error of a hidden field in the status part, until the person finds it', async () => {
    const { $, field, button, wrapper } = await mount(
      `<div hidden>${input('Mail', 'type="email" required')}</div>`,
    );
    await click(button);
    expect(partText(wrapper, 'status')).to.equal('Fill in Mail');
    expect(wrapper.shadowRoot.activeElement?.role).to.equal('status');
    $('[hidden]').hidden = false;
    await edit(field('mail'), 'a');
    expect(partText(wrapper, 'status')).to.equal('');
  });

  it('shows the error of a hidden input where it stands', async () => {
    const { $, form, wrapper } = await mount(`<p style="height: 200vh"></p>
      <input type="hidden" name="place"><form-rule for="place" required message="Pick a place"></form-rule>`);
    scrollTo(0, 0);
    await attempt(form);
    expect([$('.form-error').textContent, partText(wrapper, 'status')]).to.eql([
      'Pick a place',
      '',
    ]);
    expect($('.form-error').getBoundingClientRect().top).to.be.within(0, innerHeight);
  });

  it('focuses the first member of a group that can take the focus', async () => {
    const { form } = await mount(FORM.replace('name="url"', 'name="url" hidden'));
    await attempt(form);
    expect(focused()).to.equal('file');
  });
});

describe('the summary', () => {
  const wrapper = 'summary';

  it('tells rows that say the same apart by their legends', async () => {
    const row = (legend) =>
      `<fieldset><legend>${legend}</legend><input name="a[]" aria-label="Name" required></fieldset>`;
    const mounted = await mount(row('Guest 1') + row('Guest 2'), { wrapper });
    await click(mounted.button);
    expect(texts(summaryItems(mounted.wrapper))).to.eql([
      'Guest 1: Fill in Name',
      'Guest 2: Fill in Name',
    ]);
  });

  it('opens at a refusal with the focus, and lists the errors in the order of their fields', async () => {
    const mounted = await mount(FORM, { wrapper });
    await editAndLeave(mounted.field('name'), ' ');
    expect(partText(mounted.wrapper, 'summary')).to.equal('');
    await click(mounted.button);
    expect(partText(mounted.wrapper, 'summary-heading')).to.equal('There are 2 things to correct');
    expect(texts(summaryItems(mounted.wrapper))).to.eql(['Give one', 'Fill in Name']);
    expect(part(mounted.wrapper, 'summary').matches(':focus')).to.equal(true);
  });

  it('leads to a field by click and by keyboard, and leaves the address alone', async () => {
    const mounted = await mount(FORM, { wrapper });
    const { href } = location;
    await attempt(mounted.form);
    await press('Tab');
    await press('Enter');
    expect(focused()).to.equal('url');
    await click(summaryItems(mounted.wrapper)[1]);
    expect([focused(), location.href]).to.eql(['name', href]);
  });

  it('leads to the first of a group that can be reached', async () => {
    const { form, field, wrapper: element } = await mount(FORM, { wrapper });
    field('url').hidden = true;
    await attempt(form);
    await click(summaryItems(element)[0]);
    expect(focused()).to.equal('file');
  });

  it('drops what is corrected or removed, and closes until the next refusal', async () => {
    const { field, form, wrapper: element } = await mount(FORM, { wrapper });
    await attempt(form);
    field('name').remove();
    await settle();
    expect(texts(summaryItems(element))).to.eql(['Give one']);
    expect(partText(element, 'summary-heading')).to.equal('There is 1 thing to correct');
    await edit(field('url'), 'a');
    await edit(field('url'), '');
    expect([partText(element, 'summary'), focused()]).to.eql(['', 'url']);
  });

  it('lists an error that comes back in its place', async () => {
    const required = ['A', 'B', 'C'].map((label) => input(label, 'required')).join('');
    const { field, form, wrapper: element } = await mount(required, { wrapper });
    await attempt(form);
    await edit(field('b'), 'x');
    await edit(field('b'), '');
    expect(texts(summaryItems(element))).to.eql(['Fill in A', 'Fill in B', 'Fill in C']);
  });

  it('stays open when one key swaps its only error for another', async () => {
    const {
      field,
      form,
      wrapper: element,
    } = await mount(
      `${input('A')}<form-rule none-of="a"></form-rule><form-rule for="a" minlength="2"></form-rule>`,
      { wrapper },
    );
    await attempt(form);
    await edit(field('a'), 'x');
    expect(texts(summaryItems(element))).to.eql(['Use at least 2 characters for A']);
  });

  it('links to the field that a group blames now', async () => {
    const {
      field,
      form,
      wrapper: element,
    } = await mount(
      `${input('A', 'value="1"')}${input('B')}${input('C')}
      <form-rule all-or-none-of="a b c" message="All or none"></form-rule>`,
      { wrapper },
    );
    await attempt(form);
    await edit(field('b'), '2');
    summaryItems(element)[0].click();
    expect(focused()).to.equal('c');
  });
});

describe('report="native"', () => {
  const wrapper = 'report="native"';

  /** The browser puts its bubble at the first field whose `invalid` event is not cancelled. */
  function bubbles(container) {
    const events = [];
    container.addEventListener('invalid', (event) => events.push([event, event.target]), true);
    return () =>
      events.flatMap(([event, target]) => (event.defaultPrevented ? [] : target.validationMessage));
  }

  it("puts no error in the page, and leaves the rule's message to the bubble at the field", async () => {
    const { container, field, button, rule } = await mount(FORM, { wrapper });
    const offered = bubbles(container);
    await click(button);
    expect([offered()[0], focused(), field('url').ariaInvalid]).to.eql(['Give one', 'url', 'true']);
    expect([partText(rule, 'message'), inlineErrors(container)]).to.eql(['', []]);
  });

  it('asks for the bubble when the wrapper reports', async () => {
    const mounted = await mount(FORM, { wrapper });
    const invalid = record(mounted.field('url'), 'invalid');
    expect(await mounted.wrapper.validate()).to.equal(false);
    expect([invalid.map((event) => event.defaultPrevented), focused()]).to.eql([[false], 'url']);
  });

  it('says in the status part what no bubble can', async () => {
    const mounted = await mount(
      `${input('Total', 'readonly')}<form-rule for="total" required></form-rule>`,
      { wrapper },
    );
    await attempt(mounted.form);
    expect(partText(mounted.wrapper, 'status')).to.equal('Fill in Total');
  });

  it("still shows warnings and a server's errors in the page", async () => {
    const mounted = await mount(input('A') + input('B'), {
      wrapper,
      rules: [{ for: 'a', minlength: 2, severity: 'warning', message: 'Short' }],
    });
    await editAndLeave(mounted.field('a'), 'x');
    mounted.wrapper.setErrors({ b: 'Taken' });
    expect(texts(mounted.$$('span'))).to.eql(['Short', 'Taken']);
  });

  it('takes effect on the errors that are showing', async () => {
    const mounted = await mount(FORM);
    await attempt(mounted.form);
    mounted.wrapper.report = 'native';
    await settle();
    expect([partText(mounted.rule, 'message'), inlineErrors(mounted.container)]).to.eql(['', []]);
  });
});

describe('checkValidity()', () => {
  it('shows nothing and moves no focus, on anything', async () => {
    const { $$, field, form, wrapper, rule } = await mount(FORM, { wrapper: 'summary' });
    field('fine').focus();
    for (const each of [form, wrapper, rule, field('name'), field('url')]) {
      expect(each.checkValidity()).to.equal(false);
    }
    await settle();
    expect($$('.form-error, [data-status], :state(user-invalid)').length).to.equal(0);
    expect([focused(), partText(rule, 'message')]).to.eql(['fine', '']);
  });
});

describe('reportValidity()', () => {
  for (const target of ['wrapper', 'form']) {
    it(`on the ${target} shows every error and focuses the first`, async () => {
      const mounted = await mount(FORM);
      expect(mounted[target].reportValidity()).to.equal(false);
      expect([inlineErrors(mounted.container), focused()]).to.eql([['Fill in Name'], 'url']);
      mounted.field('url').value = mounted.field('name').value = 'x';
      expect(mounted[target].reportValidity()).to.equal(true);
      expect(inlineErrors(mounted.container)).to.eql([]);
    });
  }
});
