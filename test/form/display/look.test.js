import { expect } from '@open-wc/testing';
import { mount, page, part, settle } from '../../support/form.js';
import { attempt, choices, input } from './support.js';

const EVERY_KIND = `
  ${input('Name', 'required')}${input('Mail', 'required')}<p data-error-for="mail"></p>
  <fieldset><legend>Size</legend>${choices('radio', 'size', ['S', 'M'], 'required')}</fieldset>
  ${input('URL')}${input('File')}<form-rule none-of="url file">Either will do</form-rule>
  <form-rule none-of="url name" severity="warning"></form-rule>
  ${input('Word', 'value="a"')}<form-rule for="word" minlength="4" severity="warning"></form-rule>`;

const SCHEMES = {
  light: 'color: black; background: white',
  dark: 'color: #eee; background: #121212; color-scheme: dark',
};

/** WCAG's relative luminance of a CSS colour, by way of a canvas since the colour may be a mix. */
function luminance(colour) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [r, g, b] = [...context.getImageData(0, 0, 1, 1).data].map((byte) =>
    byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

describe('the default look', () => {
  async function showAll(style) {
    const mounted = await mount(EVERY_KIND, { wrapper: `summary style="${style}"` });
    const { $$, form, wrapper, button } = mounted;
    // WebKitGTK's own dark button has too little contrast.
    button.style.cssText = style;
    await attempt(form);
    wrapper.setErrors({ '*': 'Try later' });
    await settle();
    const said = [
      ...$$('.form-error, .form-warning'),
      ...$$('[none-of]').map((rule) => part(rule, 'message')),
      ...['status', 'summary-heading', 'summary-item'].map((name) => part(wrapper, name)),
    ];
    expect(said.filter((element) => element.checkVisibility()).length).to.equal(8);
    return { ...mounted, styles: said.map((element) => getComputedStyle(element)) };
  }

  for (const [scheme, style] of Object.entries(SCHEMES)) {
    it(`has a contrast of 4.5 on a ${scheme} page, where axe finds nothing`, async () => {
      const { wrapper, styles } = await showAll(style);
      const ground = luminance(getComputedStyle(wrapper).backgroundColor) + 0.05;
      for (const { color } of styles) {
        const ratio = (luminance(color) + 0.05) / ground;
        expect(Math.max(ratio, 1 / ratio), color).to.be.at.least(4.5);
      }
      await expect(wrapper).to.be.accessible();
    });
  }

  it("inherits the page's font", async () => {
    const { styles } = await showAll('font: 21px monospace');
    const fonts = new Set(styles.map(({ fontSize, fontFamily }) => `${fontSize} ${fontFamily}`));
    expect([...fonts]).to.eql(['21px monospace']);
  });

  it('leans on no background or shadow, which forced colours would take away', async () => {
    const { wrapper, styles } = await showAll('');
    const summary = getComputedStyle(part(wrapper, 'summary'));
    expect(summary.borderTopStyle).to.equal('solid');
    for (const { backgroundColor, boxShadow } of [summary, ...styles]) {
      expect([backgroundColor, boxShadow]).to.eql(['rgba(0, 0, 0, 0)', 'none']);
    }
  });

  it("gives way to any rule of the page's, and to ::part", async () => {
    const { $, form, rule } = await mount(`${EVERY_KIND}<style>
      span { color: blue; display: inline } form-rule::part(message) { color: blue }</style>`);
    await attempt(form);
    const { color, display } = getComputedStyle($('.form-error'));
    expect([color, display]).to.eql(['rgb(0, 0, 255)', 'inline']);
    expect(getComputedStyle(part(rule, 'message')).color).to.equal(color);
  });

  it('reaches into a shadow root, and leaves with the last form there', async () => {
    const { container } = await page('');
    const root = container.attachShadow({ mode: 'open' });
    root.innerHTML = `<formidable-form>${input('A', 'required')}</formidable-form>`.repeat(2);
    const [first, second] = root.children;
    await Promise.all([first.validate(), second.validate()]);
    first.remove();
    expect(getComputedStyle(root.querySelector('.form-error')).display).to.equal('block');
    second.remove();
    expect(root.adoptedStyleSheets.length).to.equal(0);
  });
});
