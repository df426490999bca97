import type { Sql } from 'sql-template-tag';
import { createTable } from '../tables.ts';

// The messages that OpenTelemetry sent as log records. They may arrive before their span, and in several requests.
const SPAN_EVENTS = {
  name: 'span_events',
  orderBy: 'project_id, span_id, id',
  columns: `project_id LowCardinality(String), span_id String, trace_id String, id String, sort_key String,
    event String CODEC(ZSTD(1))`,
};

export function spanEvents(cluster: string | undefined): Sql[] {
  return [createTable(SPAN_EVENTS, cluster)];
}
