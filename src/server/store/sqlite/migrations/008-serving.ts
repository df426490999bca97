export const serving = `
-- The item's random key, or 0 if its queue is served in the order of adding.
ALTER TABLE annotation_queue_items ADD COLUMN serve_key INTEGER NOT NULL DEFAULT 0;
-- The item is outside the queue's overlap, and so has one slot.
ALTER TABLE annotation_queue_items ADD COLUMN single INTEGER NOT NULL DEFAULT 0;
-- Its tie-break slot has opened.
ALTER TABLE annotation_queue_items ADD COLUMN tied INTEGER NOT NULL DEFAULT 0;
-- Its place among the queue's gold items, or 0 if it is not gold.
ALTER TABLE annotation_queue_items ADD COLUMN gold_rank INTEGER NOT NULL DEFAULT 0;
ALTER TABLE annotation_queue_items ADD COLUMN gold_reason TEXT NOT NULL DEFAULT '';
ALTER TABLE annotation_queue_items ADD COLUMN gold INTEGER AS (gold_rank > 0);
CREATE INDEX gold_items ON annotation_queue_items (queue_id, gold_rank) WHERE gold_rank > 0;
-- The completions, adjusted so that any item is done when this reaches the queue's annotators_per_item, which is at most
-- 100. The unfinished items are then one range of an index, and the untouched ones all have 0.
ALTER TABLE annotation_queue_items ADD COLUMN filled INTEGER
  AS (iif(gold OR single AND completions > 0, 255, completions - (tied AND completions > 1)));

DROP INDEX items_to_serve;
CREATE INDEX items_to_serve ON annotation_queue_items (queue_id, filled DESC, serve_key, position)
  WHERE deleted_at IS NULL;

-- A copy of the item's filled, or 255 once it is removed. A claim counts a person's answers on unfinished items by it.
ALTER TABLE annotator_queue_items_progress ADD COLUMN item_filled INTEGER NOT NULL DEFAULT 0;
UPDATE annotator_queue_items_progress SET item_filled = iif(i.deleted_at IS NULL, i.filled, 255)
  FROM annotation_queue_items AS i WHERE i.id = item_id;
-- Without its last column, SQLite would read each row to check the index's own condition.
CREATE INDEX counted_by_item_filled ON annotator_queue_items_progress (queue_id, annotator_id, item_filled, counted)
  WHERE counted;
CREATE TRIGGER copy_filled AFTER UPDATE OF completions, single, tied, gold_rank, deleted_at ON annotation_queue_items
WHEN new.worked BEGIN
  UPDATE annotator_queue_items_progress SET item_filled = iif(new.deleted_at IS NULL, new.filled, 255) WHERE item_id = new.id;
END;

DROP TRIGGER retally;
ALTER TABLE item_tallies RENAME TO former_item_tallies;
CREATE TABLE item_tallies (
  queue_id TEXT NOT NULL,
  completions INTEGER NOT NULL,
  skipped INTEGER NOT NULL,
  worked INTEGER NOT NULL,
  single INTEGER NOT NULL,
  tied INTEGER NOT NULL,
  gold INTEGER NOT NULL,
  items INTEGER NOT NULL,
  PRIMARY KEY (queue_id, completions, skipped, worked, single, tied, gold)
) STRICT, WITHOUT ROWID;
INSERT INTO item_tallies SELECT queue_id, completions, skipped, worked, 0, 0, 0, items FROM former_item_tallies;
DROP TABLE former_item_tallies;

-- Only a change of the queue's settings changes single, and it counts the tallies afresh.
CREATE TRIGGER retally AFTER UPDATE OF completions, skipped, worked, tied, gold_rank, deleted_at ON annotation_queue_items BEGIN
  UPDATE item_tallies SET items = items - 1
    WHERE old.deleted_at IS NULL AND queue_id = old.queue_id AND completions = old.completions
      AND skipped = old.skipped AND worked = old.worked AND single = old.single AND tied = old.tied AND gold = old.gold;
  INSERT INTO item_tallies SELECT new.queue_id, new.completions, new.skipped, new.worked, new.single, new.tied, new.gold, 1
    WHERE new.deleted_at IS NULL
    ON CONFLICT DO UPDATE SET items = items + 1;
END;
`;
