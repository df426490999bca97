import { fileURLToPath } from 'node:url';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { serveStatic } from '@hono/node-server/serve-static';
import { secureHeaders } from 'hono/secure-headers';
import { readSession } from '../../domain/contract/accounts.ts';
import { readQueue } from '../../domain/contract/queues.ts';
import { readRubricHistory } from '../../domain/contract/rubric.ts';
import { ANNOTATE_PAGE } from '../../domain/queues/queue.ts';

/** `src` and `dist` have the same depth, so this path is right in both. */
const root = fileURLToPath(new URL('../../../dist/app', import.meta.url));

const SELF = "'self'";

const pageHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: [SELF],
    connectSrc: [SELF],
    fontSrc: [SELF],
    // MUI writes its styles into the page.
    styleSrc: [SELF, "'unsafe-inline'"],
    // The viewer loads a remote image only when asked to.
    imgSrc: [SELF, 'data:', 'blob:', 'https:', 'http:'],
    mediaSrc: [SELF, 'data:', 'blob:'],
    formAction: [SELF],
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
  // Under `no-referrer`, browsers send `Origin: null` with a form.
  referrerPolicy: 'same-origin',
  // That header is left to the TLS proxy.
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
});

/** Has the browser fetch what the annotator's page reads first, while the app's code is still on its way. */
function listPreloads(project_id: string, queueId: string): string {
  const query = new URLSearchParams({ project_id }).toString();
  const ofQueue = [readQueue, readRubricHistory].map(
    ({ path }) => `${path.replace('{queue_id}', encodeURIComponent(queueId))}?${query}`,
  );
  return [readSession.path, ...ofQueue].map((url) => `<${url}>; rel=preload; as=fetch; crossorigin`).join(', ');
}

/** Serves the built app. Any address that a browser opens gets the page, unless it names a file. */
export function webApp(): Hono {
  const page = serveStatic({ root, path: 'index.html' });
  const app = new Hono();
  app
    .use(pageHeaders)
    .get('/assets/*', compress(), async (c, next) => {
      // The names of assets include their hashes, so they can be cached for ever.
      c.header('Cache-Control', 'public, max-age=31536000, immutable');
      return (await serveStatic({ root })(c, () => Promise.resolve())) ?? next();
    })
    .get('/favicon.svg', serveStatic({ root }))
    .get(ANNOTATE_PAGE, (c, next) => {
      const { entity, project, queueId } = c.req.param();
      c.header('Link', listPreloads(`${entity}/${project}`, queueId));
      return next();
    })
    .get('*', (c, next) => {
      c.header('Cache-Control', 'no-cache');
      const wantsPage = c.req.path === '/' || c.req.header('Accept')?.includes('text/html');
      return wantsPage ? page(c, next) : next();
    });
  return app;
}
