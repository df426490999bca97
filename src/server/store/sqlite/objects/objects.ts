import sql from 'sql-template-tag';
import type { StoredObject } from '../../../../domain/base-objects/stored-object.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import type { NewObject, ObjectKey } from '../../interfaces/object-store.ts';
import {
  parseObjectRow,
  type ObjectRow,
  type ObjectsQuery,
  selectObjects,
  selectVersion,
} from '../../query/objects-query.ts';
import { nameTakenByClass } from '../../refusals.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import { type Connection, sqlList, pagingClause } from '../connection.ts';
import { sqliteDialect } from '../dialect.ts';
import { ensureProject } from '../projects.ts';

const LABELS = sql`object_labels`;

export function saveObject(db: Connection, object: NewObject, { userId, now }: ActorAndTime): void {
  const named = sql`project_id = ${object.project_id} AND object_id = ${object.object_id} AND kind = ${object.kind}`;
  db.write(() => {
    const rival = db.get<Pick<ObjectRow, 'base_object_class'>>(sql`
      SELECT base_object_class FROM objects
      WHERE ${named} AND deleted_at IS NULL AND base_object_class IS NOT ${object.base_object_class}`);
    if (rival) throw nameTakenByClass(object.object_id, rival.base_object_class);
    db.run(sql`UPDATE objects SET is_latest = 0 WHERE ${named} AND is_latest`);
    db.run(sql`
      INSERT INTO objects (project_id, object_id, digest, version_index, is_latest, kind,
        base_object_class, leaf_object_class, wb_user_id, created_at, val)
      VALUES (${object.project_id}, ${object.object_id}, ${object.digest}, (SELECT count(*) FROM objects WHERE ${named}), 1,
        ${object.kind}, ${object.base_object_class}, ${object.leaf_object_class}, ${userId}, ${now}, ${stringifyJson(object.val)})
      ON CONFLICT DO UPDATE SET is_latest = 1, deleted_at = NULL`);
    ensureProject(db, object.project_id, now);
  });
}

export function deleteObject(
  db: Connection,
  projectId: string,
  objectId: string,
  digests: string[],
  now: string,
): void {
  const named = sql`project_id = ${projectId} AND object_id = ${objectId}`;
  db.write(() => {
    db.run(sql`UPDATE objects SET deleted_at = ${now}, is_latest = 0 WHERE ${named} AND digest IN ${sqlList(digests)}`);
    db.run(sql`DELETE FROM object_labels WHERE ${named} AND digest IN ${sqlList(digests)}`);
    db.run(sql`
      UPDATE objects SET is_latest = 1 WHERE ${named} AND digest = (
        SELECT digest FROM objects AS other WHERE ${named} AND other.kind = objects.kind AND deleted_at IS NULL
        ORDER BY is_latest DESC, version_index DESC LIMIT 1)`);
  });
}

export function readObject(db: Connection, key: ObjectKey): StoredObject | undefined {
  const row = db.get<ObjectRow>(selectVersion(LABELS, key));
  return row && parseObjectRow(row);
}

export function queryObjects(db: Connection, query: ObjectsQuery): StoredObject[] {
  return db
    .all<ObjectRow>(sql`${selectObjects(sqliteDialect, LABELS, query)}, rowid ${pagingClause(query)}`)
    .map(parseObjectRow);
}
