import * as routes from '../../../domain/contract/tables.ts';
import { queryTable, rowContent, readRowDigests, saveTable, updateTable } from '../../services/objects/tables.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const tableEndpoints: Endpoint[] = [
  implement(routes.createTable, async (context, { table }) => {
    const rows = table.rows.map(rowContent);
    const digests = rows.map((row) => row.digest);
    return { digest: await saveTable(context, table, digests, rows), row_digests: digests };
  }),
  implement(routes.createTableFromDigests, async (context, table) => ({
    digest: await saveTable(context, table, table.row_digests, []),
  })),
  implement(routes.updateTable, updateTable),
  implement(routes.queryTable, async (context, query) => ({ rows: await queryTable(context, query) })),
  implement(routes.countTableRows, async (context, { project_id, digest }) => ({
    count: (await readRowDigests(context, project_id, digest))?.length ?? 0,
  })),
  implement(routes.countRowsOfTables, async (context, { project_id, digests }) => {
    const tables = [];
    for (const digest of new Set(digests)) {
      const rows = await readRowDigests(context, project_id, digest);
      if (rows) tables.push({ digest, count: rows.length });
    }
    return { tables };
  }),
];
