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
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import { type Connection, sqlList, pagingClause } from '../connection.ts';
import { sqliteDialect } from '../dialect.ts';
import { ensureProject } from '../projects.ts';
import { checkObjectClass, chooseNewLatestVersions, type ObjectVersion } from '../../rules/objects.ts';

const LABELS = sql`object_labels`;

export function saveObject(db: Connection, object: NewObject, { userId, now }: ActorAndTime): void {
  const named = sql`project_id = ${object.project_id} AND object_id = ${object.object_id} AND kind = ${object.kind}`;
  db.write(() => {
    checkObjectClass(object, db.all(sql`SELECT DISTINCT base_object_class, deleted_at FROM objects WHERE ${named}`));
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
    const versions = db.all<ObjectVersion>(sql`
      SELECT digest, kind, is_latest, base_object_class, deleted_at FROM objects WHERE ${named} ORDER BY version_index`);
    for (const { kind, digest } of chooseNewLatestVersions(versions))
      db.run(sql`UPDATE objects SET is_latest = 1 WHERE ${named} AND kind = ${kind} AND digest = ${digest}`);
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
