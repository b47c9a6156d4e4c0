// Puts the demo's pages on the test runner's server, so that any engine can open them in a frame.
import { serveDemo } from '../../demo/server/index.js';
import { pages } from '../../demo/server/pages.js';

const paths = new Set(['/taken', ...pages.map(({ path }) => path)]);

/** The runner's own page is at `/` too, with a session in its query. */
export const demoSite = (context, next) =>
  paths.has(context.path) && !context.query['wtr-session-id'] ? serveDemo(context, next) : next();
