// The demo's server half, as one Koa middleware for the dev server and the test runner.
import { register } from 'tsx/esm/api';

let routes;

/** `formidable-form/server` is TypeScript source here, so Node needs tsx before it can load it. */
function load() {
  register();
  return import('./routes.js');
}

export async function serveDemo(context, next) {
  const { route } = await (routes ??= load());
  return route(context, next);
}
