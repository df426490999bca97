import sql from 'sql-template-tag';
import type { Connection } from '../connection.ts';

export const BEGUN = 'begun';
export const FINISHED = 'finished';

/** Returns the finished steps of a copy, each with a fingerprint of what it copied. */
export async function readCopyMarks(db: Connection, steps?: string[]): Promise<Map<string, string>> {
  const rows = await db.all<{ step: string; fingerprint: string }>(sql`
    SELECT step, fingerprint FROM heddle_copy WHERE ${steps ? sql`step IN (${steps})` : sql`true`} ORDER BY _block_number`);
  return new Map(rows.map(({ step, fingerprint }) => [step, fingerprint]));
}

export function writeCopyMark(db: Connection, step: string, fingerprint: string): Promise<void> {
  return db.insert('heddle_copy', [{ step, fingerprint }]);
}

export async function refuseHalfCopied(db: Connection): Promise<void> {
  const marks = await readCopyMarks(db, [BEGUN, FINISHED]);
  if (marks.has(BEGUN) && !marks.has(FINISHED)) throw new Error('A copy into it is unfinished; run heddle copy again.');
}
