import { execFile } from 'node:child_process';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import sql from 'sql-template-tag';
import { writeInBatch } from '../../engine/batches.ts';
import type { Connection } from '../../connection.ts';

export function needsWipe(db: Connection): boolean {
  return db.number(sql`SELECT count(*) FROM pending_wipes`) > 0;
}

/**
 * Overwrites what removals have left in the file, if a wipe was requested. Only one wipe runs at a time, even across
 * processes.
 */
export async function wipe(db: Connection): Promise<void> {
  if (!needsWipe(db)) return;
  let served = 0;
  await writeInBatch(db, {
    scope: 'wipe',
    write: async () => {
      served = db.number(sql`SELECT max(id) FROM pending_wipes`);
      if (served > 0) await runWipeProcess(db.database.name);
    },
    publish: () => db.run(sql`DELETE FROM pending_wipes WHERE id <= ${served}`),
    discardSome: () => 0,
  });
}

function runWipeProcess(file: string): Promise<void> {
  const ending = extname(import.meta.url);
  // When run from source, as in tests, the process needs a TypeScript loader.
  const loader = ending === '.ts' ? ['--import', 'tsx'] : [];
  const entry = fileURLToPath(new URL(`process${ending}`, import.meta.url));
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [...loader, entry, file], (error, _, reason) =>
      error ? reject(new Error(reason.trim() || error.message)) : resolve(),
    );
  });
}
