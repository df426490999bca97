export const threads = `
-- The settings that have no column of their own, as a JSON object.
ALTER TABLE annotation_queues ADD COLUMN settings TEXT NOT NULL DEFAULT '{}';

CREATE INDEX calls_by_thread ON calls (project_id, thread_id) WHERE thread_id IS NOT NULL;
INSERT INTO sqlite_stat1 VALUES ('calls', 'calls_by_thread', '200000 100000 10');
ANALYZE sqlite_schema;
`;
