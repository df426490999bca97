// SQLite has one writer, so a large write is split into short transactions, and annotators can write in between. Its
// rows stay hidden until one last commit. Batches with the same scope run one after another, even across processes.
import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { v4 as uuid } from 'uuid';
import { Refusal } from '../../../../domain/refusal.ts';
import type { Connection } from '../connection.ts';
import { WorkPacer } from './work-pacer.ts';

const LEASE_MS = 15_000;
const RENEWAL_MS = 3000;
const REST_FACTOR = 3;

export interface Batch {
  id: number;
  /** Writes hidden rows for each entry, in as many short transactions as that takes. */
  each<Entry>(entries: Entry[] | Generator<Entry>, work: (entry: Entry) => void): Promise<void>;
}

interface BatchPlan<Result> {
  scope: string;
  write(batch: Batch): Promise<void>;
  /** Runs in the commit that makes the rows visible. */
  publish(): Result;
  /** Deletes some of the hidden rows of a failed or abandoned batch, and returns how many. */
  discardSome(batchId: number): number;
}

export async function writeInBatch<Result>(db: Connection, plan: BatchPlan<Result>): Promise<Result> {
  const owner = uuid();
  const { id, abandoned } = await acquireLease(db, plan.scope, owner);
  const leased = <T>(work: () => T): T =>
    db.write(() => {
      const held = db.run(sql`UPDATE open_batches SET lease_until = ${Date.now() + LEASE_MS} WHERE owner = ${owner}`);
      if (held === 0) throw new Refusal(503, 'This write stalled and another took its place; nothing was stored.');
      return work();
    });
  const pace = new WorkPacer(() => db.othersWrites(), REST_FACTOR);
  const discard = async (): Promise<void> => {
    while (leased(() => plan.discardSome(id)) > 0) await pace.rest({ needed: true });
  };
  const close = (): number => db.run(sql`DELETE FROM open_batches WHERE owner = ${owner}`);
  const renewal = setInterval(() => void ignoreFailure(() => leased(() => undefined)), RENEWAL_MS);
  try {
    if (abandoned) await discard();
    await plan.write({
      id,
      each: async (entries, work) => {
        const left = entries[Symbol.iterator]();
        const step = (): boolean => {
          const until = performance.now() + pace.stepMs;
          for (let entry = left.next(); !entry.done; entry = left.next()) {
            work(entry.value);
            if (performance.now() > until) return true;
          }
          return false;
        };
        while (leased(step)) await pace.rest({ needed: true });
        await pace.rest();
      },
    });
    return leased(() => {
      close();
      return plan.publish();
    });
  } catch (error) {
    await ignoreFailure(() => discard().then(() => db.write(close)));
    throw error;
  } finally {
    clearInterval(renewal);
  }
}

/** If a renewal or a clean-up fails, the rows stay hidden. The scope's next batch discards them when the lease ends. */
async function ignoreFailure(upkeep: () => unknown): Promise<void> {
  await Promise.resolve()
    .then(upkeep)
    .catch(() => undefined);
}

async function acquireLease(db: Connection, scope: string, owner: string): Promise<{ id: number; abandoned: boolean }> {
  for (;;) {
    const lease = db.write(() => {
      const abandoned = db.number(sql`SELECT count(*) FROM open_batches WHERE scope = ${scope}`) > 0;
      const id = db.number(sql`
        INSERT INTO open_batches (scope, owner, lease_until) VALUES (${scope}, ${owner}, ${Date.now() + LEASE_MS})
        ON CONFLICT (scope) DO UPDATE SET owner = excluded.owner, lease_until = excluded.lease_until
          WHERE lease_until < ${Date.now()}
        RETURNING id`);
      return { id, abandoned };
    });
    if (lease.id > 0) return lease;
    await sleep(25);
  }
}
