// Reads the demo's files at each request, so that an edit shows on reload.
import { readdirSync, readFileSync } from 'node:fs';

/** The texts of a folder's files, by name. */
export function readFolder(path) {
  const folder = new URL(`../${path}/`, import.meta.url);
  const read = (name) => [name, readFileSync(new URL(name, folder), 'utf8')];
  return new Map(readdirSync(folder).sort().map(read));
}
