// `npm run bench`. SIZES=1000 and ONLY='ours|pristine' (a pattern; `server` is one too) narrow it.
import { cpus } from 'node:os';
import { measure, openBrowser } from './browser.mjs';
import { measureServer } from './server.mjs';

const sizes = (process.env.SIZES ?? '100,1000,10000').split(',').map(Number);
const only = new RegExp(process.env.ONLY ?? '');

const figure = (value) => value?.toLocaleString('en', { maximumSignificantDigits: 3 }) ?? '';
const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function heading(...cells) {
  console.log();
  print(...cells);
  print(...cells.map((_, index) => (index ? '--:' : '---')));
}

const browser = await openBrowser();
console.log(`${cpus().length} × ${cpus()[0].model}, ${browser.version}, Node ${process.version}`);
try {
  const { page, close } = await browser.open();
  const names = await page.evaluate(() => Object.keys(window.contenders));
  await close();
  for (const size of sizes) {
    heading(`${figure(size)} fields`, 'Key, ms', 'Submit, ms', 'Attach, ms', 'Row, ms', 'Heap, MB');
    for (const name of names.filter((each) => only.test(each))) {
      const times = await measure(browser, name, size);
      if (!times) print(name, 'over 10 s', '', '', '', '');
      else
        print(name, ...['key', 'submit', 'attach', 'row', 'heap'].map((at) => figure(times[at])));
    }
  }
} finally {
  await browser.close();
}

if (only.test('server')) {
  heading('Posts a second', 'Ours', 'Zod');
  for (const size of [10, 100, 1000]) {
    for (const isValid of [true, false]) {
      const { ours, zod } = await measureServer(size, isValid);
      print(
        `${figure(size)} fields, all ${isValid ? 'right' : 'wrong'}`,
        figure(ours),
        figure(zod),
      );
    }
  }
}
