import sql from 'sql-template-tag';
import { andConditions } from '../../sql/clauses.ts';
import type { ObjectLabel } from '../../interfaces/object-store.ts';
import { type Connection, sqlList } from '../connection.ts';

export function setLabels(db: Connection, projectId: string, labels: ObjectLabel[], on: boolean): void {
  db.write(() => {
    for (const { kind, name, object_id, digest } of labels) {
      const version = sql`project_id = ${projectId} AND object_id = ${object_id} AND digest = ${digest}`;
      // The label is selected from the version's row, because the version may have been deleted since it was read.
      db.run(
        on
          ? sql`INSERT OR REPLACE INTO object_labels SELECT project_id, object_id, ${kind}, ${name}, digest
              FROM objects WHERE ${version} AND deleted_at IS NULL`
          : sql`DELETE FROM object_labels WHERE ${version} AND kind = ${kind} AND name = ${name}`,
      );
    }
  });
}

export function readLabels(db: Connection, projectId: string, objectIds?: string[]): ObjectLabel[] {
  const wanted = andConditions([sql`project_id = ${projectId}`, objectIds && sql`object_id IN ${sqlList(objectIds)}`]);
  return db.all(sql`SELECT kind, name, object_id, digest FROM object_labels WHERE ${wanted} ORDER BY name`);
}
