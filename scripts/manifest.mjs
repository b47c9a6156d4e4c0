// `npm run manifest`: writes custom-elements.json from the source, and the tables of docs/api.md
// from that. With --check it writes nothing, and fails when either is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { analyse } from './manifest/analyse.mjs';
import { withTables } from './manifest/tables.mjs';

const PAGE = 'docs/api.md';
const read = (path) => readFileSync(path, 'utf8');

const manifest = analyse();
const style = { ...(await resolveConfig(PAGE)), filepath: PAGE };
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  [PAGE]: await format(withTables(read(PAGE), manifest), style),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (read(path) !== text) {
    console.error(`${path} is stale. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
