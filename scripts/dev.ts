// `npm run dev`: serves the app with hot reload, in front of a server that restarts when its source changes.
// Arguments go to `heddle serve`. The data is kept in .cache/dev, unless they or HEDDLE_DATA say otherwise.
import { spawn } from 'node:child_process';
import type { IncomingMessage } from 'node:http';
import { createServer } from 'vite';

const APP_PORT = Number(process.env.HEDDLE_DEV_PORT ?? 4400);
const SERVER_PORT = APP_PORT + 1;

/** Vite serves the pages, the app's source and its own files. Every other request is for the API. */
function isForVite({ url = '', headers }: IncomingMessage): boolean {
  const isPage = headers['sec-fetch-dest'] === 'document' && !/^\/(annotation_queues|calls|openapi\.json)\b/.test(url);
  return isPage || /^\/(\?|$|@|src\/|node_modules\/|favicon\.svg)/.test(url);
}

const serve = ['src/cli/main.ts', 'serve', '--port', String(SERVER_PORT), ...process.argv.slice(2)];
const server = spawn('tsx', ['watch', '--clear-screen=false', ...serve], {
  env: { HEDDLE_DATA: '.cache/dev', ...process.env },
  // The server prints its own address, which is not the one to open.
  stdio: ['ignore', 'ignore', 'inherit'],
  shell: process.platform === 'win32',
});
process.on('exit', () => server.kill());
process.on('SIGINT', () => process.exit());

const vite = await createServer({
  server: {
    host: '127.0.0.1',
    port: APP_PORT,
    strictPort: true,
    proxy: {
      '/': {
        target: `http://127.0.0.1:${SERVER_PORT}`,
        bypass: (request) => (isForVite(request) ? request.url : undefined),
      },
    },
  },
});
await vite.listen();
vite.printUrls();
