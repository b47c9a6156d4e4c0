import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, it } from 'node:test';
import { pages } from './pages.js';

function leadsSomewhere(link, from) {
  const [file, anchor] = link.split('#');
  const target = file ? posix.join(from, '..', file) : from;
  if (!anchor) return existsSync(target);
  return pages.some(({ path, anchors }) => path === target && anchors.includes(anchor));
}

describe('every link within the manual leads to a file or a heading', () => {
  for (const { path, links } of pages) {
    it(`in ${path}`, () => {
      const dead = links.filter((link) => !URL.canParse(link) && !leadsSomewhere(link, path));
      assert.deepEqual(dead, []);
    });
  }
});
