// The README and the pages under docs/, and the blocks of code in them.
import { readdirSync, readFileSync } from 'node:fs';

const FENCE = /^( *)```(\w*).*\n([^]*?)^\1```$/gm;

function readPage(path) {
  const text = readFileSync(path, 'utf8');
  const blocks = [...text.matchAll(FENCE)].map(({ 2: lang, 3: code, index }) => ({
    lang,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
  return { path, blocks, prose: text.replace(FENCE, '') };
}

export const pages = [...readdirSync('.'), ...readdirSync('docs').map((file) => `docs/${file}`)]
  .filter((path) => path.endsWith('.md'))
  .map(readPage);
