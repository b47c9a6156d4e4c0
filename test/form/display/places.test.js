import { expect } from '@open-wc/testing';
import { inlineErrors, mount, page, part, partText, settle } from '../../support/form.js';
import { attempt, choices, describers, edit, editAndLeave, input, texts } from './support.js';

describe('an inline message', () => {
  it("has classes for the field's name and type", async () => {
    const { $$, form } = await mount(`<input name="mail" type="email" required>
      <textarea name="first line" required></textarea><input id="code" required><input required>`);
    await attempt(form);
    expect($$('span').map((span) => span.className)).to.eql([
      'form-error form-error-mail form-error-email',
      'form-error form-error-first-line form-error-textarea',
      'form-error form-error-code form-error-text',
      'form-error form-error-text',
    ]);
  });

  const PLACES = {
    'the field': '<label for="a">A</label><input id="a" name="a" required class="before"><i></i>',
    'its wrapping label': '<label class="before">A <b><input name="a" required></b></label>',
    'the label that follows it':
      '<input type="checkbox" id="a" name="a" required> <label for="a" class="before">A</label>',
    'the last radio of its name, once': `<input type="radio" name="a" required>
      <label class="before"><input type="radio" name="a" required> B</label>`,
    'the last checkbox of its name, once': `<input type="checkbox" name="a">
      <input type="checkbox" name="a" class="before"><input type="hidden" name="a" value="0">
      <form-rule for="a" required></form-rule>`,
  };
  for (const [place, html] of Object.entries(PLACES)) {
    it(`goes after ${place}`, async () => {
      const { $$, form } = await mount(html);
      await attempt(form);
      expect($$('.form-error').map((span) => span.previousSibling.className)).to.eql(['before']);
    });
  }

  it('moves on when a radio joins the group, and back when it goes', async () => {
    const { $$, form, button } = await mount(choices('radio', 'size', ['S', 'M'], 'required'));
    const before = () => $$('.form-error').map((span) => span.previousSibling.textContent);
    await attempt(form);
    button.insertAdjacentHTML('beforebegin', choices('radio', 'size', ['L']));
    await settle();
    expect(before()).to.eql(['L']);
    $$('label')[2].remove();
    await settle();
    expect(before()).to.eql(['M']);
  });

  it('is its own for each of three inputs named guest[]', async () => {
    const { container, fields, form } = await mount(`
      ${[1, 2, 3].map((n) => `<input name="guest[]" aria-label="Guest ${n}">`).join('')}
      <form-rule for="guest[]" required minlength="2"></form-rule>`);
    fields('guest[]')[1].value = 'Al';
    fields('guest[]')[2].value = 'B';
    await attempt(form);
    expect(fields('guest[]').map((field) => texts(describers(field)))).to.eql([
      ['Fill in Guest 1'],
      [],
      ['Use at least 2 characters for Guest 3'],
    ]);
    await edit(fields('guest[]')[0], 'Cy');
    expect(inlineErrors(container)).to.eql(['Use at least 2 characters for Guest 3']);
  });

  it('follows its field when that is moved or renamed', async () => {
    const { $, field, form } = await mount('<input name="a" required><p></p>');
    await attempt(form);
    $('p').append(Object.assign(field('a'), { name: 'b' }));
    await settle();
    expect($('p > input + .form-error-b').textContent).to.equal('Fill in b');
  });

  it("is not mistaken for a <span> of the page's that bears our marks", async () => {
    const { $, form, container } = await mount(`
      <span id="row" data-field-wrapper><input name="a" required></span>
      <input name="b" required><span data-error-for="b"></span>`);
    form.requestSubmit();
    $('[data-error-for]').remove();
    await settle();
    expect(inlineErrors(container)).to.eql(['Fill in a', 'Fill in b']);
    $('[name=b]').value = 'x';
    $('#row').remove();
    await settle();
    expect(form.matches(':valid')).to.equal(true);
  });

  it('goes when its field is removed or disabled', async () => {
    const { container, field, form } = await mount(input('A', 'required') + input('B', 'required'));
    await attempt(form);
    const removed = field('a');
    removed.remove();
    field('b').disabled = true;
    await settle();
    expect(inlineErrors(container)).to.eql([]);
    expect(removed.getAttributeNames()).to.eql(['name', 'required']);
  });
});

