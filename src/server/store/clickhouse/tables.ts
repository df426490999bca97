import sql, { empty, raw, type Sql } from 'sql-template-tag';

export interface Table {
  name: string;
  columns: string;
  orderBy: string;
  engine?: 'AggregatingMergeTree' | 'ReplacingMergeTree';
  clauses?: string;
  settings?: string;
}

/**
 * The first two settings are needed for lightweight `UPDATE`. The others make a confirmed write survive a power cut.
 */
const SETTINGS = `enable_block_number_column = 1, enable_block_offset_column = 1,
  fsync_after_insert = 1, fsync_part_directory = 1`;

export function onCluster(cluster: string | undefined): Sql {
  return cluster ? sql`ON CLUSTER ${identifier(cluster)}` : empty;
}

export function identifier(name: string): Sql {
  return raw(`\`${name.replace(/[\\`]/g, '\\$&')}\``);
}

/**
 * On a cluster, every node holds the whole table. The deduplication window is how many tokens of `Connection.insert`
 * are remembered.
 */
export function createTable(table: Table, cluster: string | undefined): Sql {
  const { name, columns, orderBy, engine = 'MergeTree', clauses = '', settings } = table;
  const [kind, memory] = cluster
    ? [`Replicated${engine}('/clickhouse/heddle/{database}/${name}', '{replica}')`, 'replicated_deduplication_window']
    : [engine, 'non_replicated_deduplication_window'];
  return sql`CREATE TABLE IF NOT EXISTS ${raw(name)} ${onCluster(cluster)} ${raw(`(${columns})
    ENGINE = ${kind} ORDER BY (${orderBy}) ${clauses}
    SETTINGS ${[SETTINGS, `${memory} = 10000`, settings].filter(Boolean).join(', ')}`)}`;
}
