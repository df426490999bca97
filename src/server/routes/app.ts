import { type Context as Exchange, Hono } from 'hono';
import { routePath } from 'hono/route';
import { SOLO_USER, type User } from '../../domain/accounts/roles.ts';
import { claimItems, submitItem } from '../../domain/contract/annotate.ts';
import { openApiDocument } from '../../domain/contract/openapi.ts';
import type { Route } from '../../domain/contract/route.ts';
import { Refusal } from '../../domain/refusal.ts';
import type { Services } from '../services/context.ts';
import { getMetrics } from '../services/metrics.ts';
import { authorise, checkAccessEarly } from './authorise.ts';
import { identify, readApiKey, readSecret, sessionCookie } from './credentials.ts';
import type { Endpoint } from './endpoint.ts';
import { endpoints } from './endpoints/index.ts';
import { requireLocal, requireOwnOrigin } from './origin-checks.ts';
import { isOtlpPath, writeOtlpRefusal } from './otlp-refusal.ts';
import { readRequest } from './read-request.ts';
import { webApp } from './web-app.ts';
import { jsonReply, writeReply } from './write-reply.ts';

const NOBODY: User = { id: '', name: '', admin: false, roles: {} };

const BATCHED_ROUTES = new Set<Route>([claimItems, submitItem]);

interface AppOptions {
  /** If true, the server listens beyond loopback, so there is no solo user. */
  exposed?: boolean;
}

export function createApp(services: Services, { exposed = false }: AppOptions = {}): Hono {
  // Accounts are never deleted, so once there is one the store need not be asked again.
  let hasAccounts = false;
  const isSolo = async (): Promise<boolean> => !exposed && !(hasAccounts ||= await services.store.accounts.exist());

  const identifyCaller = async (route: Route, exchange: Exchange): Promise<User> => {
    if (await isSolo()) {
      requireLocal(exchange.req);
      return SOLO_USER;
    }
    const user = await identify(services, exchange);
    if (user ?? route.access === 'anyone') return user ?? NOBODY;
    const sentKey = readApiKey(exchange) !== undefined;
    throw new Refusal(401, sentKey ? 'This API key is unknown or was revoked.' : 'Log in, or send an API key.');
  };

  const answer = async (endpoint: Endpoint, exchange: Exchange): Promise<Response> => {
    const { route } = endpoint;
    if (BATCHED_ROUTES.has(route)) await services.store.work.waitForBatch?.(readSecret(exchange) ?? '');
    const context = { ...services, user: await identifyCaller(route, exchange) };
    checkAccessEarly(route, context.user);
    const request = await readRequest(route, exchange);
    await authorise(route, context, request);
    const received = route.cookie ? { ...request, cookie: sessionCookie(exchange) } : request;
    const reply = await writeReply(route, await endpoint.handle(context, received));
    // Hono drops the body of a HEAD response unread, so a stream would hold its thread or its query for ever.
    if (exchange.req.raw.method === 'HEAD') await reply.body?.cancel();
    services.log.debug({ method: route.method, route: route.path, user: context.user.id }, 'answered');
    return route.cookie ? exchange.newResponse(reply.body, reply) : reply;
  };

  const api = new Hono();
  for (const endpoint of endpoints) {
    const { method, path } = endpoint.route;
    api.on(method, path.replace(/\{(\w+)\}/g, ':$1'), async (exchange) => {
      const observe = getMetrics(services).requests.startTimer({ method, route: path });
      try {
        const reply = await answer(endpoint, exchange);
        observe({ status: reply.status });
        return reply;
      } catch (error) {
        observe({ status: error instanceof Refusal ? error.status : 500 });
        throw error;
      }
    });
  }
  const app = new Hono();
  app
    .use(({ req }, next) => {
      requireOwnOrigin(req);
      return next();
    })
    .route('/', api)
    // Weave's SDKs look for the trace server here by default.
    .route('/traces', api)
    .use(async ({ req }, next) => {
      // The page is served while the store is down, since it holds the annotator's unsent work.
      if (await isSolo().catch(() => false)) requireLocal(req);
      return next();
    })
    .on('GET', ['/openapi.json', '/traces/openapi.json'], () => jsonReply(openApiDocument()))
    .route('/', webApp())
    .notFound(({ req }) => jsonReply({ reason: `There is no route ${req.method} ${req.path}.` }, 404))
    .onError(async (error, exchange) => {
      const refusal = error instanceof Refusal ? error : new Refusal(500, 'The server failed; its log has the cause.');
      // The log gets the route's pattern, because a path may hold an API key that was sent in place of its id.
      const about = { method: exchange.req.method, route: routePath(exchange), status: refusal.status };
      if (refusal.status >= 500) services.log.error({ ...about, err: error }, 'request failed');
      else services.log.debug(about, 'refused');
      const reply = isOtlpPath(exchange.req.path)
        ? await writeOtlpRefusal(refusal, exchange.req.raw.headers)
        : jsonReply({ ...refusal.details, reason: refusal.message }, refusal.status);
      if (refusal.status === 503) reply.headers.set('Retry-After', '1');
      return reply;
    });
  return app;
}
