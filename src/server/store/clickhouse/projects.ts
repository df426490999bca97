import sql from 'sql-template-tag';
import type { Connection } from './connection.ts';

/** A project is created by its first write. It is looked up each time, because another server may have erased it. */
export async function ensureProject(db: Connection, projectId: string, now: string): Promise<void> {
  if ((await db.number(sql`SELECT count() FROM projects WHERE id = ${projectId}`)) > 0) return;
  await db.insert('projects', [{ id: projectId, created_at: now }]);
}

export function listProjects(db: Connection): Promise<{ project_id: string; created_at: string }[]> {
  return db.all(sql`SELECT id AS project_id, min(created_at) AS created_at FROM projects GROUP BY id ORDER BY id`);
}
