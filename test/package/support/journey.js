// The one test that every way of loading the package must pass, on the page of project/index.html.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { until } from './browser.js';

/** That page, with other scripts in place of its own. */
export const pageWith = (scripts) =>
  readFileSync('test/package/project/index.html', 'utf8').replace(
    /<script type="module".*<\/script>/,
    () => scripts,
  );

const isValid = () => document.querySelector('form').matches(':valid');
const groupMessage = () =>
  document.querySelector('form-rule').shadowRoot?.querySelector('[part=message]')?.textContent;
const inlineMessage = () => document.querySelector('.form-error')?.textContent;
const hasValidatorJs = () =>
  performance
    .getEntriesByType('resource')
    .some(({ name }) => /\/validator(?!-names)[^/]*$/.test(name));

/** `site` is the server that the form posts to. The page has the German messages too. */
export async function completeTheForm(browser, url, site) {
  const posts = () => site.requests.filter(({ method }) => method === 'POST');
  site.requests.length = 0;
  await browser.visit(url);
  await browser.until(() => document.querySelector('form').matches(':invalid'));

  await browser.click('button');
  assert.equal(await browser.until(groupMessage), 'Fill in URL or File');
  assert.equal(await browser.run(() => document.activeElement.name), 'url');
  await browser.type('[name=url]', 'a:b');
  assert.equal(await browser.run(isValid), true);
  assert.equal(await browser.run(hasValidatorJs), false);

  await browser.type('[name=email]', 'a@b');
  await browser.click('button');
  assert.match(await browser.until(inlineMessage), /Email/);
  const problem = await browser.run(() => document.querySelector('formidable-form').errors[0]);
  assert.equal(problem.code, 'isEmail');
  assert.equal(await browser.run(hasValidatorJs), true);
  const [inline, group, text] = await browser.run(() =>
    [
      document.querySelector('.form-error'),
      document.querySelector('form-rule').shadowRoot.querySelector('[part=message]'),
      document.body,
    ].map((element) => getComputedStyle(element).color),
  );
  assert.equal(inline, group);
  assert.notEqual(inline, text);

  await browser.run(() => document.documentElement.setAttribute('lang', 'de'));
  await browser.until(() => document.querySelector('.form-error').textContent.includes('„Email“'));
  assert.deepEqual(posts(), []);

  await browser.run(() => void (document.querySelector('[name=email]').value = 'a@b.org'));
  await browser.click('button');
  await until(() => posts().length);
  assert.deepEqual(
    posts().map(({ body }) => body),
    ['url=a%3Ab&file=&email=a%40b.org'],
  );
  assert.deepEqual(await browser.run(() => window.troubles), []);
}
