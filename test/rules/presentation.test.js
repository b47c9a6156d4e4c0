import { expect } from '@open-wc/testing';
import { defineCheck } from 'formidable-form';
import { blamed, inlineErrors, mount, part, partText, settle } from '../support/form.js';
import { bothSpellings, file, fill, inputs, problems, verdicts } from './support.js';

const a = inputs('a');

defineCheck('speaks', () => 'From the check');

describe('the message of a rule', () => {
  verdicts(
    a,
    {
      for: 'a',
      required: true,
      minlength: 2,
      min: 50,
      message: 'General',
      messageRequired: 'Specific',
    },
    {
      'is message-<code> where there is one': [{}, 'required', 'a', 'Specific'],
      'is message for other codes': [{ a: 'x' }, 'minlength', 'a', 'General'],
      'is not message for text that cannot be read': [
        { a: 'xx' },
        'badInput',
        'a',
        'Enter a number for A, like 1,234.5',
      ],
    },
  );
  verdicts(
    a,
    { for: 'a', min: 1, messageBadInput: 'Try {example}' },
    {
      'may reword that too': [{ a: 'x' }, 'badInput', 'a', 'Try 1,234.5'],
    },
  );
  verdicts(
    a,
    { noneOf: 'a', messageNoneOf: 'Own' },
    { 'may be under the code of its subject': [{}, 'noneOf', 'a', 'Own'] },
  );
  verdicts(
    a,
    { for: 'a', check: 'speaks', message: 'General' },
    {
      'yields to the message of a check': [{ a: 'x' }, 'speaks', 'a', 'From the check'],
    },
  );
  verdicts(
    a,
    { for: 'a', check: 'speaks', messageSpeaks: 'Specific' },
    {
      'overrules a check under its name': [{ a: 'x' }, 'speaks', 'a', 'Specific'],
    },
  );
  verdicts(
    a,
    { for: 'a', check: 'isURL', messageIsUrl: 'Specific' },
    {
      'does not mind the case of the code': [{ a: 'x' }, 'isURL', 'a', 'Specific'],
    },
  );
  verdicts(
    a,
    { noneOf: 'a', message: '' },
    { 'is the default when it is empty': [{}, 'noneOf', 'a', 'Fill in A'] },
  );
});

describe('a placeholder', () => {
  const upload = inputs('a', 'type="file" multiple');
  const scan = file('scan.tiff', 'image/tiff', 2500);
  const rows = [
    [
      a,
      { for: 'a', minlength: 5, maxlength: 1200 },
      ' x ',
      '{label}: {value} {minlength}-{maxlength}',
      'A: x 5-1,200',
    ],
    [a, { for: 'a', min: 1.5, max: 9 }, '0', '{min} to {max}', '1.5 to 9'],
    [a, { for: 'a', pattern: '\\d{2}' }, 'x', '{pattern}', '\\d{2}'],
    [inputs('a b'), { noneOf: 'a b' }, '', '{labels}', 'A or B'],
    [inputs('a b'), { equal: 'a b' }, 'x', '{labels}; {label}; {other}', 'A and B; B; A'],
    [
      inputs('a b'),
      { countOf: 'a b', atLeast: 2, atMost: 3 },
      'x',
      '{total} of {atLeast}-{atMost}',
      '1 of 2-3',
    ],
    [inputs('a b'), { sumOf: 'a b', min: 5 }, '2', '{total} of {min}', '2 of 5'],
    [
      upload,
      { for: 'a', maxSize: '2kB', maxFiles: 3 },
      scan,
      '{file} {fileSize} {fileType} {maxSize} {maxFiles}',
      'scan.tiff 2.5 kB image/tiff 2 kB 3',
    ],
    [
      upload,
      { for: 'a', accept: '.png,.gif' },
      scan,
      '{value}: {accept}',
      'scan.tiff: .png or .gif',
    ],
    [inputs('a', 'type="password"'), { for: 'a', minlength: 9 }, 'secret', '{value}', '•••'],
    [
      a,
      { for: 'a', required: true },
      '',
      '{min} {constructor} {required} {}',
      '{min} {constructor} {required} {}',
    ],
    [a, { for: 'a', maxlength: 1 }, '<b>{maxlength} $& $1', '{value}', '<b>{maxlength} $& $1'],
    [
      '<label>{value} &lt;i> <input name="a"></label>',
      { for: 'a', maxlength: 1 },
      'xx',
      '{label}',
      '{value} <i>',
    ],
    [upload, { for: 'a', accept: '.png' }, file('<img>{accept}'), '{file}', '<img>{accept}'],
  ];
  for (const [html, rule, value, message, expected] of rows) {
    it(`makes "${expected}" of "${message}"`, async () => {
      for (const form of await bothSpellings(html, { ...rule, message })) {
        fill(form, { a: value });
        expect(problems(form.wrapper.errors)[0][2]).to.equal(expected);
      }
    });
  }
});

