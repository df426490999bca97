import sql from 'sql-template-tag';
import type { ContentStore } from '../../interfaces/content-store.ts';
import type { Connection } from '../connection.ts';
import { ensureProject } from '../projects.ts';

export function contentStore(db: Connection): ContentStore {
  return {
    put: async (projectId, contents, now) => {
      await ensureProject(db, projectId, now);
      const rows = contents.map(({ bytes, ...key }) => ({
        project_id: projectId,
        ...key,
        base64: bytes.toString('base64'),
      }));
      await db.insert('contents', rows);
    },
    get: async (projectId, kind, digests) => {
      const rows = await db.all<{ digest: string; base64: string }>(sql`
        SELECT digest, base64 FROM contents FINAL
        WHERE project_id = ${projectId} AND kind = ${kind} AND digest IN (${digests})`);
      return new Map(rows.map(({ digest, base64 }) => [digest, Buffer.from(base64, 'base64')]));
    },
  };
}
