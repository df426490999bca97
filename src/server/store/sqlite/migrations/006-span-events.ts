export const spanEvents = `
-- The messages that OpenTelemetry sent as log records. They may arrive before their span, and in several requests.
CREATE TABLE span_events (
  project_id TEXT NOT NULL,
  span_id TEXT NOT NULL,
  trace_id TEXT NOT NULL,
  id TEXT NOT NULL,
  sort_key TEXT NOT NULL,
  event TEXT NOT NULL,
  UNIQUE (project_id, span_id, id)
) STRICT;
`;
