import { fixture } from '@open-wc/testing';
import { inlineErrors } from '../support/form.js';
import { nextTask } from '../support/page.js';

/** Puts a generated form on the page, and collects the data of its valid submits. */
export async function show(generated, { lang = 'en', collect = true } = {}) {
  const sent = [];
  if (collect) generated.success((data) => sent.push(data));
  (await fixture(`<div lang="${lang}"></div>`)).append(generated.element);
  await nextTask();
  const form = generated.element.querySelector('form');
  async function submit(values = {}) {
    for (const [name, value] of Object.entries(values)) generated.getField(name).value = value;
    form.requestSubmit();
    await nextTask();
    return inlineErrors(form);
  }
  return { form, sent, submit };
}
