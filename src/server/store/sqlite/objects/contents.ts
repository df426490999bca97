import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { splitIntoChunks } from '../../chunks.ts';
import type { Content, ContentKind } from '../../interfaces/content-store.ts';
import { type Connection, sqlList } from '../connection.ts';
import { ensureProject } from '../projects.ts';

const CONTENTS_PER_STEP = 500;

export async function putContents(db: Connection, projectId: string, contents: Content[], now: string): Promise<void> {
  for (const chunk of splitIntoChunks(contents, CONTENTS_PER_STEP)) {
    db.write(() => {
      for (const { kind, digest, bytes } of chunk) {
        db.run(sql`
          INSERT INTO contents VALUES (${projectId}, ${kind}, ${digest}, ${bytes})
          ON CONFLICT DO UPDATE SET bytes = excluded.bytes WHERE kind = 'table'`);
      }
      ensureProject(db, projectId, now);
    });
    // The pause lets annotators write between the steps of a large table.
    if (chunk.length === CONTENTS_PER_STEP) await sleep(1);
  }
}

export function getContents(
  db: Connection,
  projectId: string,
  kind: ContentKind,
  digests: string[],
): Map<string, Buffer> {
  const rows = db.all<{ digest: string; bytes: Buffer }>(sql`
    SELECT digest, bytes FROM contents WHERE project_id = ${projectId} AND kind = ${kind} AND digest IN ${sqlList(digests)}`);
  return new Map(rows.map(({ digest, bytes }) => [digest, bytes]));
}
