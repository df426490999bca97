// This file builds queries over `objects`. `labels` is the engine's way to read the table of tags and aliases.
import sql, { type Sql } from 'sql-template-tag';
import { LATEST } from '../../../domain/base-objects/tags-and-aliases.ts';
import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import type { queryObjects } from '../../../domain/contract/objects.ts';
import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import { parseJson } from '../../../domain/json/json-text.ts';
import { andConditions, knownSortKeys } from '../sql/clauses.ts';
import type { ObjectLabel, ObjectKey } from '../interfaces/object-store.ts';
import type { Dialect } from './dialect.ts';

export type ObjectsQuery = ParsedRequestOf<typeof queryObjects>;
export type ObjectRow = Omit<StoredObject, 'val'> & { val: string };

const METADATA = sql`project_id, object_id, digest, version_index, is_latest, kind, base_object_class, leaf_object_class,
  wb_user_id, created_at, deleted_at`;

export function parseObjectRow(row: ObjectRow): StoredObject {
  return { ...row, val: parseJson(row.val) };
}

export function selectVersion(labels: Sql, { projectId, objectId, version, kind = 'object' }: ObjectKey): Sql {
  const named = sql`project_id = ${projectId} AND object_id = ${objectId}`;
  const aliased = sql`SELECT digest FROM ${labels} WHERE ${named} AND kind = 'alias' AND name = ${version}`;
  let wanted = sql`digest = coalesce((${aliased}), ${version})`;
  if (version === LATEST) wanted = sql`is_latest`;
  if (/^v\d{1,9}$/.test(version)) wanted = sql`version_index = ${Number(version.slice(1))}`;
  return sql`SELECT ${METADATA}, val FROM objects WHERE ${named} AND ${wanted} ORDER BY kind = ${kind} DESC LIMIT 1`;
}

/** The query ends with its sort keys, so that the engine can add a final key and the paging. */
export function selectObjects(dialect: Dialect, labels: Sql, query: ObjectsQuery): Sql {
  const { project_id: projectId, filter } = query;
  const matchAny = (column: Sql, values: string[] | null | undefined): Sql | undefined =>
    values?.length ? sql`${column} IN ${dialect.list(values)}` : undefined;
  const labelled = (kind: ObjectLabel['kind'], names: string[] | null | undefined): Sql | undefined =>
    names?.length
      ? sql`(object_id, digest) IN (SELECT object_id, digest FROM ${labels}
          WHERE project_id = ${projectId} AND kind = ${kind} AND name IN ${dialect.list(names)})`
      : undefined;
  const aliased = labelled('alias', filter?.aliases);
  const conditions = andConditions([
    sql`project_id = ${projectId} AND deleted_at IS NULL`,
    matchAny(sql`object_id`, filter?.object_ids),
    matchAny(sql`base_object_class`, filter?.base_object_classes),
    matchAny(sql`leaf_object_class`, filter?.leaf_object_classes),
    matchAny(sql`coalesce(base_object_class, '') NOT`, filter?.exclude_base_object_classes),
    labelled('tag', filter?.tags),
    aliased && filter?.aliases?.includes(LATEST) ? sql`is_latest OR ${aliased}` : aliased,
    filter?.is_op != null && sql`kind = ${filter.is_op ? 'op' : 'object'}`,
    filter?.latest_only && sql`is_latest`,
  ]);
  return sql`SELECT ${METADATA}, ${query.metadata_only ? sql`'{}'` : sql`val`} AS val FROM objects WHERE ${conditions}
    ORDER BY ${knownSortKeys(query.sort_by, ['object_id', 'created_at'], sql`created_at`)}`;
}
