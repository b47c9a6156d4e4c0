// Takes docs/screenshot.png: the first page's form, with its error showing.
import puppeteer from 'puppeteer-core';
import { chromiumArgs, findBrowser } from './browsers.mjs';

const executablePath = findBrowser('chromium');
if (!executablePath) throw new Error('No Chromium found. Put it on PATH or set CHROME_PATH.');

const { server } = await import('./start.mjs');
const browser = await puppeteer.launch({ executablePath, args: chromiumArgs });
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 440, height: 900, deviceScaleFactor: 2 });
  await page.goto(`http://localhost:${server.config.port}/`);
  await page.click('.stage button');
  await page.waitForSelector('form-rule:state(user-invalid)');
  await page.$eval('.card', (card) => {
    document.activeElement.blur();
    card.lastElementChild.remove();
    card.style.boxShadow = 'none';
    document.body.style.background = 'none';
  });
  const card = await page.$('.card');
  await card.screenshot({ path: 'docs/screenshot.png', omitBackground: true });
} finally {
  await browser.close();
  await server.stop();
}
