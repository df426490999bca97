import { z } from 'zod';
import { count, inProject, jsonObject, jsonValue, numeric, paging, sortBy } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

const digests = z.array(z.string());
const expected = { expected_digest: z.string().nullish() };
const index = numeric(z.int());

export const createTable = defineRoute({
  method: 'POST',
  path: '/table/create',
  summary: 'Save rows as a table',
  access: 'manager',
  projectIn: 'table',
  request: z.object({ table: inProject.extend({ rows: z.array(jsonObject), ...expected }) }),
  response: z.object({ digest: z.string(), row_digests: digests }),
});

export const createTableFromDigests = defineRoute({
  method: 'POST',
  path: '/table/create_from_digests',
  summary: 'Make a table of rows that are saved already',
  access: 'manager',
  request: inProject.extend({ row_digests: digests, ...expected }),
  response: z.object({ digest: z.string() }),
});

export const updateTable = defineRoute({
  method: 'POST',
  path: '/table/update',
  summary: 'Make a table from another by appending, inserting and popping rows',
  access: 'manager',
  request: inProject.extend({
    base_digest: z.string(),
    updates: z.array(
      z.union([
        z.object({ append: z.object({ row: jsonObject }) }),
        z.object({ pop: z.object({ index }) }),
        z.object({ insert: z.object({ index, row: jsonObject }) }),
      ]),
    ),
  }),
  response: z.object({ digest: z.string(), updated_row_digests: digests }),
});

export const queryTable = defineRoute({
  method: 'POST',
  path: '/table/query',
  summary: "Read a table's rows, in their stored order unless sorted",
  access: 'manager',
  request: inProject.extend({
    ...paging,
    digest: z.string(),
    filter: z.object({ row_digests: digests.nullish() }).nullish(),
    sort_by: sortBy.nullish(),
  }),
  response: z.object({ rows: z.array(z.object({ digest: z.string(), val: jsonValue, original_index: count })) }),
  hook: { name: 'useTableRows', reads: [] },
});

export const countTableRows = defineRoute({
  method: 'POST',
  path: '/table/query_stats',
  summary: "Count a table's rows",
  access: 'manager',
  request: inProject.extend({ digest: z.string() }),
  response: z.object({ count }),
  hook: { name: 'useTableRowCount', reads: [] },
});

export const countRowsOfTables = defineRoute({
  method: 'POST',
  path: '/table/query_stats_batch',
  summary: 'Count the rows of those of these tables that exist',
  access: 'manager',
  request: inProject.extend({ digests: digests.nullish() }),
  response: z.object({ tables: z.array(z.object({ digest: z.string(), count })) }),
});
