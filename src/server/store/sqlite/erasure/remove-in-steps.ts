import sql from 'sql-template-tag';
import { type Batch, writeInBatch } from '../engine/batches.ts';
import { discardImportedCalls, importScope } from '../calls/write-calls.ts';
import type { Connection } from '../connection.ts';

/**
 * Runs a removal in short transactions, between which annotators get their turn. It takes the place of an import, so it
 * waits for one that is running and discards the hidden calls of one that was abandoned.
 */
export async function removeInSteps(
  db: Connection,
  projectId: string,
  remove: (batch: Batch) => Promise<void>,
): Promise<void> {
  // One request outlasts a crash half-way. The other outlasts a wipe that ends before this removal does.
  const requestWipe = (): number => db.run(sql`INSERT INTO pending_wipes DEFAULT VALUES`);
  db.write(requestWipe);
  await writeInBatch(db, {
    scope: importScope(projectId),
    write: remove,
    publish: requestWipe,
    discardSome: (batchId) => discardImportedCalls(db, batchId),
  });
}