describe('the content of a rule', () => {
  it('is instructions, seen whether or not the rule fails', async () => {
    const form = await mount(`${a}<form-rule none-of="a"><i>Any will do</i></form-rule>`);
    expect(form.$('i').assignedSlot.parentNode).to.equal(part(form.rule, 'instructions'));
    for (const value of ['', 'x']) {
      fill(form, { a: value });
      await settle();
      expect(form.$('i').offsetWidth).to.be.above(0);
    }
  });
});

describe('severity="warning"', () => {
  const rule = { for: 'a', maxlength: 2, severity: 'warning' };

  it('is among the warnings, shows, and makes nothing invalid', async () => {
    for (const form of await bothSpellings(a, rule)) {
      const { wrapper, container, $ } = form;
      fill(form, { a: 'xxx' });
      expect(problems(wrapper.warnings)).to.eql([
        ['maxlength', 'a', 'Use at most 2 characters for A'],
      ]);
      expect(await wrapper.validate()).to.be.true;
      expect([wrapper.errors, $(':invalid'), inlineErrors(container)]).to.eql([[], null, []]);
      expect($('.form-warning').textContent).to.equal('Use at most 2 characters for A');
      fill(form, { a: 'x' });
      expect([wrapper.warnings, $('.form-warning')]).to.eql([[], null]);
    }
  });

  it('shows in a group rule, and lets the form post', async () => {
    const { form, rule, endpoint } = await mount(
      `${a}<form-rule none-of="a" severity="warning"></form-rule>`,
    );
    form.requestSubmit();
    await endpoint.next();
    expect(partText(rule, 'message')).to.equal('Fill in A');
  });

  it('hides no error of the same field', async () => {
    const form = await mount(a, { rules: [rule, { for: 'a', pattern: '\\d+' }] });
    fill(form, { a: 'xxx' });
    expect([blamed(form.container), form.wrapper.warnings.length]).to.eql([['a'], 1]);
  });
});

describe('invalid-class', () => {
  it('is on the form while the rule fails, beside its own classes', async () => {
    const rule = { noneOf: 'a', invalidClass: 'no-a unfinished' };
    for (const form of await bothSpellings(a, rule, { form: 'class="own"' })) {
      expect(form.form.className).to.equal('own no-a unfinished');
      fill(form, { a: 'x' });
      expect(form.form.className).to.equal('own');
    }
  });

  it('stays while any rule that names it fails', async () => {
    const rules = ['a', 'b'].map((name) => ({ for: name, required: true, invalidClass: 'x' }));
    const form = await mount(inputs('a b'), { rules });
    fill(form, { a: 'x' });
    expect(form.form.className).to.equal('x');
    fill(form, { b: 'x' });
    expect(form.form.className).to.equal('');
  });

  it('follows its attribute, and goes with its rule', async () => {
    const { form, rule } = await mount(`${a}<form-rule none-of="a" invalid-class="x"></form-rule>`);
    rule.invalidClass = 'y';
    await settle();
    expect(form.className).to.equal('y');
    rule.remove();
    await settle();
    expect(form.hasAttribute('class')).to.be.false;
  });
});

describe('disabled', () => {
  it('switches a rule off, even a broken one', async () => {
    for (const { form } of await bothSpellings(a, { noneOf: 'a', pattern: '(', disabled: true })) {
      expect(form.checkValidity()).to.be.true;
    }
  });

  it('takes away a message that shows, until it is switched on again', async () => {
    const { wrapper, form, rule } = await mount(`${a}<form-rule none-of="a"></form-rule>`);
    await wrapper.validate();
    rule.disabled = true;
    await settle();
    expect([form.checkValidity(), partText(rule, 'message')]).to.eql([true, '']);
    rule.removeAttribute('disabled');
    await settle();
    expect(form.checkValidity()).to.be.false;
  });

  it('is off when a template writes "false"', async () => {
    const { rule } = await mount(`${a}<form-rule none-of="a" disabled="false"></form-rule>`);
    expect(rule.matches(':invalid')).to.be.true;
  });

  it('comes from a disabled fieldset too', async () => {
    const { form, $ } = await mount(
      `${a}<fieldset disabled><form-rule none-of="a"></form-rule></fieldset>`,
    );
    expect(form.checkValidity()).to.be.true;
    $('fieldset').disabled = false;
    await settle();
    expect(form.checkValidity()).to.be.false;
  });
});
