export const requeueMarks = `
-- How many submissions a completion had when it was requeued. The next submission makes the mark stale.
ALTER TABLE annotator_queue_items_progress ADD COLUMN requeued_after INTEGER;

-- Finds a person's submissions on an item. An index ends in the rowid, so they come in the order of arrival.
CREATE INDEX submissions_by_item ON submissions (item_id, annotator_id);
`;
