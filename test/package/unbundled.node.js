import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { chooseEngines } from '../../scripts/browsers.mjs';
import { openBrowser } from './support/browser.js';
import { DIST, folders } from './support/built.js';
import { completeTheForm, pageWith } from './support/journey.js';
import { serve, STRICT_POLICY } from './support/site.js';

const [IMPORT_MAP] = /<script type="importmap">.*?<\/script>/s.exec(
  readFileSync('docs/installing.md', 'utf8'),
);

const moduleAt = (url) => `<script type="module" src="${url}"></script>`;
const tags = (...names) => names.map((name) => moduleAt(`${DIST}/browser/${name}.js`)).join('');

describe('a page with no bundler', () => {
  let site;
  before(
    async () => (site = await serve({ ...folders, '/second-copy': `${folders[DIST]}/browser` })),
  );
  after(() => site.close());

  const script = (source) => moduleAt(site.add(source, { type: 'js' }));
  const strictPage = (scripts) => site.add(pageWith(scripts), { policy: STRICT_POLICY });

  for (const engine of chooseEngines()) {
    describe(`in ${engine}`, () => {
      let browser;
      before(async () => (browser = await openBrowser(engine)));
      after(() => browser.close());
      const troubles = () => browser.run(() => window.troubles);

      it('is held to the strict policy that these tests use', async () => {
        await browser.visit(strictPage(script("document.body.setAttribute('style', 'top: 0')")));
        await browser.until(() => window.troubles.length);
        assert.match((await troubles())[0], /style-src/);
        await browser.visit(strictPage(script("document.body.innerHTML = '<p>'")));
        const hasTrustedTypes = await browser.run(() => 'trustedTypes' in window);
        assert.equal(await browser.run(() => !!document.querySelector('form')), hasTrustedTypes);
      });

      it('has a working form from script tags, under that policy', () =>
        completeTheForm(browser, strictPage(tags('formidable-form', 'locales/de')), site));

      it('downloads one file for one tag', async () => {
        site.requests.length = 0;
        await browser.visit(strictPage(tags('formidable-form')));
        await browser.until(() => document.querySelector('form').matches(':invalid'));
        const files = site.requests.map(({ path }) => path).filter((path) => path.includes(DIST));
        assert.deepEqual(files, [`${DIST}/browser/formidable-form.js`]);
      });

      it('has a working form from the import map of the docs', () => {
        const main = script(readFileSync('test/package/project/main.js', 'utf8'));
        return completeTheForm(browser, site.add(pageWith(IMPORT_MAP + main)), site);
      });

      it('has a working form with two copies, and a locale before them', () => {
        const scripts = tags('locales/de', 'formidable-form');
        const page = pageWith(scripts + moduleAt('/second-copy/formidable-form.js'));
        const policy = `${STRICT_POLICY} 'allow-duplicates'`;
        return completeTheForm(browser, site.add(page, { policy }), site);
      });

      it('runs a check that was given to the second copy', async () => {
        const second = script(`
          import { defineCheck } from '/second-copy/formidable-form.js';
          defineCheck('never', () => 'Told by the second copy');
          document.querySelector('formidable-form').rules = [{ for: 'url', check: 'never' }];
          document.querySelector('[name=url]').value = 'a:b';`);
        await browser.visit(site.add(pageWith(tags('formidable-form') + second)));
        const message = () => document.querySelector('formidable-form').errors[0]?.message;
        assert.equal(await browser.until(message), 'Told by the second copy');
        assert.deepEqual(await troubles(), []);
      });

      it('shows the summary, a generated form and a be-formidable one under the policy', async () => {
        const scripts = script(`
          import '${DIST}/browser/be-formidable.js';
          import { fields, post, validators } from '${DIST}/browser/generate.js';
          const { element } = post('/', { pin: fields.string({ default: '1', validators: validators.minLength(4) }) });
          element.summary = true;
          const old = document.createElement('form');
          old.setAttribute('be-formidable', '{"invalidIf": [{"noneOf": ["a"]}]}');
          old.append(Object.assign(document.createElement('input'), { name: 'a' }));
          document.body.replaceChildren(element, old);`);
        await browser.visit(strictPage(scripts));
        await browser.until(() => !!document.querySelector('.be-formidable.invalid:invalid'));
        const summary = await browser.until(() => {
          const wrapper = document.querySelector('formidable-form');
          wrapper.reportValidity();
          return wrapper.shadowRoot.querySelector('[part=summary-item]')?.textContent;
        });
        assert.match(summary, /at least 4/);
        assert.deepEqual(await troubles(), []);
      });

      it('has the functions as a global, from a classic script tag', async () => {
        await browser.visit(strictPage(`<script src="${DIST}/browser/functions.js"></script>`));
        await browser.type('[name=email]', 'a@b');
        const results = await browser.run(() => {
          const { bind, serialize, validate } = window.formidableFunctions;
          const form = document.querySelector('form');
          return [serialize(form), validate(form, { url: /:/ }), bind(form) === form];
        });
        assert.deepEqual(results, [{ email: 'a@b' }, { url: false }, true]);
        assert.deepEqual(await troubles(), []);
      });
    });
  }
});
