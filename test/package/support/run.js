import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a program to its end, and gives its output. A failure's message has all that it printed. */
export async function run(command, args, cwd) {
  const { stdout } = await promisify(execFile)(command, args, { cwd }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

/** Runs a module in plain Node, where the package's names lead to dist/ and never to the source. */
export const runModule = (source, cwd) =>
  run(process.execPath, ['--input-type=module', '--eval', source], cwd);
