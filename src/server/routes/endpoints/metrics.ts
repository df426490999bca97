import * as routes from '../../../domain/contract/metrics.ts';
import { getMetrics } from '../../services/metrics.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const metricEndpoints: Endpoint[] = [
  implement(routes.readMetrics, async (context) => {
    const { registry } = getMetrics(context);
    return { mediaType: registry.contentType, chunks: Buffer.from(await registry.metrics()) };
  }),
];
