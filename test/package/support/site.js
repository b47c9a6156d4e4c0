// A plain file server, as a project with no bundler has.
import { once } from 'node:events';
import express from 'express';

/** Nothing but the site's own files, no inline script or style, and no Trusted Types but Lit's. */
export const STRICT_POLICY =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";

/**
 * Serves `folders` by URL, and the pages given to `add`. A post is answered with 204, which leaves
 * the page where it is.
 */
export async function serve(folders) {
  const pages = new Map();
  const requests = [];
  const app = express();
  app.use(express.text({ type: '*/*' }), ({ method, path, body }, response, next) => {
    requests.push({ method, path, body });
    response.set('cache-control', 'no-store');
    if (method === 'POST' || path === '/favicon.ico') return response.sendStatus(204);
    const page = pages.get(path);
    return page ? response.type(page.type).set(page.headers).send(page.text) : next();
  });
  for (const [url, folder] of Object.entries(folders)) app.use(url, express.static(folder));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    requests,
    /** Serves some text, and gives its URL. */
    add(text, { type = 'html', path = `/${pages.size}.${type}`, policy } = {}) {
      pages.set(path, { text, type, headers: policy ? { 'content-security-policy': policy } : {} });
      return origin + path;
    },
    close: () => server.close().closeAllConnections(),
  };
}
