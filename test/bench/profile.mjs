// Where one step's time goes, as a tree of calls with the milliseconds of each in a round:
// `node test/bench/profile.mjs submit 'ours, objects' 1000`.
import { openBrowser, STEPS } from './browser.mjs';

const ROUNDS = 16;
/** The first rounds are left out: they mostly measure the compiler. */
const WARM_UP = 4;

const [wanted = 'key', name = 'ours, objects', size = 1000] = process.argv.slice(2);
const browser = await openBrowser({ minify: false });
const { page, run } = await browser.open(name);
const session = await page.createCDPSession();
await session.send('Profiler.enable');
await session.send('Profiler.setSamplingInterval', { interval: 100 });

const newCall = () => ({ ms: 0, callees: new Map() });
const root = newCall();

function tally({ nodes, startTime, endTime, samples }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const perSample = (endTime - startTime) / 1000 / samples.length / (ROUNDS - WARM_UP);
  const add = (call, { hitCount = 0, children = [] }) => {
    let ms = hitCount * perSample;
    for (const child of children.map((id) => byId.get(id))) {
      const key = child.callFrame.functionName || '(anonymous)';
      // These two are mostly the profiler's own starting and stopping.
      if (key === '(idle)' || key === '(program)') continue;
      if (!call.callees.has(key)) call.callees.set(key, newCall());
      ms += add(call.callees.get(key), child);
    }
    call.ms += ms;
    return ms;
  };
  add(root, nodes[0]);
}

for (let round = 0; round < ROUNDS; round++) {
  await run('build', name, Number(size));
  for (const step of STEPS.slice(0, STEPS.indexOf(wanted))) await run(step);
  await run('heap');
  await session.send('Profiler.start');
  await run(wanted);
  const { profile } = await session.send('Profiler.stop');
  if (round >= WARM_UP) tally(profile);
}
await browser.close();

function print(key, { ms, callees }, depth) {
  if (ms < root.ms / 100) return;
  console.log(`${ms.toFixed(2).padStart(8)}  ${' '.repeat(depth)}${key}`);
  for (const callee of [...callees].sort(([, a], [, b]) => b.ms - a.ms))
    print(...callee, depth + 1);
}
print(wanted, root, 0);
