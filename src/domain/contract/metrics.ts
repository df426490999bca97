import { z } from 'zod';
import { emptyObject } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

export const readMetrics = defineRoute({
  method: 'GET',
  path: '/metrics',
  summary: "Read this server's counts of requests, claims and submits, and the store's jobs, in Prometheus's format",
  access: 'admin',
  request: emptyObject,
  response: z.unknown(),
  reply: { download: ['text/plain'] },
});
