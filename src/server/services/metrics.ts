// What /metrics reports. The counts are this process's own, and the jobs are the store's.
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Store } from '../store/store.ts';
import type { Services } from './context.ts';

export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: 'heddle_request_duration_seconds',
    help: 'The time until the reply to a request begins',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 3, 10],
    registers: [this.registry],
  });

  readonly claims = new Counter({
    name: 'heddle_claimed_items_total',
    help: 'Items handed to annotators',
    registers: [this.registry],
  });

  readonly submits = new Counter({
    name: 'heddle_submits_total',
    help: 'Confirmed submissions, by whether they were counted, kept as an extra, or skipped',
    labelNames: ['outcome'],
    registers: [this.registry],
  });

  constructor(store: Store) {
    const jobs: Gauge<'kind' | 'state'> = new Gauge({
      name: 'heddle_jobs',
      help: 'Jobs in the store',
      labelNames: ['kind', 'state'],
      registers: [this.registry],
      collect: async () => {
        const rows = await store.jobs.count();
        jobs.reset();
        for (const { kind, state, total } of rows) jobs.set({ kind, state }, total);
      },
    });
  }
}

const byStore = new WeakMap<Store, Metrics>();

/** They are not among the services, so that threads and commands need not load the library. */
export function getMetrics({ store }: Services): Metrics {
  const metrics = byStore.get(store) ?? new Metrics(store);
  byStore.set(store, metrics);
  return metrics;
}
