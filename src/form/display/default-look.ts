import type { Root } from '../dom.js';
import type { LiveForm } from '../live-form.js';

/** Mixed with the text's own colour, so that it reads on a light page and on a dark one. */
export const ERROR_COLOUR = 'color-mix(in srgb, #f01 65%, currentColor)';
export const WARNING_COLOUR = 'color-mix(in srgb, #d70 60%, currentColor)';

// In a layer, so that the page's own rules win whatever their specificity.
const CSS = `@layer formidable-form {
  :is(.form-error, .form-warning, .form-valid)[data-severity] { display: block }
  :is(.form-error, [data-error-for])[data-severity] { white-space: pre-line }
  .form-error[data-severity] { color: ${ERROR_COLOUR} }
  .form-warning[data-severity] { color: ${WARNING_COLOUR} }
}`;

let sheet: CSSStyleSheet | undefined;
const users = new WeakMap<Root, Set<LiveForm>>();

/** Styles the messages in a form's root for as long as it is connected. A strict CSP allows this way. */
export function adoptDefaultLook(live: LiveForm): void {
  const { root, signal, wrapper } = live;
  const forms = users.get(root) ?? new Set();
  // A constructed sheet belongs to the document that made it.
  if (forms.has(live) || wrapper.ownerDocument !== document) return;
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(CSS);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.unshift(sheet);
  users.set(root, forms.add(live));
  signal.addEventListener('abort', () => {
    forms.delete(live);
    if (!forms.size)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== sheet);
  });
}
