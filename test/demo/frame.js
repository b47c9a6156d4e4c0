// Opens the demo's pages in a frame, and works them as a person does.
import { press, until } from '../support/page.js';

export const EXAMPLES = [
  '/',
  '/sign-up',
  '/booking',
  '/upload',
  '/steps',
  '/generated',
  '/be-formidable',
];

afterEach(() => document.querySelector('iframe')?.remove());

class Frame {
  element = document.createElement('iframe');

  get window() {
    return this.element.contentWindow;
  }

  /** The page's document, or the playground's preview. */
  get root() {
    return this.$('#preview')?.shadowRoot ?? this.window.document;
  }

  get focused() {
    const { activeElement } = this.window.document;
    return activeElement.shadowRoot?.activeElement ?? activeElement;
  }

  $ = (selector) => this.window.document.querySelector(selector);
  $$ = (selector) => [...this.window.document.querySelectorAll(selector)];
  texts = (selector) => this.$$(selector).map((element) => element.textContent.trim());
  field = (name, index = 0) => this.root.querySelectorAll(`[name="${name}"]`)[index];

  /** Does something that loads a page, and waits for that page. */
  async navigate(act) {
    const loaded = new Promise((resolve) => (this.element.onload = resolve));
    await act();
    await loaded;
  }

  /** Gives fields their values by script: text, `true` for a tick, or the name of a file. */
  fill(values) {
    for (const [name, given] of Object.entries(values)) {
      for (const [index, value] of [given].flat().entries()) {
        const field = this.field(name, index);
        if (field.type === 'checkbox') field.checked = value;
        else if (field.type === 'file') field.files = fileList(value);
        else field.value = value;
        field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      }
    }
  }

  choose(selector, value) {
    Object.assign(this.$(selector), { value }).dispatchEvent(new Event('change'));
  }

  /** Clicks the form's submit button that can be seen, by script. */
  submit() {
    this.root.querySelector('.stage button:not([type=button], [hidden])').click();
  }

  /** Presses Tab until the focus is on an element that matches. */
  async tabTo(selector) {
    for (let presses = 0; !this.focused.matches(selector); presses++) {
      if (presses === 20) throw new Error(`Tab does not reach ${selector}`);
      await press('Tab');
    }
  }
}

function fileList(name) {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['content'], name));
  return transfer.files;
}

export async function open(path, { script = true, width = 780 } = {}) {
  const frame = new Frame();
  Object.assign(frame.element, { src: path, width, height: 560 });
  if (!script) frame.element.sandbox = 'allow-forms allow-same-origin';
  await frame.navigate(() => document.body.append(frame.element));
  if (script) await ready(frame);
  return frame;
}

export async function ready(frame) {
  await until(() => frame.root.querySelector('formidable-form')?.hasUpdated, 'the form');
}
