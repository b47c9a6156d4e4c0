// `npm start`: serves the demo, and the library's source to it.
import { startDevServer } from '@web/dev-server';
import { serveDemo } from '../demo/server/index.js';
import { serveSource } from './serve-source.mjs';

export const server = await startDevServer({
  config: {
    // Given `localhost` in lower case, the dev server listens on every network interface.
    hostname: 'Localhost',
    nodeResolve: { exportConditions: ['browser', 'production'] },
    plugins: serveSource(),
    middleware: [serveDemo],
  },
  readFileConfig: false,
  autoExitProcess: false,
  // Its own message gives a network address, on which nothing listens.
  logStartMessage: false,
});

console.log(`The demo is at http://localhost:${server.config.port}/ (on this machine only)`);
