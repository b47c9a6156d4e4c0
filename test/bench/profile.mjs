// Where one step's time goes: `node test/bench/profile.mjs submit 'ours, objects' 1000`.
import { openBrowser } from './browser.mjs';

const [wanted = 'key', name = 'ours, objects', size = 1000] = process.argv.slice(2);
const browser = await openBrowser({ minify: false });
const { page, run } = await browser.open(name);
const session = await page.createCDPSession();
await session.send('Profiler.enable');
await session.send('Profiler.setSamplingInterval', { interval: 100 });

const samples = new Map();
for (let round = 0; round < 8; round++) {
  await run('build', name, Number(size));
  for (const step of ['attach', 'submit', 'key', 'row']) {
    await run('heap');
    if (step === wanted) await session.send('Profiler.start');
    await run(step);
    if (step !== wanted) continue;
    for (const { callFrame, hitCount } of (await session.send('Profiler.stop')).profile.nodes) {
      const { functionName, lineNumber } = callFrame;
      if (/^(\(idle\)|gc)$/.test(functionName)) continue;
      const key = lineNumber < 0 ? functionName : `${functionName}:${lineNumber + 1}`;
      samples.set(key, (samples.get(key) ?? 0) + hitCount);
    }
    break;
  }
}
await browser.close();

const total = [...samples.values()].reduce((sum, count) => sum + count);
for (const [key, count] of [...samples].sort((a, b) => b[1] - a[1]).slice(0, 30)) {
  console.log(`${((100 * count) / total).toFixed(1).padStart(5)}%  ${key}`);
}
