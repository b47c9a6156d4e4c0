import { expect } from '@open-wc/testing';
import { blamed, logged, mount, record, settle } from '../support/form.js';
import { click } from '../support/page.js';
import { choices, inputs, select, verdicts } from './support.js';

const html = [
  inputs('phone town'),
  choices('radio', 'contact', 'email phone sms'),
  choices('checkbox', 'topics', 'news offers'),
  inputs('newsletter', 'type="checkbox"'),
  inputs('guests', 'type="number" step="any"'),
  select('plan', 'free pro'),
  '<input name="home town">',
].join('');

const required = { for: 'phone', required: true };
const missing = ['required', 'phone', 'Fill in Phone'];

/** A condition, values for which it holds, and values for which it does not. */
const conditions = [
  ['newsletter', { newsletter: true }, {}],
  ['@newsletter.checked', { newsletter: true }, {}],
  ['newsletter=on', { newsletter: true }, {}],
  ['newsletter=true', { newsletter: true }, {}],
  ['newsletter=false', {}, { newsletter: true }],
  ['town', { town: '0' }, { town: ' ' }],
  ['town=', {}, { town: 'Rome' }],
  ['town=Rome', { town: ' Rome\u00a0' }, { town: 'rome' }],
  ['town=Köln', { town: 'Ko\u0308ln' }, { town: 'Koln' }],
  ['town=a=b', { town: 'a=b' }, { town: 'a' }],
  ['contact=phone|sms', { contact: 'sms' }, { contact: 'email' }],
  ['topics=offers', { topics: ['news', 'offers'] }, { topics: 'news' }],
  ['guests=2', { guests: '2.0' }, { guests: '20' }],
  ['plan=pro newsletter', { plan: 'pro', newsletter: true }, { plan: 'pro' }],
  [`'home town'='New York'|"a|b"`, { 'home town': 'New York' }, { 'home town': 'a' }],
  [`town='alert(1)'`, { town: 'alert(1)' }, { town: '1' }],
  [(values) => values.guests > 9, { guests: '10' }, { guests: '9' }],
];

describe('when', () => {
  for (const [when, holds, fails] of conditions) {
    verdicts(
      html,
      { ...required, when },
      {
        [`applies the rule while ${when} holds`]: [holds, ...missing],
        [`lets it rest while ${when} does not`]: [fails],
      },
    );
  }
});

describe('unless', () => {
  for (const [unless, holds, fails] of conditions) {
    verdicts(
      html,
      { ...required, unless },
      {
        [`lets the rule rest while ${unless} holds`]: [holds],
        [`applies it while ${unless} does not`]: [fails, ...missing],
      },
    );
  }
});

describe('a condition', () => {
  verdicts(
    html,
    { noneOf: 'phone town', when: 'newsletter', unless: 'plan=free' },
    {
      'may be both when and unless, on a group': [{ newsletter: true }, 'noneOf', 'phone town'],
      'and then needs both to agree': [{ newsletter: true, plan: 'free' }],
    },
  );
  verdicts(
    inputs('phone') + inputs('a', 'disabled value="x"'),
    { ...required, when: 'a' },
    {
      'takes a disabled field for empty': [{}],
    },
  );
  verdicts(
    `${inputs('phone')}<input type="hidden" name="a" value="0"><input type="checkbox" name="a" value="1">`,
    { ...required, when: 'a' },
    {
      'is not met by the hidden input behind a checkbox': [{}],
    },
  );
  verdicts(
    inputs('phone kid[0] kid[1]'),
    { ...required, when: 'kid[*]' },
    {
      'holds when any field of a wildcard is filled': [{ 'kid[1]': 'x' }, ...missing],
    },
  );

  it('follows clicks, both ways', async () => {
    const { container, fields } = await mount(html, {
      rules: [{ ...required, when: 'contact=sms' }],
    });
    await click(fields('contact')[2]);
    expect(blamed(container)).to.eql(['phone']);
    await click(fields('contact')[0]);
    expect(blamed(container)).to.eql([]);
  });

  it('ceases to hold when its field is removed', async () => {
    const { form, field } = await mount(html, { rules: [{ ...required, when: 'town' }] });
    field('town').value = 'Rome';
    expect(form.checkValidity()).to.be.false;
    field('town').remove();
    await settle();
    expect(form.checkValidity()).to.be.true;
  });

  it('keeps its rule on, and reports, when it is a function that throws', async () => {
    const { wrapper, container } = await mount(html);
    const events = record(wrapper, 'rule-error');
    wrapper.rules = [{ ...required, when: (values) => values.town.startsWith('R') }];
    await settle();
    expect(blamed(container)).to.eql(['phone']);
    expect(events).to.have.length(1);
    expect(logged.error.splice(0)).to.have.length(1);
  });
});
