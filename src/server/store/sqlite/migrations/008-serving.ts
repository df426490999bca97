export const serving = `
-- The item's random key, or 0 if its queue is served in the order of adding.
ALTER TABLE annotation_queue_items ADD COLUMN serve_key INTEGER NOT NULL DEFAULT 0;

DROP INDEX items_to_serve;
CREATE INDEX items_to_serve ON annotation_queue_items (queue_id, completions DESC, serve_key, position)
  WHERE deleted_at IS NULL;
`;
