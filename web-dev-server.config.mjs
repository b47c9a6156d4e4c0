// `npm start`: serves the demo, and the library's source to it.
import { serveDemo } from './demo/server/index.js';
import { serveSource } from './scripts/serve-source.mjs';

const announce = {
  name: 'announce',
  serverStart: ({ config, logger }) =>
    logger.log(`The demo is at http://localhost:${config.port}/ (on this machine only)`),
};

export default {
  // Given `localhost` in lower case, the dev server listens on every network interface.
  hostname: 'Localhost',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [...serveSource(), announce],
  middleware: [serveDemo],
};
