import sql from 'sql-template-tag';
import { type Batch, writeInBatch } from '../engine/batches.ts';
import { discardImportedCalls, importScope } from '../calls/write-calls.ts';
import type { Connection } from '../connection.ts';

/**
 * Runs a removal in short transactions, so that annotators can write in between. It uses the scope of imports, so it
 * waits for a running import and discards the hidden calls of an abandoned one.
 */
export async function removeInSteps(
  db: Connection,
  projectId: string,
  remove: (batch: Batch) => Promise<void>,
): Promise<void> {
  // A wipe is requested twice: at the start in case of a crash half-way, and at the end in case a wipe finished before
  // this removal did.
  const requestWipe = (): number => db.run(sql`INSERT INTO pending_wipes DEFAULT VALUES`);
  db.write(requestWipe);
  await writeInBatch(db, {
    scope: importScope(projectId),
    write: remove,
    publish: requestWipe,
    discardSome: (batchId) => discardImportedCalls(db, batchId),
  });
}
