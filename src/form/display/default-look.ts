import type { Root } from '../dom.js';

/** Mixed with the text's own colour, so that it reads on a light page and on a dark one. */
export const ERROR_COLOUR = 'color-mix(in srgb, #f01 65%, currentColor)';
export const WARNING_COLOUR = 'color-mix(in srgb, #d70 60%, currentColor)';

// In a layer and with no specificity, so that any rule of the page's wins.
const CSS = `@layer formidable-form {
  :where(.form-error, .form-warning, .form-valid):where([data-severity]) {
    display: block;
    white-space: pre-line;
  }
  :where(.form-error[data-severity]) { color: ${ERROR_COLOUR} }
  :where(.form-warning[data-severity]) { color: ${WARNING_COLOUR} }
}`;

let sheet: CSSStyleSheet | undefined;
const users = new WeakMap<Root, number>();

/** Styles the inline messages of a root until `signal` aborts. A strict CSP allows this way. */
export function adoptDefaultLook(root: Root, signal: AbortSignal): void {
  // A constructed sheet belongs to the document that made it.
  if ((root.ownerDocument ?? root) !== document) return;
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(CSS);
  const count = (change: number): void => {
    users.set(root, (users.get(root) ?? 0) + change);
    const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
    const isUsed = users.get(root)! > 0;
    if (isUsed === others.length < root.adoptedStyleSheets.length) return;
    root.adoptedStyleSheets = isUsed ? [sheet!, ...others] : others;
  };
  count(1);
  signal.addEventListener('abort', () => count(-1));
}
