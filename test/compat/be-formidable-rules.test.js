import { expect } from '@open-wc/testing';
import 'formidable-form/be-formidable';
import { Endpoint } from '../support/endpoint.js';
import { logged, partText } from '../support/form.js';
import { choose, click, type, until } from '../support/page.js';
import { stateOf, upgraded } from './support.js';

const SOURCES = `
  <label>Link <input name="link" type="url"></label>
  <label>Scan <input name="scan" type="file"></label><button>Send</button>`;
const boxes = (...names) => names.map((name) => `<input type="checkbox" name="${name}">`).join('');
const AGES = ['first age', 'second age'];
const AGE_FIELDS = AGES.map((name) => `<input type="number" name="${name}">`).join('');
const ADULTS = AGES.map((name) => ({ name, min: 17 }));
const classesOf = (form) => [...form.classList].sort();

describe('be-formidable’s rules', () => {
  it('noneOf refuses the form, natively, until one field is filled', async () => {
    const rule = { noneOf: ['link', 'scan'], instructions: 'Pick one', invalidMessage: 'None' };
    const form = await upgraded({ invalidIf: [rule] }, SOURCES);
    const endpoint = new Endpoint();
    form.action = endpoint.accept;
    expect(form.matches(':invalid')).to.equal(true);
    expect(form.checkValidity()).to.equal(false);
    expect(classesOf(form)).to.eql(['be-formidable', 'invalid']);
    expect(stateOf(form).objections).to.eql(['None']);

    await click(form.querySelector('button'));
    const element = form.querySelector('form-rule');
    await until(() => partText(element, 'message') === 'None');
    expect(element.textContent).to.equal('Pick one');
    expect(document.activeElement).to.equal(form.elements.link);

    await type(form.elements.link, 'a:b');
    expect(form.matches(':valid')).to.equal(true);
    expect(classesOf(form)).to.eql(['be-formidable', 'valid']);
    expect(stateOf(form).objections).to.eql([]);
    await click(form.querySelector('button'));
    expect((await endpoint.next()).query.toString()).to.equal('link=a%3Ab&scan=');
    expect(logged.warn).to.eql([]);
  });

  it('@names set invalidCssClass while the rule fails', async () => {
    const rule = { noneOf: ['@link', '@scan'], invalidCssClass: 'no-source' };
    const form = await upgraded({ invalidIf: [rule] }, SOURCES);
    expect(classesOf(form)).to.eql(['be-formidable', 'invalid', 'no-source']);
    expect(stateOf(form).invalidClassesToApply).to.eql(['no-source']);
    expect(stateOf(form).objections).to.eql(['Fill in Link or Scan']);
    choose(form.elements.scan, new File([''], 'a.png'));
    expect(classesOf(form)).to.eql(['be-formidable', 'valid']);
    expect(stateOf(form).invalidClassesToApply).to.eql([]);
  });

  const ticks = {
    'name.prop': [['key.checked', 'card.checked'], boxes('key', 'card')],
    '@name.prop': [['@key.checked', '@card.checked'], boxes('key', 'card')],
    'a name with a dot': [['door.key'], boxes('door', 'door.key')],
    '#id.prop': [['#key.checked'], '<input type="checkbox" id="key">'],
    '{ name, prop }': [[{ name: 'door.key', prop: 'checked' }], boxes('door.key')],
    '{ find, prop }': [[{ find: '.way', prop: 'checked' }], '<input type="checkbox" class="way">'],
  };
  for (const [spelling, [noneOf, controls]] of Object.entries(ticks)) {
    it(`${spelling} counts a ticked box`, async () => {
      const form = await upgraded({ invalidIf: [{ noneOf, message: 'Locked out' }] }, controls);
      expect(stateOf(form).objections).to.eql(['Locked out']);
      form.querySelector('input:last-of-type').click();
      expect(form.checkValidity()).to.equal(true);
    });
  }

  it('an invalidCssClass with spaces is several classes', async () => {
    const rule = { noneOf: ['key'], invalidCssClass: 'Locked  out.' };
    const form = await upgraded({ invalidIf: [rule] }, boxes('key'));
    expect(classesOf(form)).to.eql(['Locked', 'be-formidable', 'invalid', 'out.']);
    expect(stateOf(form).invalidClassesToApply).to.eql(['Locked  out.']);
  });

  for (const [criterion, misses, meets] of [
    [{ min: 17 }, '9', '17'],
    [{ max: 17 }, '100', '9'],
    [{ pattern: '\\d{2}' }, '123', '12'],
  ]) {
    it(`a member counts only when it meets ${JSON.stringify(criterion)}`, async () => {
      const noneOf = AGES.map((name) => ({ name, ...criterion }));
      const form = await upgraded({ invalidIf: [{ noneOf, instructions: 'Ages' }] }, AGE_FIELDS);
      form.elements[0].value = misses;
      expect(stateOf(form).objections).to.eql(['Ages']);
      form.elements[1].value = meets;
      expect(stateOf(form).objections).to.eql([]);
    });
  }

  it('validOnlyIf needs both its atLeastOneOf and its equals, and objects once', async () => {
    const equals = [{ name: 'due' }, { name: 'paid' }];
    const form = await upgraded(
      { validOnlyIf: [{ atLeastOneOf: ADULTS, equals, instructions: 'No entry' }] },
      `${AGE_FIELDS}<input type="hidden" name="due" value="24"><input name="paid">`,
    );
    const objectionsWith = (age, paid) => {
      form.elements[0].value = age;
      form.elements.paid.value = paid;
      return stateOf(form).objections;
    };
    expect(objectionsWith('16', '20')).to.eql(['No entry']);
    expect(objectionsWith('17', '20')).to.eql(['No entry']);
    expect(objectionsWith('16', '24')).to.eql(['No entry']);
    expect(objectionsWith('17', '24')).to.eql([]);
  });

  it('lists the objections of several rules in their order, as text', async () => {
    const invalidIf = [
      { noneOf: ['b'], message: '<b>B</b>' },
      { noneOf: ['a'], message: 'A' },
    ];
    const form = await upgraded({ invalidIf }, boxes('a', 'b'));
    expect(stateOf(form).objections).to.eql(['<b>B</b>', 'A']);
    form.elements.b.click();
    expect(stateOf(form).objections).to.eql(['A']);
  });

  it('is invalid, with no objection, while a native constraint fails', async () => {
    const form = await upgraded({ invalidIf: [{ noneOf: ['link', 'scan'] }] }, SOURCES);
    form.elements.link.value = 'not a link';
    expect(classesOf(form)).to.eql(['be-formidable', 'invalid']);
    expect(stateOf(form).objections).to.eql([]);
  });

  for (const [checkValidityOn, expected] of [
    [undefined, []],
    ['input', ['input']],
    [
      ['input', { type: 'priced', options: { capture: true } }],
      ['input', 'priced'],
    ],
  ]) {
    it(`checkValidityOn ${JSON.stringify(checkValidityOn)} checks at those events`, async () => {
      const form = await upgraded({ invalidIf: [{ noneOf: ['link'] }], checkValidityOn }, SOURCES);
      const { link } = form.elements;
      let cause;
      const checks = [];
      link.addEventListener('invalid', () => checks.push(cause));
      for (cause of ['input', 'change', 'priced']) {
        link.dispatchEvent(new Event(cause, { bubbles: cause !== 'priced' }));
      }
      expect(checks).to.eql(expected);
    });
  }

  it('checkValidityOn notices a property that nothing else reports', async () => {
    const settings = { invalidIf: [{ noneOf: ['pad.signed'] }], checkValidityOn: 'sign' };
    const form = await upgraded(settings, '<input name="pad">');
    expect(classesOf(form)).to.eql(['be-formidable', 'invalid']);
    form.elements.pad.signed = true;
    form.dispatchEvent(new Event('sign'));
    expect(classesOf(form)).to.eql(['be-formidable', 'valid']);
  });

  it('takes trailing commas', async () => {
    const json = '{"invalidIf": [{"noneOf": [{"name": "a",},], "message": "x,]",},],}';
    expect(stateOf(await upgraded(json, boxes('a'))).objections).to.eql(['x,]']);
  });

  const faults = {
    '{"validOnlyIf": [{"equals": ["a"]\n"message": "x"}]}':
      'expected "," or "}" at position 34 (line 2, column 1)',
    '[]': 'the value must be an object',
    '{"invalidIf": [{"equals": ["a"]}]}': 'invalidIf[0] needs noneOf',
    '{"invalidIf": [{"noneOf": [1]}]}': 'each member of invalidIf[0].noneOf must be an object',
    '{"invalidIf": [{"noneOf": ["a"], "message": 1}]}': 'invalidIf[0].message must be text',
    '{"checkValidityOn": [{}]}': 'checkValidityOn needs the type of an event',
  };
  for (const [json, cause] of Object.entries(faults)) {
    it(`blocks the form until mended, and says once that ${cause}`, async () => {
      const form = await upgraded(json, boxes('a'));
      expect(logged.error.splice(0)).to.eql([`be-formidable is broken: ${cause}`]);
      expect(form.checkValidity()).to.equal(false);
      expect(stateOf(form).objections).to.eql(['This form has a fault and cannot be sent']);
      form.setAttribute('be-formidable', '{}');
      await until(() => form.matches(':valid.valid'));
    });
  }

  it('warns of a key that it does not know', async () => {
    await upgraded({ invalidif: [] }, '');
    expect(logged.warn).to.have.length(1);
    expect(logged.warn[0]).to.include('"invalidif"').and.include('invalidIf');
  });
});
