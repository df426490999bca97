export const deletedCalls = `
-- All that stays of a deleted or erased call. It keeps late writes out, and lets an erase find what the call led to.
CREATE TABLE deleted_calls (
  project_id TEXT NOT NULL,
  id TEXT NOT NULL,
  parent_id TEXT,
  erased INTEGER NOT NULL,
  attachments TEXT NOT NULL, -- the file digests and object refs that its values held
  PRIMARY KEY (project_id, id)
) STRICT, WITHOUT ROWID;
CREATE INDEX deleted_calls_by_parent ON deleted_calls (project_id, parent_id) WHERE parent_id IS NOT NULL;

-- While a row stands here, the unused bytes of the file may hold something that was removed.
CREATE TABLE pending_wipes (id INTEGER PRIMARY KEY AUTOINCREMENT) STRICT;

-- Such an item returns to its queue when its call is imported again. One that a manager removed does not.
ALTER TABLE annotation_queue_items ADD COLUMN removed_with_call INTEGER NOT NULL DEFAULT 0;

CREATE TRIGGER tally_erased_completion AFTER DELETE ON annotator_queue_items_progress
WHEN old.annotation_state = 'completed' BEGIN
  UPDATE completion_tallies SET items = items - 1 WHERE queue_id = old.queue_id AND annotator_id = old.annotator_id;
END;

-- Earlier formats only marked a call as deleted.
INSERT INTO deleted_calls
  SELECT project_id, id, parent_id, 0, (
    SELECT json_group_array(DISTINCT atom)
    FROM json_tree('[' || c.inputs || ',' || c.output || ',' || c.attributes || ',' || c.summary || ']')
    WHERE type = 'text' AND (atom GLOB 'weave:///*/object/*'
      OR EXISTS (SELECT 1 FROM contents WHERE project_id = c.project_id AND kind = 'file' AND digest = atom)))
  FROM calls AS c INDEXED BY calls_by_time WHERE deleted_at IS NOT NULL;

UPDATE annotation_queue_items AS i SET removed_with_call = 1,
    deleted_at = (SELECT deleted_at FROM calls WHERE project_id = i.project_id AND id = i.call_id)
  WHERE deleted_at IS NULL AND (project_id, call_id) IN (SELECT project_id, id FROM deleted_calls)
    AND position <= (SELECT last_position FROM annotation_queues WHERE id = i.queue_id);

DELETE FROM annotator_queue_items_progress
  WHERE annotation_state = 'in_progress' AND item_id IN (SELECT id FROM annotation_queue_items WHERE removed_with_call);
UPDATE annotator_queue_items_progress SET claim_expires_at = NULL
  WHERE item_id IN (SELECT id FROM annotation_queue_items WHERE removed_with_call);

DELETE FROM calls WHERE (project_id, id) IN (SELECT project_id, id FROM deleted_calls);
INSERT INTO pending_wipes SELECT NULL FROM deleted_calls LIMIT 1;
`;
