PRAGMA application_id = 1214604396;
PRAGMA user_version = 2;
CREATE TABLE projects (id TEXT PRIMARY KEY, created_at TEXT NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE accounts (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL UNIQUE,
  password_hash TEXT,
  admin INTEGER NOT NULL,
  active INTEGER NOT NULL,
  created_at TEXT NOT NULL
) STRICT;
CREATE TABLE roles (
  account_id TEXT NOT NULL,
  project_id TEXT NOT NULL,
  role TEXT NOT NULL,
  PRIMARY KEY (account_id, project_id)
) STRICT, WITHOUT ROWID;
CREATE TABLE credentials (
  hash TEXT PRIMARY KEY,
  id TEXT NOT NULL,
  kind TEXT NOT NULL,
  user_id TEXT NOT NULL,
  label TEXT NOT NULL,
  project_id TEXT,
  role TEXT,
  adopt INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  expires_at TEXT
) STRICT, WITHOUT ROWID;
CREATE TABLE open_batches (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  scope TEXT NOT NULL UNIQUE,
  owner TEXT NOT NULL,
  lease_until INTEGER NOT NULL
) STRICT;
CREATE TABLE calls (
  seq INTEGER PRIMARY KEY,
  project_id TEXT NOT NULL,
  id TEXT NOT NULL,
  batch_id INTEGER NOT NULL DEFAULT 0,
  trace_id TEXT,
  parent_id TEXT,
  op_name TEXT,
  display_name TEXT,
  thread_id TEXT,
  turn_id TEXT,
  started_at TEXT,
  ended_at TEXT,
  deleted_at TEXT,
  wb_user_id TEXT,
  wb_run_id TEXT,
  wb_run_step INTEGER,
  wb_run_step_end INTEGER,
  exception TEXT,
  summary TEXT NOT NULL DEFAULT '{}',
  attributes TEXT NOT NULL DEFAULT '{}',
  output TEXT NOT NULL DEFAULT 'null',
  inputs TEXT NOT NULL DEFAULT '{}',
  otel_dump TEXT,
  UNIQUE (project_id, id)
) STRICT;
CREATE TABLE objects (
  project_id TEXT NOT NULL,
  object_id TEXT NOT NULL,
  digest TEXT NOT NULL,
  version_index INTEGER NOT NULL,
  is_latest INTEGER NOT NULL,
  kind TEXT NOT NULL,
  base_object_class TEXT,
  leaf_object_class TEXT,
  wb_user_id TEXT,
  created_at TEXT NOT NULL,
  deleted_at TEXT,
  val TEXT NOT NULL,
  PRIMARY KEY (project_id, object_id, digest)
) STRICT;
CREATE TABLE object_labels (
  project_id TEXT NOT NULL,
  object_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  digest TEXT NOT NULL,
  PRIMARY KEY (project_id, object_id, kind, name, digest)
) STRICT, WITHOUT ROWID;
CREATE TABLE contents (
  project_id TEXT NOT NULL,
  kind TEXT NOT NULL,
  digest TEXT NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (project_id, kind, digest)
) STRICT;
CREATE TABLE feedback (
  seq INTEGER PRIMARY KEY,
  project_id TEXT NOT NULL,
  id TEXT NOT NULL,
  weave_ref TEXT NOT NULL,
  call_id TEXT, -- the call that weave_ref names, if it names one of this project
  feedback_type TEXT NOT NULL,
  creator TEXT,
  wb_user_id TEXT NOT NULL,
  created_at TEXT NOT NULL,
  annotation_ref TEXT,
  runnable_ref TEXT,
  call_ref TEXT,
  trigger_ref TEXT,
  queue_id TEXT,
  agent_fields TEXT NOT NULL,
  payload TEXT NOT NULL,
  UNIQUE (project_id, id)
) STRICT;
CREATE TABLE annotation_queues (
  id TEXT PRIMARY KEY,
  project_id TEXT NOT NULL,
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  scorer_refs TEXT NOT NULL,
  optional_scorer_refs TEXT NOT NULL,
  former_scorers TEXT NOT NULL DEFAULT '[]',
  annotators_per_item INTEGER NOT NULL,
  claim_timeout_seconds INTEGER NOT NULL,
  blind INTEGER NOT NULL,
  show_trace INTEGER NOT NULL,
  annotator_ids TEXT NOT NULL,
  last_position INTEGER NOT NULL DEFAULT 0, -- items beyond it belong to an open batch
  shown_fields TEXT NOT NULL DEFAULT '[]', -- every display field of its items
  created_at TEXT NOT NULL,
  created_by TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  deleted_at TEXT
) STRICT;
CREATE TABLE annotation_queue_items (
  id TEXT PRIMARY KEY,
  project_id TEXT NOT NULL,
  queue_id TEXT NOT NULL,
  position INTEGER NOT NULL,
  -- These three sum up the item's progress rows.
  completions INTEGER NOT NULL DEFAULT 0,
  skipped INTEGER NOT NULL DEFAULT 0,
  worked INTEGER NOT NULL DEFAULT 0,
  call_id TEXT NOT NULL,
  call_started_at TEXT NOT NULL,
  call_ended_at TEXT,
  call_op_name TEXT NOT NULL,
  call_trace_id TEXT NOT NULL,
  display_fields TEXT NOT NULL,
  added_by TEXT,
  created_at TEXT NOT NULL,
  created_by TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  deleted_at TEXT,
  UNIQUE (queue_id, call_id)
) STRICT;
CREATE TABLE item_tallies (
  queue_id TEXT NOT NULL,
  completions INTEGER NOT NULL,
  skipped INTEGER NOT NULL,
  worked INTEGER NOT NULL,
  items INTEGER NOT NULL,
  PRIMARY KEY (queue_id, completions, skipped, worked)
) STRICT, WITHOUT ROWID;
CREATE TABLE annotator_queue_items_progress (
  item_id TEXT NOT NULL,
  annotator_id TEXT NOT NULL,
  project_id TEXT NOT NULL,
  queue_id TEXT NOT NULL,
  annotation_state TEXT NOT NULL,
  counted INTEGER NOT NULL DEFAULT 0,
  claim_expires_at TEXT,
  claim_turn TEXT NOT NULL, -- a UUIDv7 that orders an annotator's claims
  turn TEXT NOT NULL, -- and one that orders their history, which a claim leaves as it is
  duration_ms INTEGER,
  submitted_at TEXT,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  PRIMARY KEY (item_id, annotator_id)
) STRICT, WITHOUT ROWID;
CREATE TABLE submissions (
  queue_id TEXT NOT NULL,
  annotator_id TEXT NOT NULL,
  id TEXT NOT NULL,
  item_id TEXT NOT NULL,
  annotation_state TEXT NOT NULL,
  counted INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  content TEXT NOT NULL, -- its answers and note
  PRIMARY KEY (queue_id, annotator_id, id)
) STRICT;
CREATE TABLE completion_tallies (
  queue_id TEXT NOT NULL,
  annotator_id TEXT NOT NULL,
  items INTEGER NOT NULL,
  PRIMARY KEY (queue_id, annotator_id)
) STRICT, WITHOUT ROWID;
ANALYZE sqlite_schema;
INSERT INTO projects VALUES
('acme/support','2026-12-20T03:18:08.058Z'),
('acme/support-other','2026-12-20T03:18:10.892Z');
INSERT INTO accounts VALUES
('local','admin','admin','scrypt$32768$8$3$VZ-Lql4DOq4f32nQ0vXmMw$i4djL4HA0dyAeOhKCUOQuYioAxhiUOMkGHmWqQcYy5Q',1,1,'2026-12-20T03:18:12.831Z'),
('01a29174-fc87-73fe-a3ed-1b17ccedcce3','manager','manager','scrypt$32768$8$3$rFINDfqL5cYR05YHcZhxng$YVqtjfXUM1o13LXSdT7PLFVSwS0IMEZnN7Ksytspe3c',0,1,'2026-12-20T03:18:14.390Z'),
('01a29175-02b3-7234-83e2-16cd8eb81ada','annotator-1','annotator-1','scrypt$32768$8$3$ohHfga3dOUQzggmF_sm-Aw$Pp5d3Qr5XbUkbGRjvmRJTNeAjIRHXhd37NYhkhClvKw',0,1,'2026-12-20T03:18:15.475Z'),
('01a29175-06d8-71bc-a6c8-1b1bff6749a8','annotator-2','annotator-2','scrypt$32768$8$3$Rdmjris2I-I1IAA4MUZycQ$6gqP-DLnjuEtl9LvgbP7Yjkb90_wdYB-y1uHm3MlxcI',0,1,'2026-12-20T03:18:16.417Z'),
('01a29175-0a9a-7722-b501-6503eb7768e6','deactivated','deactivated','scrypt$32768$8$3$1s1OFhrIHZs9WBXcuXXG5A$q48BFiJpx0o1FB5_FRio7jNnRBx9Sh1w0oa7gau4bwE',0,0,'2026-12-20T03:18:17.754Z');
INSERT INTO roles VALUES
('01a29174-fc87-73fe-a3ed-1b17ccedcce3','acme/support','manager'),
('01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','annotator'),
('01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','annotator'),
('01a29175-0a9a-7722-b501-6503eb7768e6','acme/support','annotator');
INSERT INTO credentials VALUES
('160c544e83d90af4303e67b8b8ad9c8fb5f9b42b0e9334a33d56869449a2e85c','01a29175-06c0-76e1-81be-ee10306e60a9','api_key','01a29175-02b3-7234-83e2-16cd8eb81ada','Script',NULL,NULL,0,'2026-12-20T03:18:15.488Z',NULL),
('473d09fde3186b11c2cbb7c79cf2ebe641d3664ba570fd942ec7f19841da6778','01a29175-3a3c-7628-910e-c127caa23748','session','01a29174-fc87-73fe-a3ed-1b17ccedcce3','',NULL,NULL,0,'2026-12-20T03:18:28.668Z','2027-01-19T03:18:28.668Z'),
('54dbaef423dc5216fffdabbecad63363ba0806aa0d98a7bf4a826dbf672eda63','01a29175-06ba-7196-9476-ded6b124d4d9','session','01a29175-02b3-7234-83e2-16cd8eb81ada','',NULL,NULL,0,'2026-12-20T03:18:15.482Z','2027-01-19T03:18:15.482Z'),
('56e9a77c491407a38e555c45d3de2c4087a33d5690449e5fb4555f614c5b1f66','01a29175-0287-756f-ac6f-b3c3077fda58','api_key','01a29174-fc87-73fe-a3ed-1b17ccedcce3','Script',NULL,NULL,0,'2026-12-20T03:18:14.407Z',NULL),
('74226cda257b6f3df00d80b6dd8d901e9c18b74458a494e340f28ddfd9776323','01a29174-fc61-72dd-a787-64370ae837b9','session','local','',NULL,NULL,0,'2026-12-20T03:18:12.833Z','2027-01-19T03:18:12.833Z'),
('9e5b33b3d384356d5f1cc2b59a61d55a4a5aa8ba115e143cccada1224853d1ff','01a29175-0a63-7130-85e0-36bd5609f1db','session','01a29175-06d8-71bc-a6c8-1b1bff6749a8','',NULL,NULL,0,'2026-12-20T03:18:16.419Z','2027-01-19T03:18:16.419Z'),
('a7234d76680c9291c0609194f91cf82d6a938f3f90702e1ee8459addb00c1768','01a29175-0fca-762e-86db-1b7806a900f6','invitation','local','A new annotator','acme/support','annotator',0,'2026-12-20T03:18:17.802Z','2026-12-27T03:18:17.802Z'),
('be6bdf9b24afee214df8c027ed7fb1a166e691f3c2bc4b0f55a66e8d4a19e133','01a29174-fc6a-72e5-b32c-c315cad2d94b','api_key','local','Script',NULL,NULL,0,'2026-12-20T03:18:12.842Z',NULL),
('c426f31fb6ec9cffa8471043f17fbe67f71824cf42e9c80df13c00555a3aeb3a','01a29175-0fa3-74c0-b5a7-5411a3df98d1','api_key','01a29175-0a9a-7722-b501-6503eb7768e6','Script',NULL,NULL,0,'2026-12-20T03:18:17.763Z',NULL),
('c796b51c13d0a131931312e0aa0d424ba69c317b6141c573dda6ee99b64ba977','01a29175-2536-75af-8705-f51c823fed5c','session','01a29175-02b3-7234-83e2-16cd8eb81ada','',NULL,NULL,0,'2026-12-20T03:18:23.286Z','2027-01-19T03:18:23.286Z'),
('d41c8dbafc197e1dfa0148ec9cc1971f5b03b5f2cbefc5205e44d13bdf54b55c','01a29175-0a6d-7255-8792-9f6f96b09dd7','api_key','01a29175-06d8-71bc-a6c8-1b1bff6749a8','Script',NULL,NULL,0,'2026-12-20T03:18:16.429Z',NULL),
('da8198ce64cdcf32479496dfa6084c04e27848b743c3f9170df84bdf7a674662','01a29175-0278-752b-993f-ad7fdf555c5b','session','01a29174-fc87-73fe-a3ed-1b17ccedcce3','',NULL,NULL,0,'2026-12-20T03:18:14.391Z','2027-01-19T03:18:14.391Z');
INSERT INTO sqlite_sequence VALUES
('open_batches',9);
INSERT INTO calls VALUES
(1,'acme/support','5c344c0e-b234-4d70-ba6a-a085d0ab8671',1,'5c344c0e-b234-4d70-ba6a-a085d0ab8671',NULL,'first',NULL,NULL,NULL,'2026-12-20T03:18:07.997000Z','2026-12-20T03:18:07.997000Z',NULL,'local',NULL,NULL,NULL,NULL,'{}','{}','"The first answer"','{"prompt":"The first question"}',NULL),
(2,'acme/support','root',0,'trace',NULL,'chat','Renamed','thread','root','2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z',NULL,'local','run',3,NULL,NULL,'{"usage":{"small":{"total_tokens":7}}}','{"model":"small"}','[0,false,null]','{"big":203948571029384757,"one":1.0,"text":"你好 ''a'' \"b\" \\ 🧵;\n=1+1"}',NULL),
(3,'acme/support','child',0,'trace','root','search',NULL,'thread','root','2026-01-01T00:00:01.000000Z','2026-01-01T00:00:01.500000Z',NULL,'local','run',3,NULL,'Timed out','{}','{}','null','{}',NULL),
(4,'acme/support','deleted',0,'01a29174-f29c-714a-a1e8-a9aac473e126',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:02.000000Z','2026-01-01T00:00:02.500000Z','2026-12-20T03:18:10.440Z','local',NULL,NULL,NULL,NULL,'{}','{}','null','{"question":"Deleted"}',NULL),
(5,'acme/support','running',0,'01a29174-f2d1-75da-a7d4-e01848fd7abb',NULL,'chat',NULL,NULL,NULL,'2026-01-02T00:00:00.123456Z',NULL,NULL,'local',NULL,NULL,NULL,NULL,'{}','{}','null','{}',NULL),
(6,'acme/support-other','root',0,'01a29174-f4cb-766c-b279-e547eaa90c9f',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z',NULL,'local',NULL,NULL,NULL,NULL,'{}','{}','null','{"question":"Elsewhere"}',NULL),
(7,'acme/support','review-1',0,'01a29175-0fee-760d-9276-c8237b92a914',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 1"','{"question":"Question 1","response_a":"A1","response_b":"B1"}',NULL),
(8,'acme/support','review-2',0,'01a29175-0fee-760d-9276-cf7a77143113',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:01.000000Z','2026-01-01T00:00:01.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 2"','{"question":"Question 2","response_a":"A2","response_b":"B2"}',NULL),
(9,'acme/support','review-3',0,'01a29175-0fee-760d-9276-d3cace568590',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:02.000000Z','2026-01-01T00:00:02.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 3"','{"question":"Question 3","response_a":"A3","response_b":"B3"}',NULL),
(10,'acme/support','review-4',0,'01a29175-0fee-760d-9276-d73b8898c556',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:03.000000Z','2026-01-01T00:00:03.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 4"','{"question":"Question 4","response_a":"A4","response_b":"B4"}',NULL),
(11,'acme/support','review-5',0,'01a29175-0fee-760d-9276-d8f28a5ed91d',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:04.000000Z','2026-01-01T00:00:04.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 5"','{"question":"Question 5","response_a":"A5","response_b":"B5"}',NULL),
(12,'acme/support','review-6',0,'01a29175-0fee-760d-9276-dd7da8c51330',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:05.000000Z','2026-01-01T00:00:05.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 6"','{"question":"Question 6","response_a":"A6","response_b":"B6"}',NULL),
(13,'acme/support','review-7',0,'01a29175-0fee-760d-9276-e29f8c44c7a4',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:06.000000Z','2026-01-01T00:00:06.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 7"','{"question":"Question 7","response_a":"A7","response_b":"B7"}',NULL),
(14,'acme/support','457bce52-d45c-4d13-932d-5c5fb0bc70ac',0,'01a29175-10bf-7141-a8f5-7e15d29d3e54',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 1"','{"question":"Question 1"}',NULL),
(15,'acme/support','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5',4,'2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5',NULL,'labels',NULL,NULL,NULL,'2026-12-20T03:18:19.610002Z','2026-12-20T03:18:19.610002Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Hello"','{"prompt":"Hi"}',NULL),
(16,'acme/support','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651',4,'614e57f4-f1cf-4ad4-bdaf-8d15f6da0651',NULL,'labels',NULL,NULL,NULL,'2026-12-20T03:18:19.610003Z','2026-12-20T03:18:19.610003Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Go away"','{"prompt":"Bye"}',NULL),
(17,'acme/support','6de8a551-1210-4fa8-b830-bc7e6609861f',0,'01a29175-1810-75d2-be44-1ca20851149a',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 1"','{"question":"Question 1"}',NULL),
(18,'acme/support','7220f390-0162-42dd-b1ba-fd72405ee1e1',0,'01a29175-185f-71da-8713-14dce76e89e7',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z','2026-12-20T03:18:20.017Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 1"','{"question":"Question 1"}',NULL),
(19,'acme/support','b577e1cc-4743-47f6-baf5-1b89fb805560',0,'01a29175-1887-70e2-9030-3a8ec594e258',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 1"','{"question":"Question 1"}',NULL),
(20,'acme/support','24c2e56c-4579-4948-947e-a6b413ed051e',0,'01a29175-1887-70e2-9030-3dc3b7af553e',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:01.000000Z','2026-01-01T00:00:01.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 2"','{"question":"Question 2"}',NULL),
(21,'acme/support','4bd24666-8833-46c7-8bb5-d4c3ca225b8d',0,'01a29175-1887-70e2-9030-42d1e17b9ea0',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:02.000000Z','2026-01-01T00:00:02.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 3"','{"question":"Question 3"}',NULL),
(22,'acme/support','b8340462-c4fe-4bee-a9b8-9bc62452091d',0,'01a29175-1887-70e2-9030-4579f8436874',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:03.000000Z','2026-01-01T00:00:03.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 4"','{"question":"Question 4"}',NULL),
(23,'acme/support','633ace3d-4d5f-40fe-99e6-6d3b351ceee8',0,'01a29175-2569-7489-ac3b-8bb9ae032624',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 1"','{"question":"Question 1"}',NULL),
(24,'acme/support','f9a475a5-4bf5-42db-8281-fd3895fb66bd',0,'01a29175-2569-7489-ac3b-8c3ffa4ac7c3',NULL,'chat',NULL,NULL,NULL,'2026-01-01T00:00:01.000000Z','2026-01-01T00:00:01.500000Z',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3',NULL,NULL,NULL,NULL,'{}','{}','"Answer 2"','{"question":"Question 2"}',NULL);
INSERT INTO sqlite_stat1 VALUES
('calls','sqlite_autoindex_calls_1','1000000 500000 1'),
('calls','calls_by_time','1000000 500000 1 1 1 1 1'),
('calls','calls_by_op','1000000 500000 50000 1 1 1 1'),
('calls','calls_by_trace','1000000 500000 5'),
('calls','calls_by_parent','800000 400000 3');
INSERT INTO objects VALUES
('acme/support','prompt','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U',0,0,'object',NULL,NULL,'local','2026-12-20T03:18:10.485Z',NULL,'{"text":"First","big":203948571029384757}'),
('acme/support','prompt','iYTPXnXYlYPU7JLGGLXgfpr6O8Lrd8Do4cNfUzh7S7Q',1,0,'object',NULL,NULL,'local','2026-12-20T03:18:10.496Z','2026-12-20T03:18:10.568Z','{"text":"Second","big":203948571029384757}'),
('acme/support','prompt','KOLuV27WOHZ8jfb738Olkg7YJiOXhLZgovA8wBA9G7Y',2,1,'object',NULL,NULL,'local','2026-12-20T03:18:10.526Z',NULL,'{"text":"Third","big":203948571029384757}'),
('acme/support','helpful','G4FEd9ZhYYYEcHY8Yu5JAuYUpUPn36NhGeaT1KBMiWw',0,1,'object','AnnotationSpec','AnnotationSpec','local','2026-12-20T03:18:10.723Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"helpful","description":null,"field_schema":{"type":"boolean"},"unique_among_creators":false,"op_scope":null}'),
('acme/support','good','7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',0,1,'object','AnnotationSpec','AnnotationSpec','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.807Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"good","description":null,"field_schema":{"type":"boolean"},"unique_among_creators":false,"op_scope":null}'),
('acme/support','better','tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',0,1,'object','AnnotationSpec','AnnotationSpec','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.813Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"better","description":null,"field_schema":{"type":"string","enum":["A","B","Tie"]},"unique_among_creators":false,"op_scope":null}'),
('acme/support','fixed','6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',0,1,'object','AnnotationSpec','AnnotationSpec','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.820Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"fixed","description":null,"field_schema":{"type":"string","x-corrects":"output"},"unique_among_creators":false,"op_scope":null}'),
('acme/support','stars','tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc',0,1,'object','AnnotationSpec','AnnotationSpec','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.823Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"stars","description":null,"field_schema":{"type":"integer","minimum":0,"maximum":5},"unique_among_creators":false,"op_scope":null}'),
('acme/support','flaws','B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ',0,1,'object','AnnotationSpec','AnnotationSpec','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.826Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"flaws","description":null,"field_schema":{"type":"array","items":{"enum":["Long","Rude"]},"uniqueItems":true},"unique_among_creators":false,"op_scope":null}'),
('acme/support','tone','DQPLXhF25ToCgQvtwHaqdr3lD58u5XxVbdmCCi86hmY',0,0,'object','AnnotationSpec','AnnotationSpec','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.038Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"tone","description":null,"field_schema":{"enum":["Warm","Cold"]},"unique_among_creators":false,"op_scope":null}'),
('acme/support','tone','qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',1,1,'object','AnnotationSpec','AnnotationSpec','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.069Z',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"tone","description":null,"field_schema":{"enum":["Warm","Cold","Rude"]},"unique_among_creators":false,"op_scope":null}'),
('acme/support','review_final','XNw174lNOYrllLsd0MOkYCd5CWm299FNYNnGNY8PXTU',0,1,'object','Dataset','Dataset','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.026Z',NULL,'{"_type":"Dataset","name":"review_final","description":"The final values of the queue \"Review\"","rows":"weave:///acme/support/table/c8348552279171ca61d070beef3a9c4a292388fbdf15e25807b4b7e958a3770e","_class_name":"Dataset","_bases":["Object","BaseModel"]}');
INSERT INTO object_labels VALUES
('acme/support','prompt','alias','live','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U'),
('acme/support','prompt','tag','needs review','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U'),
('acme/support','prompt','tag','short','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U');
INSERT INTO contents VALUES
('acme/support','row','qH6SSOi5n8CqaBzxk7Teka4RwKHQRZzJgWjc9UYRDEU',X'7B22626967223A3230333934383537313032393338343735377D'),
('acme/support','row','OnWWq8D7Au4cTkBv0gBPUH6sXy3P4n6pHWSeWgl9dUE',X'7B226E223A307D'),
('acme/support','table','479c93c4a472e2306b8c6988ab9b45a8c708a86169bc1a26f09eb53df0d2f436',X'5B2271483653534F69356E38437161427A786B3754656B613452774B4851525A7A4A67576A6339555952444555222C224F6E57577138443741753463546B4276306742505548367358793350346E36704857536557676C39645545225D'),
('acme/support','file','xBTNDiBN6XT3N1PH4o12OOezaRu4saK6trJbtY7Xznc',X'89504E470D0A1A0A0000000D49484452000000010000000108060000001F15C4890000000D4944415478DA63FCCFC0500F000485018084A98C210000000049454E44AE426082'),
('acme/support','row','IJNU3xJYZjAYJtYe6NoJHHRsJoW8hDviAcLjB120Qnk',X'7B226974656D5F6964223A2230316132393137352D306666382D373131632D386263622D343936336135383230633736222C2263616C6C5F6964223A227265766965772D31222C22706F736974696F6E223A312C22616E7377657273223A7B22676F6F64223A66616C73652C22626574746572223A2242222C226669786564223A22436F727265637465642E222C227374617273223A322C22666C617773223A5B224C6F6E67222C2252756465225D7D2C22736F7572636573223A7B22676F6F64223A2272756C696E67222C22626574746572223A2272756C696E67222C226669786564223A226D616A6F72697479222C227374617273223A226D656469616E222C22666C617773223A226D616A6F72697479227D2C22616E6E6F7461746F7273223A5B22616E6E6F7461746F722D31222C22616E6E6F7461746F722D32225D2C22696D706F72746564223A66616C73652C22696E70757473223A7B227175657374696F6E223A225175657374696F6E2031222C22726573706F6E73655F61223A224131222C22726573706F6E73655F62223A224231227D2C226F7574707574223A22416E737765722031222C2261747472696275746573223A7B7D7D'),
('acme/support','row','rRRCBw8YTvegi5opwSh5fqUxXKpQl30iQUhJK9TqIKw',X'7B226974656D5F6964223A2230316132393137352D306666382D373131632D386263622D346532626437353364333238222C2263616C6C5F6964223A227265766965772D32222C22706F736974696F6E223A322C22616E7377657273223A7B22676F6F64223A747275652C22626574746572223A2241222C226669786564223A22436F727265637465642E227D2C22736F7572636573223A7B22676F6F64223A226D616A6F72697479222C22626574746572223A226D616A6F72697479222C226669786564223A226D616A6F72697479222C227374617273223A22756E616E737765726564222C22666C617773223A22756E616E737765726564227D2C22616E6E6F7461746F7273223A5B22616E6E6F7461746F722D31222C22616E6E6F7461746F722D32225D2C22696D706F72746564223A66616C73652C22696E70757473223A7B227175657374696F6E223A225175657374696F6E2032222C22726573706F6E73655F61223A224132222C22726573706F6E73655F62223A224232227D2C226F7574707574223A22416E737765722032222C2261747472696275746573223A7B7D7D'),
('acme/support','row','XRE5KeYgSBUcYisQKjp9YsO1LkV9FFFsp15yYLwddvo',X'7B226974656D5F6964223A2230316132393137352D306666382D373131632D386263622D353064306461306665393730222C2263616C6C5F6964223A227265766965772D33222C22706F736974696F6E223A332C22616E7377657273223A7B22676F6F64223A747275652C22626574746572223A2241222C226669786564223A22436F727265637465642E222C22666C617773223A5B5D7D2C22736F7572636573223A7B22676F6F64223A226D616A6F72697479222C22626574746572223A226D616A6F72697479222C226669786564223A226D616A6F72697479222C227374617273223A22756E616E737765726564222C22666C617773223A226D616A6F72697479227D2C22616E6E6F7461746F7273223A5B22616E6E6F7461746F722D32225D2C22696D706F72746564223A66616C73652C22696E70757473223A7B227175657374696F6E223A225175657374696F6E2033222C22726573706F6E73655F61223A224133222C22726573706F6E73655F62223A224233227D2C226F7574707574223A22416E737765722033222C2261747472696275746573223A7B7D7D'),
('acme/support','table','c8348552279171ca61d070beef3a9c4a292388fbdf15e25807b4b7e958a3770e',X'5B22494A4E5533784A595A6A41594A745965364E6F4A484852734A6F57386844766941634C6A42313230516E6B222C2272525243427738595476656769356F707753683566715578584B70516C3330695155684A4B395471494B77222C22585245354B65596753425563596973514B6A703959734F314C6B56394646467370313579594C776464766F225D');
INSERT INTO feedback VALUES
(1,'acme/support','01a29174-f43c-71c9-8431-76dbddfae7b5','weave:///acme/support/call/root','root','wandb.note.1',NULL,'local','2026-12-20T03:18:10.748000Z',NULL,NULL,NULL,NULL,NULL,'{}','{"note":"On a call"}'),
(2,'acme/support','01a29174-f44b-77ef-a987-2b9e05c08128','weave:///acme/support/call/root','root','wandb.reaction.1',NULL,'local','2026-12-20T03:18:10.764000Z',NULL,NULL,NULL,NULL,NULL,'{}','{"emoji":"👍","alias":":thumbs_up:","detoned":"👍","detoned_alias":":thumbs_up:"}'),
(3,'acme/support','01a29174-f4b1-7432-b045-fc9081d75cb0','weave:///acme/support/call/root','root','wandb.annotation.helpful',NULL,'local','2026-12-20T03:18:10.865000Z','weave:///acme/support/object/helpful:G4FEd9ZhYYYEcHY8Yu5JAuYUpUPn36NhGeaT1KBMiWw',NULL,NULL,NULL,NULL,'{}','{"value":false}'),
(4,'acme/support','01a29175-100d-7706-9d3f-47cf8c397ed3','weave:///acme/support/call/review-1','review-1','wandb.annotation.good',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.869000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":false}'),
(5,'acme/support','01a29175-100d-7706-9d3f-4907f75ddd07','weave:///acme/support/call/review-1','review-1','wandb.annotation.better',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.869000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"A"}'),
(6,'acme/support','01a29175-100d-7706-9d3f-4d3047d28688','weave:///acme/support/call/review-1','review-1','wandb.annotation.fixed',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.871000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(7,'acme/support','01a29175-100f-7452-bfe4-9162a0052f40','weave:///acme/support/call/review-1','review-1','wandb.annotation.stars',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.871000Z','weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":0}'),
(8,'acme/support','01a29175-100f-7452-bfe4-94e44f6b733c','weave:///acme/support/call/review-1','review-1','wandb.note.1',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.871000Z',NULL,NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"note":"=Revised"}'),
(9,'acme/support','01a29175-1015-7314-9909-17ea91121d22','weave:///acme/support/call/review-1','review-1','wandb.annotation.good',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.877000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":true}'),
(10,'acme/support','01a29175-1015-7314-9909-1828e7a7e551','weave:///acme/support/call/review-1','review-1','wandb.annotation.better',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.877000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"B"}'),
(11,'acme/support','01a29175-1015-7314-9909-1e71f3c64e18','weave:///acme/support/call/review-1','review-1','wandb.annotation.fixed',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.877000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(12,'acme/support','01a29175-1015-7314-9909-2308410786c4','weave:///acme/support/call/review-1','review-1','wandb.annotation.stars',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.877000Z','weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":4}'),
(13,'acme/support','01a29175-1015-7314-9909-259ab97accdf','weave:///acme/support/call/review-1','review-1','wandb.annotation.flaws',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.877000Z','weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":["Long","Rude"]}'),
(14,'acme/support','01a29175-101a-73f1-a1c0-51833cfb23ea','weave:///acme/support/call/review-2','review-2','wandb.annotation.good',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.882000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":true}'),
(15,'acme/support','01a29175-101a-73f1-a1c0-5709910a6ed5','weave:///acme/support/call/review-2','review-2','wandb.annotation.better',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.882000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"A"}'),
(16,'acme/support','01a29175-101a-73f1-a1c0-5bfb135bedc9','weave:///acme/support/call/review-2','review-2','wandb.annotation.fixed',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.882000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(17,'acme/support','01a29175-101f-71c5-8b25-9061c5604a1e','weave:///acme/support/call/review-2','review-2','wandb.annotation.good',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.887000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":true}'),
(18,'acme/support','01a29175-101f-71c5-8b25-943570e0a48d','weave:///acme/support/call/review-2','review-2','wandb.annotation.better',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.887000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"A"}'),
(19,'acme/support','01a29175-101f-71c5-8b25-98315b5fbe4c','weave:///acme/support/call/review-2','review-2','wandb.annotation.fixed',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.887000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(20,'acme/support','01a29175-102d-7296-9336-15f8fb3d64dd','weave:///acme/support/call/review-2','review-2','wandb.annotation.good',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.901000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":true}'),
(21,'acme/support','01a29175-102d-7296-9336-1a63199ccb61','weave:///acme/support/call/review-2','review-2','wandb.annotation.better',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.901000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"A"}'),
(22,'acme/support','01a29175-102d-7296-9336-1d71a664fa5a','weave:///acme/support/call/review-2','review-2','wandb.annotation.fixed',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.901000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(23,'acme/support','01a29175-1032-7624-b7b3-5f7e1994718e','weave:///acme/support/call/review-3','review-3','wandb.annotation.good',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.906000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":true}'),
(24,'acme/support','01a29175-1032-7624-b7b3-623c2ce3ddad','weave:///acme/support/call/review-3','review-3','wandb.annotation.better',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.906000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"A"}'),
(25,'acme/support','01a29175-1032-7624-b7b3-65e39c0fc76d','weave:///acme/support/call/review-3','review-3','wandb.annotation.fixed',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.906000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(26,'acme/support','01a29175-1043-705b-99d6-c7331b0d8a82','weave:///acme/support/call/review-3','review-3','wandb.annotation.good',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.923000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":true}'),
(27,'acme/support','01a29175-1043-705b-99d6-ca9bbdd5eb9a','weave:///acme/support/call/review-3','review-3','wandb.annotation.better',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.923000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"A"}'),
(28,'acme/support','01a29175-1043-705b-99d6-cebb76e48691','weave:///acme/support/call/review-3','review-3','wandb.annotation.fixed',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.923000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(29,'acme/support','01a29175-1043-705b-99d6-d28179f3ed20','weave:///acme/support/call/review-3','review-3','wandb.annotation.flaws',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.923000Z','weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":[]}'),
(30,'acme/support','01a29175-1051-74ed-bf2e-19324aeca991','weave:///acme/support/call/review-4','review-4','wandb.note.1',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:17.937000Z',NULL,NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"note":"Unclear"}'),
(31,'acme/support','01a29175-1060-718a-a02f-4f898ad787be','weave:///acme/support/call/review-4','review-4','wandb.note.1',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.952000Z',NULL,NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"note":"Unclear"}'),
(32,'acme/support','01a29175-106f-709a-a73d-bfe8f5d65bd2','weave:///acme/support/call/review-5','review-5','wandb.annotation.good',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.967000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":true}'),
(33,'acme/support','01a29175-106f-709a-a73d-c12baa4523d0','weave:///acme/support/call/review-5','review-5','wandb.annotation.better',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.967000Z','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"A"}'),
(34,'acme/support','01a29175-106f-709a-a73d-c516208fb982','weave:///acme/support/call/review-5','review-5','wandb.annotation.fixed',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:17.967000Z','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"value":"Corrected."}'),
(36,'acme/support','0116edbd-1096-5fad-8cbc-6cf9644de355','weave:///acme/support/call/review-1','review-1','heddle.ruling',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.008000Z',NULL,NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"scorer_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","value":"B"}'),
(37,'acme/support','423a7d24-06e4-5b9f-a095-a2c6474b0b35','weave:///acme/support/call/review-1','review-1','heddle.ruling',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.021000Z',NULL,NULL,NULL,NULL,'01a29175-0fe5-7587-a881-14698cc0e335','{}','{"scorer_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","value":false}'),
(38,'acme/support','01a29175-10ac-77ab-ad1e-5ee866733190','weave:///acme/support/call/review-1','review-1','wandb.runnable.judge',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.028000Z',NULL,'weave:///acme/support/op/judge:abc','weave:///acme/support/call/root',NULL,NULL,'{}','{"output":false}'),
(39,'acme/support','01a29175-10af-7174-a676-4cd40caa4c9d','weave:///acme/support/call/review-2','review-2','wandb.runnable.judge',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.031000Z',NULL,'weave:///acme/support/op/judge:abc','weave:///acme/support/call/root',NULL,NULL,'{}','{"output":true}'),
(40,'acme/support','01a29175-10b3-727b-ad6d-5e03c423ee5c','weave:///acme/support/call/review-3','review-3','wandb.runnable.judge',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.035000Z',NULL,'weave:///acme/support/op/judge:abc','weave:///acme/support/call/root',NULL,NULL,'{}','{"output":true}'),
(41,'acme/support','01a29175-10e5-7149-b1c2-23784128d8de','weave:///acme/support/call/457bce52-d45c-4d13-932d-5c5fb0bc70ac','457bce52-d45c-4d13-932d-5c5fb0bc70ac','wandb.annotation.tone',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:18.085000Z','weave:///acme/support/object/tone:DQPLXhF25ToCgQvtwHaqdr3lD58u5XxVbdmCCi86hmY',NULL,NULL,NULL,'01a29175-10bb-72fd-9f55-3bb65b6bebf4','{}','{"value":"Warm"}'),
(42,'acme/support','01a29175-176d-7135-ba6e-952d7d066783','weave:///acme/support/call/2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','wandb.annotation.tone',NULL,'imported:rater-1','2026-12-20T03:18:19.757000Z','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-10bb-72fd-9f55-3bb65b6bebf4','{}','{"value":"Warm"}'),
(43,'acme/support','01a29175-1771-7588-8429-34b3b19ec804','weave:///acme/support/call/2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','wandb.annotation.tone',NULL,'imported:rater-2','2026-12-20T03:18:19.761000Z','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-10bb-72fd-9f55-3bb65b6bebf4','{}','{"value":"Warm"}'),
(44,'acme/support','01a29175-1779-749d-8822-a7b999746bee','weave:///acme/support/call/614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','wandb.annotation.tone',NULL,'imported:rater-1','2026-12-20T03:18:19.769000Z','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-10bb-72fd-9f55-3bb65b6bebf4','{}','{"value":"Rude"}'),
(45,'acme/support','01a29175-1787-72fa-a73b-cb9aba7d4ee7','weave:///acme/support/call/614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','wandb.annotation.tone',NULL,'imported:rater-2','2026-12-20T03:18:19.783000Z','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-10bb-72fd-9f55-3bb65b6bebf4','{}','{"value":"Cold"}'),
(46,'acme/support','01a29175-179c-70bb-b458-0eb6542bd5b4','weave:///acme/support/call/2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','wandb.runnable.model',NULL,'imported:model','2026-12-20T03:18:19.804000Z',NULL,'weave:///acme/support/object/model:imported',NULL,NULL,NULL,'{}','{"output":"Warm"}'),
(47,'acme/support','01a29175-179c-70bb-b458-1198a2be6ac5','weave:///acme/support/call/614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','wandb.runnable.model',NULL,'imported:model','2026-12-20T03:18:19.804000Z',NULL,'weave:///acme/support/object/model:imported',NULL,NULL,NULL,'{}','{"output":"Rude"}'),
(48,'acme/support','01a29175-184f-7259-875a-2cfbe981da2d','weave:///acme/support/call/6de8a551-1210-4fa8-b830-bc7e6609861f','6de8a551-1210-4fa8-b830-bc7e6609861f','wandb.annotation.good',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:19.983000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-180c-7108-96b2-7e01ff736357','{}','{"value":true}'),
(49,'acme/support','01a29175-186d-70d4-b968-7b2635917519','weave:///acme/support/call/7220f390-0162-42dd-b1ba-fd72405ee1e1','7220f390-0162-42dd-b1ba-fd72405ee1e1','wandb.annotation.good',NULL,'01a29175-02b3-7234-83e2-16cd8eb81ada','2026-12-20T03:18:20.013000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-185b-7094-90fc-32eabb9fc5f9','{}','{"value":false}'),
(50,'acme/support','01a29175-3a4e-70a0-b8b0-48e27d5bf878','weave:///acme/support/call/b8340462-c4fe-4bee-a9b8-9bc62452091d','b8340462-c4fe-4bee-a9b8-9bc62452091d','wandb.annotation.good',NULL,'01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:28.686000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-1881-7606-9620-ee607fe4334b','{}','{"value":true}'),
(51,'acme/support','01a29175-3a60-76da-bd2b-29142c1d6c31','weave:///acme/support/call/b8340462-c4fe-4bee-a9b8-9bc62452091d','b8340462-c4fe-4bee-a9b8-9bc62452091d','wandb.annotation.good',NULL,'01a29175-06d8-71bc-a6c8-1b1bff6749a8','2026-12-20T03:18:28.704000Z','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-1881-7606-9620-ee607fe4334b','{}','{"value":false}');
INSERT INTO annotation_queues VALUES
('01a29175-0fe5-7587-a881-14698cc0e335','acme/support','Review','Read **all** of it.','["weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc","weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ"]','["weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc","weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ"]','[]',2,31536000,1,0,'[]',7,'["inputs","output"]','2026-12-20T03:18:17.833Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.833Z',NULL),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','acme/support','Imported','','["weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ"]','[]','[{"scorer_refs":["weave:///acme/support/object/tone:DQPLXhF25ToCgQvtwHaqdr3lD58u5XxVbdmCCi86hmY"],"optional_scorer_refs":[]}]',2,1800,0,1,'[]',3,'["inputs","output"]','2026-12-20T03:18:18.043Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.073Z',NULL),
('01a29175-180c-7108-96b2-7e01ff736357','acme/support','Deleted','','["weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo"]','[]','[]',1,1800,1,0,'[]',1,'["inputs","output"]','2026-12-20T03:18:19.916Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.988Z','2026-12-20T03:18:19.988Z'),
('01a29175-185b-7094-90fc-32eabb9fc5f9','acme/support','With a deleted call','','["weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo"]','[]','[]',1,1800,1,0,'[]',1,'["inputs","output"]','2026-12-20T03:18:19.995Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.995Z',NULL),
('01a29175-1881-7606-9620-ee607fe4334b','acme/support','In a browser','','["weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo"]','[]','[]',2,1800,1,0,'[]',4,'["inputs","output"]','2026-12-20T03:18:20.034Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.034Z',NULL),
('01a29175-2562-729d-ae5f-ae341c75fac6','acme/support','Closed','','["weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo"]','[]','[]',1,1800,1,0,'["01a29174-fc87-73fe-a3ed-1b17ccedcce3"]',2,'["inputs","output"]','2026-12-20T03:18:23.330Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:25.199Z',NULL);
INSERT INTO annotation_queue_items VALUES
('01a29175-0ff8-711c-8bcb-4963a5820c76','acme/support','01a29175-0fe5-7587-a881-14698cc0e335',1,2,0,1,'review-1','2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z','chat','01a29175-0fee-760d-9276-c8237b92a914','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z',NULL),
('01a29175-0ff8-711c-8bcb-4e2bd753d328','acme/support','01a29175-0fe5-7587-a881-14698cc0e335',2,2,0,1,'review-2','2026-01-01T00:00:01.000000Z','2026-01-01T00:00:01.500000Z','chat','01a29175-0fee-760d-9276-cf7a77143113','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z',NULL),
('01a29175-0ff8-711c-8bcb-50d0da0fe970','acme/support','01a29175-0fe5-7587-a881-14698cc0e335',3,1,0,1,'review-3','2026-01-01T00:00:02.000000Z','2026-01-01T00:00:02.500000Z','chat','01a29175-0fee-760d-9276-d3cace568590','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z',NULL),
('01a29175-0ff8-711c-8bcb-544d320e6213','acme/support','01a29175-0fe5-7587-a881-14698cc0e335',4,0,1,1,'review-4','2026-01-01T00:00:03.000000Z','2026-01-01T00:00:03.500000Z','chat','01a29175-0fee-760d-9276-d73b8898c556','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z',NULL),
('01a29175-0ff8-711c-8bcb-5a13acd5713c','acme/support','01a29175-0fe5-7587-a881-14698cc0e335',5,1,0,1,'review-5','2026-01-01T00:00:04.000000Z','2026-01-01T00:00:04.500000Z','chat','01a29175-0fee-760d-9276-d8f28a5ed91d','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.984Z','2026-12-20T03:18:17.984Z'),
('01a29175-0ff8-711c-8bcb-5fb1610175e2','acme/support','01a29175-0fe5-7587-a881-14698cc0e335',6,0,0,0,'review-6','2026-01-01T00:00:05.000000Z','2026-01-01T00:00:05.500000Z','chat','01a29175-0fee-760d-9276-dd7da8c51330','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z',NULL),
('01a29175-0ff8-711c-8bcb-63bdbeb8fe4b','acme/support','01a29175-0fe5-7587-a881-14698cc0e335',7,0,0,0,'review-7','2026-01-01T00:00:06.000000Z','2026-01-01T00:00:06.500000Z','chat','01a29175-0fee-760d-9276-e29f8c44c7a4','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:17.843Z',NULL),
('01a29175-10c6-740c-8eed-8cbe4664530a','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4',1,0,0,1,'457bce52-d45c-4d13-932d-5c5fb0bc70ac','2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z','chat','01a29175-10bf-7141-a8f5-7e15d29d3e54','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.050Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:18.050Z',NULL),
('01a29175-176b-7401-b677-0cb41713b3e0','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4',2,2,0,1,'2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','2026-12-20T03:18:19.610002Z','2026-12-20T03:18:19.610002Z','labels','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.753Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.753Z',NULL),
('01a29175-176b-7401-b677-10a0546e0279','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4',3,2,0,1,'614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','2026-12-20T03:18:19.610003Z','2026-12-20T03:18:19.610003Z','labels','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.753Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.753Z',NULL),
('01a29175-1844-7358-a1c3-86da87aef780','acme/support','01a29175-180c-7108-96b2-7e01ff736357',1,1,0,1,'6de8a551-1210-4fa8-b830-bc7e6609861f','2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z','chat','01a29175-1810-75d2-be44-1ca20851149a','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.932Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:19.932Z',NULL),
('01a29175-1864-7665-b7c9-ab1de09871b2','acme/support','01a29175-185b-7094-90fc-32eabb9fc5f9',1,1,0,1,'7220f390-0162-42dd-b1ba-fd72405ee1e1','2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z','chat','01a29175-185f-71da-8713-14dce76e89e7','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.002Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.002Z',NULL),
('01a29175-1899-7305-b8c8-3f2cd52b72cf','acme/support','01a29175-1881-7606-9620-ee607fe4334b',1,0,0,0,'b577e1cc-4743-47f6-baf5-1b89fb805560','2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z','chat','01a29175-1887-70e2-9030-3a8ec594e258','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z',NULL),
('01a29175-1899-7305-b8c8-41fc70e6d64b','acme/support','01a29175-1881-7606-9620-ee607fe4334b',2,0,0,0,'24c2e56c-4579-4948-947e-a6b413ed051e','2026-01-01T00:00:01.000000Z','2026-01-01T00:00:01.500000Z','chat','01a29175-1887-70e2-9030-3dc3b7af553e','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z',NULL),
('01a29175-1899-7305-b8c8-44c5f5602fa2','acme/support','01a29175-1881-7606-9620-ee607fe4334b',3,0,0,0,'4bd24666-8833-46c7-8bb5-d4c3ca225b8d','2026-01-01T00:00:02.000000Z','2026-01-01T00:00:02.500000Z','chat','01a29175-1887-70e2-9030-42d1e17b9ea0','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z',NULL),
('01a29175-1899-7305-b8c8-4b4cb4c1ac07','acme/support','01a29175-1881-7606-9620-ee607fe4334b',4,2,0,1,'b8340462-c4fe-4bee-a9b8-9bc62452091d','2026-01-01T00:00:03.000000Z','2026-01-01T00:00:03.500000Z','chat','01a29175-1887-70e2-9030-4579f8436874','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:20.052Z',NULL),
('01a29175-2596-7757-b2c6-5545db6fcf90','acme/support','01a29175-2562-729d-ae5f-ae341c75fac6',1,0,0,0,'633ace3d-4d5f-40fe-99e6-6d3b351ceee8','2026-01-01T00:00:00.000000Z','2026-01-01T00:00:00.500000Z','chat','01a29175-2569-7489-ac3b-8bb9ae032624','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:23.379Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:23.379Z',NULL),
('01a29175-2596-7757-b2c6-5b8618702479','acme/support','01a29175-2562-729d-ae5f-ae341c75fac6',2,0,0,0,'f9a475a5-4bf5-42db-8281-fd3895fb66bd','2026-01-01T00:00:01.000000Z','2026-01-01T00:00:01.500000Z','chat','01a29175-2569-7489-ac3b-8c3ffa4ac7c3','[]','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:23.379Z','01a29174-fc87-73fe-a3ed-1b17ccedcce3','2026-12-20T03:18:23.379Z',NULL);
INSERT INTO item_tallies VALUES
('01a29175-0fe5-7587-a881-14698cc0e335',0,0,0,2),
('01a29175-0fe5-7587-a881-14698cc0e335',0,0,1,0),
('01a29175-0fe5-7587-a881-14698cc0e335',0,1,1,1),
('01a29175-0fe5-7587-a881-14698cc0e335',1,0,1,1),
('01a29175-0fe5-7587-a881-14698cc0e335',2,0,1,2),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4',0,0,0,0),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4',0,0,1,1),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4',1,0,1,0),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4',2,0,1,2),
('01a29175-180c-7108-96b2-7e01ff736357',0,0,0,0),
('01a29175-180c-7108-96b2-7e01ff736357',1,0,1,1),
('01a29175-185b-7094-90fc-32eabb9fc5f9',0,0,0,0),
('01a29175-185b-7094-90fc-32eabb9fc5f9',1,0,1,1),
('01a29175-1881-7606-9620-ee607fe4334b',0,0,0,3),
('01a29175-1881-7606-9620-ee607fe4334b',1,0,1,0),
('01a29175-1881-7606-9620-ee607fe4334b',2,0,1,1),
('01a29175-2562-729d-ae5f-ae341c75fac6',0,0,0,2);
INSERT INTO annotator_queue_items_progress VALUES
('01a29175-0ff8-711c-8bcb-4963a5820c76','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',1,NULL,'01a29175-1006-7404-b1dc-19c3089d1546','01a29175-1006-7404-b1dc-19c3089d1546',1000,'2026-12-20T03:18:17.861Z','2026-12-20T03:18:17.861Z','2026-12-20T03:18:17.871Z'),
('01a29175-0ff8-711c-8bcb-4963a5820c76','01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',1,NULL,'01a29175-1015-7314-9909-29d12a0a0ed1','01a29175-1015-7314-9909-29d12a0a0ed1',NULL,'2026-12-20T03:18:17.877Z','2026-12-20T03:18:17.877Z','2026-12-20T03:18:17.877Z'),
('01a29175-0ff8-711c-8bcb-4e2bd753d328','01a29174-fc87-73fe-a3ed-1b17ccedcce3','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',0,NULL,'01a29175-102e-7495-b5ae-2d249663cbdc','01a29175-102e-7495-b5ae-2d249663cbdc',NULL,'2026-12-20T03:18:17.901Z','2026-12-20T03:18:17.901Z','2026-12-20T03:18:17.901Z'),
('01a29175-0ff8-711c-8bcb-4e2bd753d328','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',1,NULL,'01a29175-101a-73f1-a1c0-5dbfba9b12e5','01a29175-101a-73f1-a1c0-5dbfba9b12e5',NULL,'2026-12-20T03:18:17.882Z','2026-12-20T03:18:17.882Z','2026-12-20T03:18:17.882Z'),
('01a29175-0ff8-711c-8bcb-4e2bd753d328','01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',1,NULL,'01a29175-1020-70c2-badd-cfae14e8c079','01a29175-1020-70c2-badd-cfae14e8c079',NULL,'2026-12-20T03:18:17.887Z','2026-12-20T03:18:17.887Z','2026-12-20T03:18:17.887Z'),
('01a29175-0ff8-711c-8bcb-50d0da0fe970','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',0,NULL,'01a29175-1032-7624-b7b3-69e47b087542','01a29175-1032-7624-b7b3-69e47b087542',NULL,'2026-12-20T03:18:17.906Z','2026-12-20T03:18:17.906Z','2026-12-20T03:18:17.906Z'),
('01a29175-0ff8-711c-8bcb-50d0da0fe970','01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',1,NULL,'01a29175-1044-7788-9a7e-8542c7c0763e','01a29175-1044-7788-9a7e-8542c7c0763e',NULL,'2026-12-20T03:18:17.923Z','2026-12-20T03:18:17.923Z','2026-12-20T03:18:17.923Z'),
('01a29175-0ff8-711c-8bcb-544d320e6213','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','skipped',0,NULL,'01a29175-1051-74ed-bf2e-1c3c1daed88f','01a29175-1051-74ed-bf2e-1c3c1daed88f',NULL,'2026-12-20T03:18:17.937Z','2026-12-20T03:18:17.937Z','2026-12-20T03:18:17.937Z'),
('01a29175-0ff8-711c-8bcb-544d320e6213','01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','skipped',0,NULL,'01a29175-1060-718a-a02f-5034446f4aa8','01a29175-1060-718a-a02f-5034446f4aa8',NULL,'2026-12-20T03:18:17.952Z','2026-12-20T03:18:17.952Z','2026-12-20T03:18:17.952Z'),
('01a29175-0ff8-711c-8bcb-5a13acd5713c','01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','completed',1,NULL,'01a29175-1072-7656-ac6e-7bd3443abb8a','01a29175-1072-7656-ac6e-7bd3443abb8a',NULL,'2026-12-20T03:18:17.967Z','2026-12-20T03:18:17.967Z','2026-12-20T03:18:17.967Z'),
('01a29175-0ff8-711c-8bcb-5fb1610175e2','01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','01a29175-0fe5-7587-a881-14698cc0e335','in_progress',0,'2027-12-20T03:18:17.992Z','01a29175-108a-729d-926f-78931ce0a78e','01a29175-108a-729d-926f-78931ce0a78e',NULL,NULL,'2026-12-20T03:18:17.992Z','2026-12-20T03:18:17.992Z'),
('01a29175-10c6-740c-8eed-8cbe4664530a','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4','completed',0,NULL,'01a29175-10e5-7149-b1c2-246187541e23','01a29175-10e5-7149-b1c2-246187541e23',NULL,'2026-12-20T03:18:18.085Z','2026-12-20T03:18:18.085Z','2026-12-20T03:18:18.085Z'),
('01a29175-176b-7401-b677-0cb41713b3e0','imported:rater-1','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4','completed',1,NULL,'01a29175-176e-7723-b887-9ecbae342c2d','01a29175-176e-7723-b887-9ecbae342c2d',NULL,'2026-12-20T03:18:19.757Z','2026-12-20T03:18:19.757Z','2026-12-20T03:18:19.757Z'),
('01a29175-176b-7401-b677-0cb41713b3e0','imported:rater-2','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4','completed',1,NULL,'01a29175-1772-772e-87a9-d50168ac709e','01a29175-1772-772e-87a9-d50168ac709e',NULL,'2026-12-20T03:18:19.761Z','2026-12-20T03:18:19.761Z','2026-12-20T03:18:19.761Z'),
('01a29175-176b-7401-b677-10a0546e0279','imported:rater-1','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4','completed',1,NULL,'01a29175-177a-730c-a8d8-05d7ce0048ea','01a29175-177a-730c-a8d8-05d7ce0048ea',NULL,'2026-12-20T03:18:19.769Z','2026-12-20T03:18:19.769Z','2026-12-20T03:18:19.769Z'),
('01a29175-176b-7401-b677-10a0546e0279','imported:rater-2','acme/support','01a29175-10bb-72fd-9f55-3bb65b6bebf4','completed',1,NULL,'01a29175-1787-72fa-a73b-d2d0a78a2614','01a29175-1787-72fa-a73b-d2d0a78a2614',NULL,'2026-12-20T03:18:19.783Z','2026-12-20T03:18:19.783Z','2026-12-20T03:18:19.783Z'),
('01a29175-1844-7358-a1c3-86da87aef780','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-180c-7108-96b2-7e01ff736357','completed',1,NULL,'01a29175-1850-76b7-a6d9-59279abcfa2c','01a29175-1850-76b7-a6d9-59279abcfa2c',NULL,'2026-12-20T03:18:19.983Z','2026-12-20T03:18:19.983Z','2026-12-20T03:18:19.983Z'),
('01a29175-1864-7665-b7c9-ab1de09871b2','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-185b-7094-90fc-32eabb9fc5f9','completed',1,NULL,'01a29175-186e-722a-a724-6b5ea13047b2','01a29175-186e-722a-a724-6b5ea13047b2',NULL,'2026-12-20T03:18:20.013Z','2026-12-20T03:18:20.013Z','2026-12-20T03:18:20.013Z'),
('01a29175-1899-7305-b8c8-3f2cd52b72cf','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-1881-7606-9620-ee607fe4334b','in_progress',0,'2026-12-20T03:48:27.082Z','01a29175-31a5-760b-9c46-862d080518f9','01a29175-31a5-760b-9c46-862d080518f9',NULL,NULL,'2026-12-20T03:18:26.461Z','2026-12-20T03:18:26.461Z'),
('01a29175-1899-7305-b8c8-41fc70e6d64b','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-1881-7606-9620-ee607fe4334b','in_progress',0,'2026-12-20T03:48:27.082Z','01a29175-3231-77b2-b110-301fd86d9b47','01a29175-3231-77b2-b110-301fd86d9b47',NULL,NULL,'2026-12-20T03:18:26.609Z','2026-12-20T03:18:26.609Z'),
('01a29175-1899-7305-b8c8-4b4cb4c1ac07','01a29174-fc87-73fe-a3ed-1b17ccedcce3','acme/support','01a29175-1881-7606-9620-ee607fe4334b','completed',1,NULL,'01a29175-3a4e-70a0-b8b0-4e8070a30ae5','01a29175-3a4e-70a0-b8b0-4e8070a30ae5',NULL,'2026-12-20T03:18:28.686Z','2026-12-20T03:18:28.686Z','2026-12-20T03:18:28.686Z'),
('01a29175-1899-7305-b8c8-4b4cb4c1ac07','01a29175-06d8-71bc-a6c8-1b1bff6749a8','acme/support','01a29175-1881-7606-9620-ee607fe4334b','completed',1,NULL,'01a29175-3a61-77e9-85e4-862ea7bd8ccb','01a29175-3a61-77e9-85e4-862ea7bd8ccb',NULL,'2026-12-20T03:18:28.704Z','2026-12-20T03:18:28.704Z','2026-12-20T03:18:28.704Z'),
('01a29175-2596-7757-b2c6-5545db6fcf90','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-2562-729d-ae5f-ae341c75fac6','in_progress',0,'2026-12-20T03:48:25.120Z','01a29175-2a35-72c6-806e-429b1731bfd4','01a29175-2a35-72c6-806e-429b1731bfd4',NULL,NULL,'2026-12-20T03:18:24.564Z','2026-12-20T03:18:24.564Z'),
('01a29175-2596-7757-b2c6-5b8618702479','01a29175-02b3-7234-83e2-16cd8eb81ada','acme/support','01a29175-2562-729d-ae5f-ae341c75fac6','in_progress',0,'2026-12-20T03:48:25.120Z','01a29175-2c6c-71b8-96b3-9574e355a8ed','01a29175-2c6c-71b8-96b3-9574e355a8ed',NULL,NULL,'2026-12-20T03:18:25.120Z','2026-12-20T03:18:25.120Z');
INSERT INTO submissions VALUES
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-02b3-7234-83e2-16cd8eb81ada','submission-1','01a29175-0ff8-711c-8bcb-4963a5820c76','completed',1,'2026-12-20T03:18:17.861Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}},{"annotation_ref":null,"payload":{"note":"Before the revision"}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-02b3-7234-83e2-16cd8eb81ada','submission-2','01a29175-0ff8-711c-8bcb-4963a5820c76','completed',1,'2026-12-20T03:18:17.871Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":false}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}},{"annotation_ref":"weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc","payload":{"value":0}},{"annotation_ref":null,"payload":{"note":"=Revised"}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-06d8-71bc-a6c8-1b1bff6749a8','submission-3','01a29175-0ff8-711c-8bcb-4963a5820c76','completed',1,'2026-12-20T03:18:17.877Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"B"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}},{"annotation_ref":"weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc","payload":{"value":4}},{"annotation_ref":"weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ","payload":{"value":["Long","Rude"]}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-02b3-7234-83e2-16cd8eb81ada','submission-4','01a29175-0ff8-711c-8bcb-4e2bd753d328','completed',1,'2026-12-20T03:18:17.882Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-06d8-71bc-a6c8-1b1bff6749a8','submission-5','01a29175-0ff8-711c-8bcb-4e2bd753d328','completed',1,'2026-12-20T03:18:17.887Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29174-fc87-73fe-a3ed-1b17ccedcce3','submission-6','01a29175-0ff8-711c-8bcb-4e2bd753d328','completed',0,'2026-12-20T03:18:17.901Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-02b3-7234-83e2-16cd8eb81ada','submission-7','01a29175-0ff8-711c-8bcb-50d0da0fe970','completed',1,'2026-12-20T03:18:17.906Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-06d8-71bc-a6c8-1b1bff6749a8','submission-8','01a29175-0ff8-711c-8bcb-50d0da0fe970','completed',1,'2026-12-20T03:18:17.923Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}},{"annotation_ref":"weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ","payload":{"value":[]}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-02b3-7234-83e2-16cd8eb81ada','submission-9','01a29175-0ff8-711c-8bcb-544d320e6213','skipped',0,'2026-12-20T03:18:17.937Z','[{"annotation_ref":null,"payload":{"note":"Unclear"}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-06d8-71bc-a6c8-1b1bff6749a8','submission-10','01a29175-0ff8-711c-8bcb-544d320e6213','skipped',0,'2026-12-20T03:18:17.952Z','[{"annotation_ref":null,"payload":{"note":"Unclear"}}]'),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-06d8-71bc-a6c8-1b1bff6749a8','submission-11','01a29175-0ff8-711c-8bcb-5a13acd5713c','completed',1,'2026-12-20T03:18:17.967Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}},{"annotation_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","payload":{"value":"A"}},{"annotation_ref":"weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE","payload":{"value":"Corrected."}}]'),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','01a29175-02b3-7234-83e2-16cd8eb81ada','submission-12','01a29175-10c6-740c-8eed-8cbe4664530a','completed',0,'2026-12-20T03:18:18.085Z','[{"annotation_ref":"weave:///acme/support/object/tone:DQPLXhF25ToCgQvtwHaqdr3lD58u5XxVbdmCCi86hmY","payload":{"value":"Warm"}}]'),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','imported:rater-1','01a29175-176d-7135-ba6e-9943883992a9','01a29175-176b-7401-b677-0cb41713b3e0','completed',1,'2026-12-20T03:18:19.757Z','[{"annotation_ref":"weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ","payload":{"value":"Warm"}}]'),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','imported:rater-2','01a29175-1771-7588-8429-384f2c9b3bd9','01a29175-176b-7401-b677-0cb41713b3e0','completed',1,'2026-12-20T03:18:19.761Z','[{"annotation_ref":"weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ","payload":{"value":"Warm"}}]'),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','imported:rater-1','01a29175-1779-749d-8822-a967b8c96271','01a29175-176b-7401-b677-10a0546e0279','completed',1,'2026-12-20T03:18:19.769Z','[{"annotation_ref":"weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ","payload":{"value":"Rude"}}]'),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','imported:rater-2','01a29175-1787-72fa-a73b-cd5779895729','01a29175-176b-7401-b677-10a0546e0279','completed',1,'2026-12-20T03:18:19.783Z','[{"annotation_ref":"weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ","payload":{"value":"Cold"}}]'),
('01a29175-180c-7108-96b2-7e01ff736357','01a29175-02b3-7234-83e2-16cd8eb81ada','084d3437-a183-4f42-83be-d4a7c7cf32a3','01a29175-1844-7358-a1c3-86da87aef780','completed',1,'2026-12-20T03:18:19.983Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}}]'),
('01a29175-185b-7094-90fc-32eabb9fc5f9','01a29175-02b3-7234-83e2-16cd8eb81ada','e74ec1f2-db18-4ca3-b8c6-525390ad5a74','01a29175-1864-7665-b7c9-ab1de09871b2','completed',1,'2026-12-20T03:18:20.013Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":false}}]'),
('01a29175-1881-7606-9620-ee607fe4334b','01a29174-fc87-73fe-a3ed-1b17ccedcce3','4cf1efbf-5745-4cf5-a136-d4bb4065b086','01a29175-1899-7305-b8c8-4b4cb4c1ac07','completed',1,'2026-12-20T03:18:28.686Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":true}}]'),
('01a29175-1881-7606-9620-ee607fe4334b','01a29175-06d8-71bc-a6c8-1b1bff6749a8','589d5444-acf8-4661-84f1-6e919bfb6f9f','01a29175-1899-7305-b8c8-4b4cb4c1ac07','completed',1,'2026-12-20T03:18:28.704Z','[{"annotation_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","payload":{"value":false}}]');
INSERT INTO completion_tallies VALUES
('01a29175-0fe5-7587-a881-14698cc0e335','01a29174-fc87-73fe-a3ed-1b17ccedcce3',1),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-02b3-7234-83e2-16cd8eb81ada',3),
('01a29175-0fe5-7587-a881-14698cc0e335','01a29175-06d8-71bc-a6c8-1b1bff6749a8',4),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','01a29175-02b3-7234-83e2-16cd8eb81ada',1),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','imported:rater-1',2),
('01a29175-10bb-72fd-9f55-3bb65b6bebf4','imported:rater-2',2),
('01a29175-180c-7108-96b2-7e01ff736357','01a29175-02b3-7234-83e2-16cd8eb81ada',1),
('01a29175-185b-7094-90fc-32eabb9fc5f9','01a29175-02b3-7234-83e2-16cd8eb81ada',1),
('01a29175-1881-7606-9620-ee607fe4334b','01a29174-fc87-73fe-a3ed-1b17ccedcce3',1),
('01a29175-1881-7606-9620-ee607fe4334b','01a29175-06d8-71bc-a6c8-1b1bff6749a8',1);
CREATE INDEX calls_by_time ON calls (project_id, started_at, id, batch_id, deleted_at, parent_id);
CREATE INDEX calls_by_op ON calls (project_id, op_name, started_at, id, batch_id, deleted_at);
CREATE INDEX calls_by_trace ON calls (project_id, trace_id);
CREATE INDEX calls_by_parent ON calls (project_id, parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX calls_by_batch ON calls (batch_id) WHERE batch_id > 0;
CREATE INDEX objects_by_class ON objects (project_id, base_object_class);
CREATE UNIQUE INDEX aliases_by_name ON object_labels (project_id, object_id, name) WHERE kind = 'alias';
CREATE INDEX feedback_by_call ON feedback (project_id, call_id, queue_id);
CREATE INDEX feedback_by_type ON feedback (project_id, feedback_type, call_id, iif(length(payload) <= 200, payload, NULL));
CREATE INDEX feedback_by_queue ON feedback (queue_id, annotation_ref, wb_user_id, seq, call_id, payload)
  WHERE queue_id IS NOT NULL;
CREATE INDEX queues_by_project ON annotation_queues (project_id);
CREATE INDEX items_by_position ON annotation_queue_items (queue_id, position, deleted_at);
CREATE INDEX items_to_serve ON annotation_queue_items (queue_id, completions DESC, position) WHERE deleted_at IS NULL;
CREATE TRIGGER retally AFTER UPDATE OF completions, skipped, worked, deleted_at ON annotation_queue_items BEGIN
  UPDATE item_tallies SET items = items - 1
    WHERE old.deleted_at IS NULL AND queue_id = old.queue_id
      AND completions = old.completions AND skipped = old.skipped AND worked = old.worked;
  INSERT INTO item_tallies SELECT new.queue_id, new.completions, new.skipped, new.worked, 1
    WHERE new.deleted_at IS NULL
    ON CONFLICT DO UPDATE SET items = items + 1;
END;
CREATE INDEX progress_by_annotator ON annotator_queue_items_progress
  (queue_id, annotator_id, annotation_state, turn, counted, duration_ms);
CREATE INDEX claims_by_expiry ON annotator_queue_items_progress (queue_id, claim_expires_at)
  WHERE claim_expires_at IS NOT NULL;
CREATE TRIGGER tally_new_completion AFTER INSERT ON annotator_queue_items_progress
WHEN new.annotation_state = 'completed' BEGIN
  INSERT INTO completion_tallies VALUES (new.queue_id, new.annotator_id, 1) ON CONFLICT DO UPDATE SET items = items + 1;
END;
CREATE TRIGGER tally_changed_completion AFTER UPDATE OF annotation_state ON annotator_queue_items_progress
WHEN (old.annotation_state = 'completed') <> (new.annotation_state = 'completed') BEGIN
  INSERT INTO completion_tallies VALUES (new.queue_id, new.annotator_id, iif(new.annotation_state = 'completed', 1, -1))
    ON CONFLICT DO UPDATE SET items = items + excluded.items;
END;