describe('[data-error-for]', () => {
  const guest = (n) => `<input name="guest[]" aria-label="Guest ${n}" required>`;
  const SLOT = '<p data-error-for="guest[]"></p>';

  it('holds the message in place of a span, and is left as it was found', async () => {
    const { $, field, form } = await mount(SLOT + guest(1));
    await attempt(form);
    expect(texts(describers(field('guest[]')))).to.eql(['Fill in Guest 1']);
    expect([$('p').dataset.severity, $('span')?.outerHTML]).to.eql(['error', undefined]);
    await edit(field('guest[]'), 'Al');
    expect($('p').outerHTML).to.equal(SLOT);
  });

  const LAYOUTS = {
    'in rows, after the field': (n) => `<div>${guest(n)}${SLOT}</div>`,
    'in rows, before the field': (n) => `<div>${SLOT}<label>${guest(n)}</label></div>`,
    'with no rows, after the field': (n) => guest(n) + SLOT,
    'with no rows, before the field': (n) => SLOT + guest(n),
  };
  for (const [layout, row] of Object.entries(LAYOUTS)) {
    it(`serves each field of a repeated name: ${layout}`, async () => {
      const { $$, fields, form } = await mount([1, 2, 3].map(row).join(''));
      fields('guest[]')[1].value = 'Al';
      await attempt(form);
      expect(texts($$('p'))).to.eql(['Fill in Guest 1', '', 'Fill in Guest 3']);
      form.insertAdjacentHTML('afterbegin', row(0));
      await attempt(form);
      expect(texts($$('p'))).to.eql(['Fill in Guest 0', 'Fill in Guest 1', '', 'Fill in Guest 3']);
    });
  }

  it('is not taken by the field of another row', async () => {
    const { container, $, form } = await mount(
      `<div>${guest(1)}</div><div>${guest(2)}${SLOT}</div>`,
    );
    await attempt(form);
    expect(inlineErrors(container)).to.eql(['Fill in Guest 1']);
    expect($('p').textContent).to.equal('Fill in Guest 2');
  });

  it('serves a whole radio group', async () => {
    const { fields, form } = await mount(`<fieldset><legend>Size</legend>
      <p data-error-for="size"></p>${choices('radio', 'size', ['S', 'M'], 'required')}</fieldset>`);
    await attempt(form);
    const described = fields('size').flatMap(describers);
    expect(described.map(({ localName }) => localName)).to.eql(['p', 'p']);
    expect(described[0].textContent).to.equal('Choose an option for Size');
  });

  it("serves only its own form's field", async () => {
    const wrapped = (html) => `<formidable-form><form>${html}</form></formidable-form>`;
    const { container, $$ } = await page(
      wrapped(guest(1) + SLOT) + wrapped(guest(2)) + wrapped(SLOT + guest(3)),
    );
    for (const form of $$('form').slice(1)) await attempt(form);
    expect(texts($$('p'))).to.eql(['', 'Fill in Guest 3']);
    expect(inlineErrors(container)).to.eql(['Fill in Guest 2']);
  });

  it('may stand outside the form, beside a control joined by form=', async () => {
    const { $, form } = await page(`<formidable-form><form id="outer"></form></formidable-form>
      <input name="note" form="outer" required><p data-error-for="note"></p>`);
    await attempt(form);
    expect($('p').textContent).to.equal('Fill in note');
  });

  it('takes the message over when it is added, and gives it back when it is removed', async () => {
    const { container, $, form } = await mount(guest(1));
    await attempt(form);
    form.insertAdjacentHTML('afterbegin', SLOT);
    await settle();
    expect([$('p').textContent, inlineErrors(container)]).to.eql(['Fill in Guest 1', []]);
    $('p').remove();
    await settle();
    expect(inlineErrors(container)).to.eql(['Fill in Guest 1']);
  });

  it('keeps an error that the server rendered until the field is corrected', async () => {
    const { $, field } = await mount(
      `${input('Name', 'value="al" aria-invalid="true"')}<p data-error-for="name">Taken</p>`,
    );
    await edit(field('name'), 'b');
    expect($('p').textContent).to.equal('Taken');
    await editAndLeave(field('name'), 'bo');
    expect([$('p').textContent, field('name').ariaInvalid]).to.eql(['', null]);
  });
});

