import { fixture } from '@open-wc/testing';
import { until } from '../support/page.js';

export const stateOf = (form) => form.beEnhanced?.beFormidable;

/** A form with `settings`, as an object or as text, in its attribute, once it has been upgraded. */
export async function upgraded(settings, controls, attribute = 'be-formidable') {
  const json = typeof settings === 'string' ? settings : JSON.stringify(settings);
  const page = await fixture(`<div><form ${attribute}='${json}'>${controls}</form></div>`);
  await until(() => stateOf(page.firstChild), 'the upgrade');
  return page.firstChild;
}
