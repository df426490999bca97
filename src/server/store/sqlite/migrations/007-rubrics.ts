export const rubrics = `
ALTER TABLE annotation_queues ADD COLUMN rubric_version INTEGER NOT NULL DEFAULT 1;
-- The rubric_version for which the queue's follow-ups were last listed.
ALTER TABLE annotation_queues ADD COLUMN listed_version INTEGER NOT NULL DEFAULT 1;

-- The changes of a queue's rubric and guidelines, as JSON. They stand apart, since every request reads the queue's row.
CREATE TABLE queue_changes (
  seq INTEGER PRIMARY KEY,
  queue_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  change TEXT NOT NULL
) STRICT;
CREATE INDEX changes_by_queue ON queue_changes (queue_id, kind);

CREATE TABLE follow_ups (
  queue_id TEXT NOT NULL,
  annotator_id TEXT NOT NULL,
  position INTEGER NOT NULL,
  active INTEGER NOT NULL, -- the completion counts, and the item is in the queue
  skipped INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (queue_id, annotator_id, position)
) STRICT, WITHOUT ROWID;

-- How many active follow-ups each person has. Every claim tells them, and must not slow as the number grows.
CREATE TABLE follow_up_tallies (
  queue_id TEXT NOT NULL,
  annotator_id TEXT NOT NULL,
  due INTEGER NOT NULL,
  skipped INTEGER NOT NULL,
  PRIMARY KEY (queue_id, annotator_id)
) STRICT, WITHOUT ROWID;

CREATE TRIGGER tally_new_follow_up AFTER INSERT ON follow_ups BEGIN
  INSERT INTO follow_up_tallies VALUES (new.queue_id, new.annotator_id, new.active, 0)
    ON CONFLICT DO UPDATE SET due = due + excluded.due;
END;

CREATE TRIGGER tally_changed_follow_up AFTER UPDATE ON follow_ups BEGIN
  UPDATE follow_up_tallies SET
    due = due + (new.active AND NOT new.skipped) - (old.active AND NOT old.skipped),
    skipped = skipped + (new.active AND new.skipped) - (old.active AND old.skipped)
  WHERE queue_id = new.queue_id AND annotator_id = new.annotator_id;
END;

CREATE TRIGGER tally_ended_follow_up AFTER DELETE ON follow_ups WHEN old.active BEGIN
  UPDATE follow_up_tallies SET due = due - (NOT old.skipped), skipped = skipped - old.skipped
  WHERE queue_id = old.queue_id AND annotator_id = old.annotator_id;
END;

CREATE TRIGGER follow_counted AFTER UPDATE OF counted ON annotator_queue_items_progress
WHEN old.annotation_state = 'completed' AND old.counted <> new.counted BEGIN
  UPDATE follow_ups
  SET active = new.counted AND (SELECT deleted_at IS NULL FROM annotation_queue_items WHERE id = new.item_id)
  WHERE queue_id = new.queue_id AND annotator_id = new.annotator_id
    AND position = (SELECT position FROM annotation_queue_items WHERE id = new.item_id);
END;

CREATE TRIGGER follow_removal AFTER UPDATE OF deleted_at ON annotation_queue_items WHEN new.worked BEGIN
  UPDATE follow_ups SET active = new.deleted_at IS NULL
  WHERE queue_id = new.queue_id AND position = new.position
    AND annotator_id IN (SELECT annotator_id FROM annotator_queue_items_progress WHERE item_id = new.id AND counted);
END;
`;