describe("a group's message", () => {
  const FIELDS = input('URL') + input('File') + input('Note');

  it('shows in its rule, under instructions that are always there', async () => {
    const { container, form, rule } = await mount(
      `${FIELDS}<form-rule none-of="url file">Either will do</form-rule>`,
    );
    const visible = () => ['instructions', 'message'].map((n) => part(rule, n).checkVisibility());
    expect(visible()).to.eql([true, false]);
    await attempt(form);
    expect(visible()).to.eql([true, true]);
    expect([partText(rule, 'message'), inlineErrors(container)]).to.eql([
      'Fill in URL or File',
      [],
    ]);
  });

  it('shows once after the last member, for a rule given as an object', async () => {
    const { $$, field, form } = await mount(FIELDS, { rules: [{ noneOf: 'file url' }] });
    await attempt(form);
    expect(texts($$('.form-error').map((span) => span.previousSibling))).to.eql(['File']);
    expect(texts(describers(field('url')))).to.eql(['Fill in File or URL']);
  });

  it("stands beside the last member's own message", async () => {
    const { container, field, form } = await mount(FIELDS, {
      rules: [
        { equal: 'url file', message: 'Differ' },
        { for: 'file', minlength: 3, message: 'Short' },
      ],
    });
    field('file').value = 'a';
    await attempt(form);
    await edit(field('file'), 'ab');
    expect(inlineErrors(container)).to.eql(['Short', 'Differ']);
    expect(texts(describers(field('file')))).to.eql(['Short', 'Differ']);
  });

  it('goes with its rule, and the members are no longer marked invalid', async () => {
    const { container, $$, form, wrapper, rule } = await mount(
      `${FIELDS}<form-rule none-of="url note"></form-rule>`,
      { rules: [{ noneOf: 'url file' }] },
    );
    await attempt(form);
    wrapper.rules = [];
    rule.remove();
    await settle();
    expect([inlineErrors(container), $$('[aria-invalid], [aria-describedby]').length]).to.eql([
      [],
      0,
    ]);
    expect([partText(rule, 'message'), rule.id]).to.eql(['', '']);
    expect(wrapper.matches(':state(user-invalid)')).to.equal(false);
  });
});

describe('a check of the whole form', () => {
  it('speaks in the status part, a live region, from the attempt on', async () => {
    const { field, form, wrapper } = await mount(input('Name'), {
      rules: [{ check: (_, { values }) => values.name === 'ok' || 'Closed today' }],
    });
    await editAndLeave(field('name'), 'a');
    expect([part(wrapper, 'status').role, partText(wrapper, 'status')]).to.eql(['status', '']);
    await attempt(form);
    expect(partText(wrapper, 'status')).to.equal('Closed today');
    expect(wrapper.shadowRoot.activeElement?.role).to.equal('status');
    await edit(field('name'), 'ok');
    expect(partText(wrapper, 'status')).to.equal('');
  });

  it('speaks at the fields that it names', async () => {
    const check = () => ({ valid: false, message: 'Booked', fields: ['day'] });
    const { field, form, wrapper } = await mount(input('Name') + input('Day'), {
      rules: [{ check }],
    });
    await attempt(form);
    expect(texts(describers(field('day')))).to.eql(['Booked']);
    expect(partText(wrapper, 'status')).to.equal('');
  });

  it('is no error when it is a warning', async () => {
    const { wrapper } = await mount(input('Name'), {
      rules: [{ check: () => 'Nearly full', severity: 'warning' }],
    });
    expect(wrapper.reportValidity()).to.equal(true);
    await settle();
    expect(partText(wrapper, 'status')).to.equal('Nearly full');
    expect(wrapper.matches(':state(user-invalid)')).to.equal(false);
  });
});

describe("a server's error", () => {
  it('shows at a disabled field too', async () => {
    const { container, wrapper } = await mount(input('Plan', 'disabled'));
    wrapper.setErrors({ plan: 'No longer offered' });
    expect(inlineErrors(container)).to.eql(['No longer offered']);
  });

  it('that is only a string is about the form', async () => {
    const { wrapper } = await mount(input('Plan'));
    wrapper.setErrors(['Try later']);
    await settle();
    expect(partText(wrapper, 'status')).to.equal('Try later');
    expect(wrapper.matches(':state(user-invalid)')).to.equal(true);
  });
});
