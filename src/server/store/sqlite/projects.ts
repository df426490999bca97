import sql from 'sql-template-tag';
import type { Connection } from './connection.ts';

/** A project is created by its first write. */
export function ensureProject(db: Connection, projectId: string, now: string): void {
  db.run(sql`INSERT INTO projects VALUES (${projectId}, ${now}) ON CONFLICT DO NOTHING`);
}

export function listProjects(db: Connection): { project_id: string; created_at: string }[] {
  return db.all(sql`SELECT id AS project_id, created_at FROM projects ORDER BY id`);
}
