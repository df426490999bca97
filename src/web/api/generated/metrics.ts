// Written by `npm run generate` from src/domain/contract. Do not edit.
import { readMetrics } from '../../../domain/contract/metrics.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { buildRouteUrl } from '../client.ts';

/** Read this server's counts of requests, claims and submits, and the store's jobs, in Prometheus's format. */
export function readMetricsUrl(request: RequestOf<typeof readMetrics> = {}): string {
  return buildRouteUrl(readMetrics, request);
}
