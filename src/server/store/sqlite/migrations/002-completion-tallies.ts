export const completionTallies = `
-- How many items each person has completed in a queue. Every claim tells them, and must not slow as the number grows.
CREATE TABLE completion_tallies (
  queue_id TEXT NOT NULL,
  annotator_id TEXT NOT NULL,
  items INTEGER NOT NULL,
  PRIMARY KEY (queue_id, annotator_id)
) STRICT, WITHOUT ROWID;

INSERT INTO completion_tallies
  SELECT queue_id, annotator_id, count(*) FROM annotator_queue_items_progress
  WHERE annotation_state = 'completed' GROUP BY queue_id, annotator_id;

-- A completed record is never deleted.
CREATE TRIGGER tally_new_completion AFTER INSERT ON annotator_queue_items_progress
WHEN new.annotation_state = 'completed' BEGIN
  INSERT INTO completion_tallies VALUES (new.queue_id, new.annotator_id, 1) ON CONFLICT DO UPDATE SET items = items + 1;
END;

CREATE TRIGGER tally_changed_completion AFTER UPDATE OF annotation_state ON annotator_queue_items_progress
WHEN (old.annotation_state = 'completed') <> (new.annotation_state = 'completed') BEGIN
  INSERT INTO completion_tallies VALUES (new.queue_id, new.annotator_id, iif(new.annotation_state = 'completed', 1, -1))
    ON CONFLICT DO UPDATE SET items = items + excluded.items;
END;
`;
