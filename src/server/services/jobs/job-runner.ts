import { once, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import { SOLO_USER } from '../../../domain/accounts/roles.ts';
import type { Job, JobKind } from '../../../domain/jobs/job.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { StoredJob } from '../../store/interfaces/job-store.ts';
import type { Services } from '../context.ts';
import type { JobHandler } from './running-job.ts';

const POLL_MS = 1000;
/** After a server dies, its jobs wait this long for another. */
const LEASE_MS = 7000;
const RENEWAL_MS = 1500;
const RETRY_MS = 3000;
const ERRORS_KEPT = 10;

/** Runs the store's jobs until it is stopped. Any number of servers may each have one. */
export class JobRunner {
  readonly #stopping = new AbortController();
  readonly #running = new Map<string, { kind: JobKind; ended: Promise<void> }>();
  readonly #polling: Promise<void>;

  constructor(
    private readonly services: Services,
    private readonly handlers: Record<JobKind, JobHandler>,
  ) {
    this.#polling = this.#poll();
  }

  /** Interrupts the jobs and gives their leases back, so that the next server goes on at once. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    this.services.jobEvents.emit('due');
    await this.#polling;
    await Promise.all(Array.from(this.#running.values(), ({ ended }) => ended));
  }

  async #poll(): Promise<void> {
    const { store, log, jobEvents } = this.services;
    let failing = false;
    while (!this.#stopping.signal.aborted) {
      const next = once(jobEvents, 'due', { signal: AbortSignal.timeout(POLL_MS) }).catch(() => undefined);
      try {
        const most = Math.max(...Object.values(this.handlers).map(({ atOnce }) => atOnce));
        for (const due of await store.jobs.findDue(Date.now(), most)) await this.#start(due);
        failing = false;
      } catch (error) {
        if (!failing) log.warn({ err: error }, 'jobs cannot be read');
        failing = true;
      }
      await next;
    }
  }

  async #start({ id, kind }: Pick<Job, 'id' | 'kind'>): Promise<void> {
    const busy = [...this.#running.values()].filter((other) => other.kind === kind).length;
    if (this.#stopping.signal.aborted || this.#running.has(id) || busy >= this.handlers[kind].atOnce) return;
    const owner = uuid();
    const job = await this.services.store.jobs.acquire(id, owner, Date.now(), Date.now() + LEASE_MS);
    if (!job) return;
    const ended = this.#run(job, owner)
      .catch((error: unknown) => this.services.log.warn({ err: error, job: id }, 'the end of a job was not stored'))
      .finally(() => {
        this.#running.delete(id);
        this.services.jobEvents.emit('due');
      });
    this.#running.set(id, { kind, ended });
  }

  async #run(job: StoredJob, owner: string): Promise<void> {
    const { store, log, jobEvents } = this.services;
    const { run, life } = this.handlers[job.kind];
    const interruption = new AbortController();
    const interrupt = (): void => interruption.abort();
    const signal = AbortSignal.any([interruption.signal, this.#stopping.signal]);
    setMaxListeners(0, signal);
    const progress = { ...job.progress };
    let { errors } = job;
    const noteError = (message: string): void => {
      errors = [...errors.filter((other) => other !== message), message].slice(-ERRORS_KEPT);
    };
    const save = (state: Job['state'], lease_until: number): Promise<boolean> =>
      store.jobs.update(job.id, owner, { state, progress, errors, lease_until, updated_at: this.services.now() });

    jobEvents.once(`cancelled ${job.id}`, interrupt);
    const renewing = keepLease(save, signal).finally(interrupt);
    let [state, wait]: [Job['state'], number] = ['done', 0];
    try {
      await run({
        job,
        context: { ...this.services, user: { ...SOLO_USER, id: job.created_by } },
        signal,
        progress,
        noteError,
      });
    } catch (error) {
      const isPassing = life === 'standing' || (error instanceof Refusal && error.status >= 500);
      [state, wait] = signal.aborted ? ['waiting', 0] : [isPassing ? 'waiting' : 'failed', RETRY_MS];
      if (!signal.aborted) {
        noteError(error instanceof Refusal ? error.message : 'The job failed; the log of the server has the cause.');
        log.warn({ err: error, job: job.id, kind: job.kind }, 'job failed');
      }
    }
    interrupt();
    jobEvents.off(`cancelled ${job.id}`, interrupt);
    await renewing;
    if (life === 'passing' && state !== 'waiting') await store.jobs.remove(job.id);
    else await save(state, Date.now() + wait);
  }
}

/** Resolves when the signal is aborted, or the job is no longer this server's to run. */
async function keepLease(
  save: (state: 'running', leaseUntil: number) => Promise<boolean>,
  signal: AbortSignal,
): Promise<void> {
  let leaseUntil = Date.now() + LEASE_MS;
  while (await sleep(RENEWAL_MS, true, { signal }).catch(() => false)) {
    const next = Date.now() + LEASE_MS;
    const isOwner = await save('running', next).catch(() => undefined);
    if (isOwner) leaseUntil = next;
    // While the store cannot be reached, the job goes on only as long as nobody else can have taken it.
    else if (isOwner === false || Date.now() + RENEWAL_MS > leaseUntil) return;
  }
}
