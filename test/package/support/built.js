// A build of this test file's own, which no other run can replace while it is in use.
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { run } from './run.js';

/** The package's folder. Code that runs in it imports the package by its own names, from dist/. */
export const built = realpathSync(mkdtempSync(join(tmpdir(), 'formidable-form-')));
process.on('exit', () => rmSync(built, { recursive: true }));

for (const path of ['src', 'package.json', 'tsconfig.json', 'custom-elements.json']) {
  cpSync(path, join(built, path), { recursive: true });
}
symlinkSync(resolve('node_modules'), join(built, 'node_modules'), 'junction');
await run(process.execPath, [resolve('scripts/build.mjs')], built);

export const DIST = '/node_modules/formidable-form/dist';

/** The folders of a site that has installed the package, by URL. */
export const folders = {
  [DIST]: join(built, 'dist'),
  '/node_modules': 'node_modules',
  '/': 'test/package/project/public',
};

/** A module as a project's bundler gives it. With no tsconfig, the names lead to dist/. */
export async function bundle(contents, options) {
  const stdin = { contents, resolveDir: built };
  const settings = { stdin, bundle: true, format: 'esm', write: false, tsconfigRaw: {} };
  return (await build({ ...settings, ...options })).outputFiles[0].text;
}
