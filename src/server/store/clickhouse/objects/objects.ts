import sql from 'sql-template-tag';
import type { StoredObject } from '../../../../domain/base-objects/stored-object.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { andConditions } from '../../sql/clauses.ts';
import type { ObjectLabel, NewObject, ObjectKey, ObjectStore } from '../../interfaces/object-store.ts';
import { parseObjectRow, type ObjectRow, selectObjects, selectVersion } from '../../query/objects-query.ts';
import type { ActorAndTime } from '../../interfaces/arguments.ts';
import { timeSql, type Connection, pagingClause } from '../connection.ts';
import { clickHouseDialect } from '../dialect.ts';
import { nextInsertAttempt, type InsertAttempt } from '../engine/insert-attempts.ts';
import { ensureProject } from '../projects.ts';
import { nextSeq } from '../engine/sequence.ts';
import { checkObjectClass, chooseNewLatestVersions, type ObjectVersion } from '../../rules/objects.ts';

const LABELS = sql`object_labels FINAL`;

/** Returns the versions, oldest first. */
function readVersions(db: Connection, projectId: string, objectId: string): Promise<ObjectVersion[]> {
  return db.all(sql`SELECT digest, kind, is_latest, base_object_class, deleted_at FROM objects
    WHERE project_id = ${projectId} AND object_id = ${objectId} ORDER BY version_index`);
}

function makeLatest(
  db: Connection,
  projectId: string,
  objectId: string,
  { kind, digest }: ObjectVersion,
): Promise<void> {
  return db.run(sql`
    UPDATE objects SET is_latest = digest = ${digest}, deleted_at = if(digest = ${digest}, NULL, deleted_at)
    WHERE project_id = ${projectId} AND object_id = ${objectId} AND kind = ${kind} AND (is_latest OR digest = ${digest})`);
}

/**
 * The version number is in the deduplication token, so only one insert gets each number. A writer whose insert is
 * dropped retries.
 */
async function saveObject(
  db: Connection,
  object: NewObject,
  actor: ActorAndTime,
  lastAttempt?: InsertAttempt,
): Promise<void> {
  const { project_id: projectId, object_id: objectId, kind } = object;
  const versions = (await readVersions(db, projectId, objectId)).filter((version) => version.kind === kind);
  checkObjectClass(object, versions);
  const own = versions.find((version) => version.digest === object.digest);
  if (own) return own.is_latest ? undefined : makeLatest(db, projectId, objectId, own);
  const index = versions.length;
  const row = { ...object, val: stringifyJson(object.val), version_index: index, is_latest: Number(index === 0) };
  await ensureProject(db, projectId, actor.now);
  const attempt = nextInsertAttempt(JSON.stringify([projectId, objectId, kind, index]), lastAttempt);
  await db.insert(
    'objects',
    [{ ...row, wb_user_id: actor.userId, created_at: actor.now, seq: nextSeq() }],
    attempt.deduplicationToken,
  );
  return saveObject(db, object, actor, attempt);
}

async function deleteVersions(
  db: Connection,
  projectId: string,
  objectId: string,
  digests: string[],
  now: string,
): Promise<void> {
  const toDelete = sql`project_id = ${projectId} AND object_id = ${objectId} AND digest IN (${digests})`;
  await db.run(sql`UPDATE objects SET deleted_at = ${timeSql(now)}, is_latest = 0 WHERE ${toDelete}`);
  await db.run(sql`DELETE FROM object_labels WHERE ${toDelete}`);
  for (const version of chooseNewLatestVersions(await readVersions(db, projectId, objectId)))
    await makeLatest(db, projectId, objectId, version);
}

async function setLabels(db: Connection, projectId: string, labels: ObjectLabel[], on: boolean): Promise<void> {
  for (const label of labels) {
    const { object_id: objectId, kind, name, digest } = label;
    // An alias that moves is first deleted from its old version. Otherwise that row would reappear when the alias is
    // removed later.
    await db.run(sql`
      DELETE FROM object_labels WHERE project_id = ${projectId} AND object_id = ${objectId} AND kind = ${kind}
        AND name = ${name} AND ${on ? sql`kind = 'alias' AND digest <> ${digest}` : sql`digest = ${digest}`}`);
    if (on) await db.insert('object_labels', [{ ...label, project_id: projectId }]);
  }
}

export function objectStore(db: Connection): ObjectStore {
  return {
    save: (object, actor) => saveObject(db, object, actor),
    read: async (key: ObjectKey): Promise<StoredObject | undefined> => {
      const row = await db.get<ObjectRow>(selectVersion(LABELS, key));
      return row && parseObjectRow(row);
    },
    delete: (...args) => deleteVersions(db, ...args),
    query: async (query) =>
      (
        await db.all<ObjectRow>(sql`${selectObjects(clickHouseDialect(), LABELS, query)}, seq ${pagingClause(query)}`)
      ).map(parseObjectRow),
    setLabels: (...args) => setLabels(db, ...args),
    labels: (projectId, objectIds) =>
      db.all(sql`SELECT kind, name, object_id, digest FROM ${LABELS}
        WHERE ${andConditions([sql`project_id = ${projectId}`, objectIds && sql`object_id IN (${objectIds})`])} ORDER BY name`),
  };
}
