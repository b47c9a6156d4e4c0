/** `formidable-form`: registers both elements. A second copy, or Node, leaves things as they are. */
import { FormidableForm, FormRule } from './elements/index.js';

export * from './elements/index.js';

function define(name: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(name)) customElements.define(name, element);
}

define('formidable-form', FormidableForm);
define('form-rule', FormRule);
