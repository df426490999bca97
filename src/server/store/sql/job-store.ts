import sql, { type Sql } from 'sql-template-tag';
import { job } from '../../../domain/jobs/job.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import type { JobStore, StoredJob } from '../interfaces/job-store.ts';
import { parseObject } from './call-row.ts';
import { equalToAll } from './clauses.ts';
import type { PlainTables } from './plain-tables.ts';

type JobRow = Omit<StoredJob, 'params' | 'progress' | 'errors'> & Record<'params' | 'progress' | 'errors', string>;

const IS_ACTIVE = sql`state IN ('waiting', 'running')`;

export function jobStore(db: PlainTables): JobStore {
  const select = async (rest: Sql): Promise<StoredJob[]> => {
    const rows = await db.all<JobRow>(sql`
      SELECT id, project_id, queue_id, kind, state, params, progress, errors, created_by, created_at, updated_at FROM jobs ${rest}`);
    return rows.map((row) => ({
      ...row,
      params: parseObject(row.params),
      progress: job.shape.progress.parse(JSON.parse(row.progress)),
      errors: job.shape.errors.parse(JSON.parse(row.errors)),
    }));
  };
  const readOwned = async (id: string, owner: string): Promise<StoredJob | undefined> =>
    (await select(sql`WHERE id = ${id} AND lease_owner = ${owner} AND state <> 'cancelled'`))[0];

  return {
    create: ({ params, progress, errors, ...columns }) => {
      const texts = {
        params: stringifyJson(params),
        progress: JSON.stringify(progress),
        errors: JSON.stringify(errors),
      };
      const row = { ...columns, ...texts, lease_owner: '', lease_until: 0 };
      return db.insertOnce('jobs', row);
    },
    read: async (id) => (await select(sql`WHERE id = ${id}`))[0],
    list: ({ project_id, queue_id }, kind, limit) =>
      select(sql`WHERE ${equalToAll({ project_id, queue_id, kind })} ORDER BY created_at DESC, id DESC LIMIT ${limit}`),
    findDue: (now, limitPerKind) =>
      db.all(sql`
        SELECT id, kind FROM (
          SELECT id, kind, row_number() OVER (PARTITION BY kind ORDER BY created_at, id) AS place
          FROM jobs WHERE ${IS_ACTIVE} AND lease_until < ${now})
        WHERE place <= ${limitPerKind} ORDER BY place`),
    acquire: async (id, owner, now, leaseUntil) => {
      await db.run(sql`
        UPDATE jobs SET state = 'running', lease_owner = ${owner}, lease_until = ${leaseUntil}
        WHERE id = ${id} AND ${IS_ACTIVE} AND lease_until < ${now}`);
      return readOwned(id, owner);
    },
    update: async (id, owner, { state, progress, errors, updated_at, lease_until }) => {
      await db.run(sql`
        UPDATE jobs SET state = ${state}, progress = ${JSON.stringify(progress)}, errors = ${JSON.stringify(errors)},
          updated_at = ${updated_at}, lease_until = ${lease_until}
        WHERE id = ${id} AND lease_owner = ${owner} AND ${IS_ACTIVE}`);
      return (await readOwned(id, owner)) !== undefined;
    },
    count: () => db.all(sql`SELECT kind, state, count(*) AS total FROM jobs GROUP BY kind, state`),
    cancel: (id, now) =>
      db.run(sql`UPDATE jobs SET state = 'cancelled', updated_at = ${now} WHERE id = ${id} AND ${IS_ACTIVE}`),
    remove: (id) => db.run(sql`DELETE FROM jobs WHERE id = ${id}`),
  };
}
