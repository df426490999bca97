import type { ClickHouseSettings } from '@clickhouse/client';

/** These are sent with every statement, so that nothing depends on a server's profile. */
export const SETTINGS = {
  // A write must be readable when it returns.
  async_insert: 0,
  // This does nothing on a single server. On a cluster or on ClickHouse Cloud, a read then follows earlier inserts.
  select_sequential_consistency: '1',
  // An UPDATE waits for any other that writes a column which it reads, or reads a column which it writes. So a condition
  // in WHERE works as a compare-and-set. The lock covers the whole table, and two writes without such reads do not wait.
  update_parallel_mode: 'auto',
  update_sequential_consistency: 1,
  enable_lightweight_update: 1,
  lightweight_delete_mode: 'lightweight_update_force',
  use_query_condition_cache: 0,

  input_format_skip_unknown_fields: 1,
  input_format_null_as_default: 1,
  date_time_input_format: 'best_effort',
  date_time_output_format: 'iso',
  output_format_json_quote_64bit_integers: 0,
  output_format_json_escape_forward_slashes: 0,
  join_use_nulls: 0,

  // These leave room for the largest query that Heddle's own limits allow.
  max_query_size: '16777216',
  max_ast_elements: '1000000',
  max_expanded_ast_elements: '10000000',
} satisfies ClickHouseSettings;

/** A write returns once most replicas have it. Reads follow such writes only with parallel quorum inserts off. */
export const CLUSTER_SETTINGS = {
  insert_quorum: 'auto',
  insert_quorum_parallel: 0,
} satisfies ClickHouseSettings;
