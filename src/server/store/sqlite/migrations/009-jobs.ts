export const jobs = `
CREATE TABLE jobs (
  id TEXT PRIMARY KEY,
  project_id TEXT NOT NULL,
  queue_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  state TEXT NOT NULL,
  params TEXT NOT NULL,
  progress TEXT NOT NULL,
  errors TEXT NOT NULL,
  lease_owner TEXT NOT NULL,
  lease_until INTEGER NOT NULL,
  created_by TEXT NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
) STRICT;
CREATE INDEX jobs_by_state ON jobs (state);

-- Rules, webhooks and their deliveries.
CREATE TABLE automation_records (
  kind TEXT NOT NULL,
  id TEXT NOT NULL,
  project_id TEXT NOT NULL,
  parent_id TEXT NOT NULL,
  status TEXT NOT NULL,
  time TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (kind, id)
) STRICT;
CREATE INDEX automation_by_parent ON automation_records (kind, parent_id, status, time);

CREATE TABLE call_changes (
  id TEXT PRIMARY KEY,
  project_id TEXT NOT NULL,
  queue_id TEXT NOT NULL,
  cause TEXT NOT NULL,
  call_ids TEXT NOT NULL,
  created_at TEXT NOT NULL
) STRICT;

CREATE INDEX items_by_rule ON annotation_queue_items (queue_id, added_by, created_at) WHERE added_by GLOB 'rule:*';
`;
