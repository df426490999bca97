CREATE TABLE accounts
(
    `id` String,
    `name` String,
    `name_key` String,
    `password_hash` Nullable(String),
    `admin` Bool,
    `active` Bool,
    `roles` Map(String, String),
    `created_at` DateTime64(3, 'UTC')
)
ENGINE = MergeTree
ORDER BY (id)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO accounts VALUES
('local','admin','admin','scrypt$32768$8$3$59FG1lsVLAz_0i5RLDieJA$dH7HtVh-mxTz4xHA8V1-AumiXoFOTCF7gD4GGcjMe6M',true,true,{},'2026-12-20 03:18:41.900'),
('01a29175-6edb-7662-b97a-b92a5fba3e60','manager','manager','scrypt$32768$8$3$JKGCa1tKTwtPOhkgQuQfGA$aGHkY_6CJ8vlPIOgEnvLDETG-o_5141hskCKXIeE9eU',false,true,{'acme/support':'manager'},'2026-12-20 03:18:42.450'),
('01a29175-7144-77cc-b559-63402f47cfc0','annotator-1','annotator-1','scrypt$32768$8$3$UHKJhlnsqUzHH9yAjKdcBw$_RCYEhr28acOQvgC649Lz7NADsfGKej-Sj2whzuw_rQ',false,true,{'acme/support':'annotator'},'2026-12-20 03:18:43.049'),
('01a29175-7300-70a5-ad99-1edda7cb6167','annotator-2','annotator-2','scrypt$32768$8$3$29RXGtkcRvvmOTV4krHJVQ$Mnv1PfDLTXf_bjdjGVrcEc0r8e63jtPtiprD4pxOcKo',false,true,{'acme/support':'annotator'},'2026-12-20 03:18:43.404'),
('01a29175-7498-7081-aa92-6e88fe3f4357','deactivated','deactivated','scrypt$32768$8$3$6Wibf3MUXTMNXAkhFJNeFQ$agnpKIC6Rsg9ZYZ2aZw6hwRmA0_VCfQfvuCYPXM38bo',false,false,{'acme/support':'annotator'},'2026-12-20 03:18:43.810');
CREATE TABLE annotation_queue_items
(
    `project_id` LowCardinality(String),
    `queue_id` LowCardinality(String),
    `id` String,
    `position` UInt32,
    `call_id` String,
    `call_started_at` DateTime64(6, 'UTC'),
    `call_ended_at` Nullable(DateTime64(6, 'UTC')),
    `call_op_name` String,
    `call_trace_id` String,
    `display_fields` Array(String),
    `added_by` Nullable(String),
    `addition_id` UUID,
    `created_at` DateTime64(3, 'UTC'),
    `created_by` String,
    `updated_at` DateTime64(3, 'UTC'),
    `deleted_at` Nullable(DateTime64(3, 'UTC'))
)
ENGINE = MergeTree
ORDER BY (project_id, queue_id, id)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO annotation_queue_items VALUES
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','18c8cfa2-1e82-5647-a091-80e0570c011b',7,'review-7','2026-01-01 00:00:06.000000','2026-01-01 00:00:06.500000','chat','01a29175-7706-760c-b529-4752813864e2',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','524508d3-9c85-4b85-bbe3-76147c92d478','2026-12-20 03:18:44.267','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:44.267',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','42497713-9252-51e1-a776-03fa2c9e48a7',3,'review-3','2026-01-01 00:00:02.000000','2026-01-01 00:00:02.500000','chat','01a29175-7706-760c-b529-377299c84b86',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','524508d3-9c85-4b85-bbe3-76147c92d478','2026-12-20 03:18:44.267','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:44.267',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','587f8ab0-63e2-556e-9ceb-85b7ec3988bd',4,'review-4','2026-01-01 00:00:03.000000','2026-01-01 00:00:03.500000','chat','01a29175-7706-760c-b529-392117a33320',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','524508d3-9c85-4b85-bbe3-76147c92d478','2026-12-20 03:18:44.267','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:44.267',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','74367757-5807-5d02-b86c-3b0d08d1d157',5,'review-5','2026-01-01 00:00:04.000000','2026-01-01 00:00:04.500000','chat','01a29175-7706-760c-b529-3fadfbecd76e',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','524508d3-9c85-4b85-bbe3-76147c92d478','2026-12-20 03:18:44.267','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:46.183','2026-12-20 03:18:46.183'),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','7d7e9a68-1777-547b-a6d2-06cf4b80498d',6,'review-6','2026-01-01 00:00:05.000000','2026-01-01 00:00:05.500000','chat','01a29175-7706-760c-b529-41c959f54636',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','524508d3-9c85-4b85-bbe3-76147c92d478','2026-12-20 03:18:44.267','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:44.267',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','89b6d029-3c96-5bc0-93e5-a3c62a27c4a3',1,'review-1','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000','chat','01a29175-7706-760c-b529-2f27d7a3a33e',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','524508d3-9c85-4b85-bbe3-76147c92d478','2026-12-20 03:18:44.267','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:44.267',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','eb2349e9-7fea-50d3-ba78-903f10cd7eee',2,'review-2','2026-01-01 00:00:01.000000','2026-01-01 00:00:01.500000','chat','01a29175-7706-760c-b529-30b9fa48f87a',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','524508d3-9c85-4b85-bbe3-76147c92d478','2026-12-20 03:18:44.267','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:44.267',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','6a423927-1806-5bc2-ba71-37da2af90aa9',1,'fe6b9cd0-7ba5-453c-81b3-03096c975f2c','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000','chat','01a29175-812d-774c-b631-c2548494871d',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','5da2b86f-8824-4d29-b599-9fe592996682','2026-12-20 03:18:46.872','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:46.872',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','ad8a98c1-d265-59a3-8139-88ec75ae4d74',3,'614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','2026-12-20 03:18:47.811003','2026-12-20 03:18:47.811003','labels','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','17315152-48ba-4dab-89f1-157ce89cbfff','2026-12-20 03:18:48.014','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:48.014',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','f33bc1de-9070-58a5-aa8e-aaaca077eb39',2,'2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','2026-12-20 03:18:47.811002','2026-12-20 03:18:47.811002','labels','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','17315152-48ba-4dab-89f1-157ce89cbfff','2026-12-20 03:18:48.014','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:48.014',NULL),
('acme/support','01a29175-886f-73c4-97fb-b48917aaa890','8a0b26d2-fc87-5bcd-a184-e817d8a0894b',1,'023f3354-4a03-483f-b809-941df7a376c9','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000','chat','01a29175-889d-76bd-a52d-8df52a8d96bc',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','a9104c49-8256-4f25-b900-d29753178dd3','2026-12-20 03:18:48.775','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:48.775',NULL),
('acme/support','01a29175-8a3a-70fc-b79b-c3f6946fbfb8','b2ff0135-a73c-562d-8cdb-0a315cf932cf',1,'244c9679-74e0-4ea8-8794-06de137cd19c','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000','chat','01a29175-8a63-765d-995e-e306c4784992',[],'01a29175-6edb-7662-b97a-b92a5fba3e60','914db367-91d8-4a1d-ab0a-c2da096a8d7b','2026-12-20 03:18:49.242','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:49.242',NULL);
CREATE TABLE annotation_queues
(
    `project_id` String,
    `id` String,
    `name` String,
    `description` String,
    `scorer_refs` Array(String),
    `optional_scorer_refs` Array(String),
    `former_scorers` Array(String),
    `annotators_per_item` UInt8,
    `claim_timeout_seconds` UInt32,
    `blind` Bool,
    `show_trace` Bool,
    `annotator_ids` Array(String),
    `created_at` DateTime64(3, 'UTC'),
    `created_by` String,
    `updated_at` DateTime64(3, 'UTC'),
    `deleted_at` Nullable(DateTime64(3, 'UTC'))
)
ENGINE = MergeTree
ORDER BY (project_id, id)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO annotation_queues VALUES
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','Review','Read **all** of it.',['weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE','weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc','weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ'],['weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc','weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ'],[],2,31536000,true,false,[],'2026-12-20 03:18:44.210','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:44.210',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','Imported','',['weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ'],[],['{"scorer_refs":["weave:///acme/support/object/tone:DQPLXhF25ToCgQvtwHaqdr3lD58u5XxVbdmCCi86hmY"],"optional_scorer_refs":[]}'],2,1800,false,true,[],'2026-12-20 03:18:46.807','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:47.031',NULL),
('acme/support','01a29175-886f-73c4-97fb-b48917aaa890','Deleted','',['weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo'],[],[],1,1800,true,false,[],'2026-12-20 03:18:48.703','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:49.070','2026-12-20 03:18:49.070'),
('acme/support','01a29175-8a3a-70fc-b79b-c3f6946fbfb8','With a deleted call','',['weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo'],[],[],1,1800,true,false,[],'2026-12-20 03:18:49.162','01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:49.162',NULL);
CREATE TABLE annotator_queue_items_progress
(
    `project_id` LowCardinality(String),
    `queue_id` LowCardinality(String),
    `id` String,
    `item_id` String,
    `call_id` String,
    `annotator_id` String,
    `annotation_state` Enum8('unstarted' = 0, 'in_progress' = 1, 'completed' = 2, 'skipped' = 3),
    `counted` Bool,
    `claim_expires_at` Nullable(DateTime64(3, 'UTC')),
    `claim_turn` String,
    `pending_turn` String,
    `pending_until` UInt64,
    `turn` String,
    `duration_ms` Nullable(UInt64),
    `submitted_at` Nullable(DateTime64(3, 'UTC')),
    `attempt_id` UUID,
    `submission_ids` Array(String),
    `submissions_counted` Array(Bool),
    `created_at` DateTime64(3, 'UTC'),
    `updated_at` DateTime64(3, 'UTC'),
    `deleted_at` Nullable(DateTime64(3, 'UTC'))
)
ENGINE = MergeTree
ORDER BY (project_id, queue_id, id)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO annotator_queue_items_progress VALUES
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','89b6d029-3c96-5bc0-93e5-a3c62a27c4a3 01a29175-7144-77cc-b559-63402f47cfc0','89b6d029-3c96-5bc0-93e5-a3c62a27c4a3','review-1','01a29175-7144-77cc-b559-63402f47cfc0','completed',true,NULL,'','',0,'01a29175-77de-77f0-925b-0ea2a50ef021',1000,'2026-12-20 03:18:44.408','01a29175-7867-77f4-a177-aaeffaf62d87',['submission-1','submission-2'],[true,true],'2026-12-20 03:18:44.408','2026-12-20 03:18:44.569',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','89b6d029-3c96-5bc0-93e5-a3c62a27c4a3 01a29175-7300-70a5-ad99-1edda7cb6167','89b6d029-3c96-5bc0-93e5-a3c62a27c4a3','review-1','01a29175-7300-70a5-ad99-1edda7cb6167','completed',true,NULL,'','',0,'01a29175-7927-7102-9e44-e251e9842a67',NULL,'2026-12-20 03:18:44.722','01a29175-7907-70db-9b51-7fbcc1563fc0',['submission-3'],[true],'2026-12-20 03:18:44.722','2026-12-20 03:18:44.722',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','eb2349e9-7fea-50d3-ba78-903f10cd7eee 01a29175-7144-77cc-b559-63402f47cfc0','eb2349e9-7fea-50d3-ba78-903f10cd7eee','review-2','01a29175-7144-77cc-b559-63402f47cfc0','completed',true,NULL,'','',0,'01a29175-79cc-725e-88e2-348748fa30f9',NULL,'2026-12-20 03:18:44.885','01a29175-79a8-7733-9481-73f42bc537e8',['submission-4'],[true],'2026-12-20 03:18:44.885','2026-12-20 03:18:44.885',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','eb2349e9-7fea-50d3-ba78-903f10cd7eee 01a29175-7300-70a5-ad99-1edda7cb6167','eb2349e9-7fea-50d3-ba78-903f10cd7eee','review-2','01a29175-7300-70a5-ad99-1edda7cb6167','completed',true,NULL,'','',0,'01a29175-7a90-7521-8922-825d1a1722c1',NULL,'2026-12-20 03:18:45.079','01a29175-7a6c-7174-bc7f-0a579e0d6714',['submission-5'],[true],'2026-12-20 03:18:45.079','2026-12-20 03:18:45.079',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','eb2349e9-7fea-50d3-ba78-903f10cd7eee 01a29175-6edb-7662-b97a-b92a5fba3e60','eb2349e9-7fea-50d3-ba78-903f10cd7eee','review-2','01a29175-6edb-7662-b97a-b92a5fba3e60','completed',false,NULL,'','',0,'01a29175-7b1b-76fb-a151-b80fcb874b40',NULL,'2026-12-20 03:18:45.242','01a29175-7b0b-7407-87d8-d462fca2a56c',['submission-6'],[false],'2026-12-20 03:18:45.242','2026-12-20 03:18:45.242',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','42497713-9252-51e1-a776-03fa2c9e48a7 01a29175-7144-77cc-b559-63402f47cfc0','42497713-9252-51e1-a776-03fa2c9e48a7','review-3','01a29175-7144-77cc-b559-63402f47cfc0','completed',false,NULL,'','',0,'01a29175-7bba-70b3-bc24-a02732df5b3b',NULL,'2026-12-20 03:18:45.378','01a29175-7b93-70c1-96fd-682c8338216b',['submission-7'],[true],'2026-12-20 03:18:45.378','2026-12-20 03:18:45.378',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','42497713-9252-51e1-a776-03fa2c9e48a7 01a29175-7300-70a5-ad99-1edda7cb6167','42497713-9252-51e1-a776-03fa2c9e48a7','review-3','01a29175-7300-70a5-ad99-1edda7cb6167','completed',true,NULL,'','',0,'01a29175-7c7f-7730-9acc-1baea16fc638',NULL,'2026-12-20 03:18:45.585','01a29175-7c5f-76d8-9ceb-8875bf7ed3c1',['submission-8'],[true],'2026-12-20 03:18:45.585','2026-12-20 03:18:45.585',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','587f8ab0-63e2-556e-9ceb-85b7ec3988bd 01a29175-7144-77cc-b559-63402f47cfc0','587f8ab0-63e2-556e-9ceb-85b7ec3988bd','review-4','01a29175-7144-77cc-b559-63402f47cfc0','skipped',false,NULL,'','',0,'01a29175-7d1c-74f6-8f83-f8c89a042933',NULL,'2026-12-20 03:18:45.746','01a29175-7d07-733d-b898-ffe64d66cad3',['submission-9'],[false],'2026-12-20 03:18:45.746','2026-12-20 03:18:45.746',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','587f8ab0-63e2-556e-9ceb-85b7ec3988bd 01a29175-7300-70a5-ad99-1edda7cb6167','587f8ab0-63e2-556e-9ceb-85b7ec3988bd','review-4','01a29175-7300-70a5-ad99-1edda7cb6167','skipped',false,NULL,'','',0,'01a29175-7db7-77bf-b959-60b7cd23220d',NULL,'2026-12-20 03:18:45.898','01a29175-7da2-7022-a9f3-f2f9c6eb6cf9',['submission-10'],[false],'2026-12-20 03:18:45.898','2026-12-20 03:18:45.898',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','74367757-5807-5d02-b86c-3b0d08d1d157 01a29175-7300-70a5-ad99-1edda7cb6167','74367757-5807-5d02-b86c-3b0d08d1d157','review-5','01a29175-7300-70a5-ad99-1edda7cb6167','completed',true,NULL,'','',0,'01a29175-7e5d-7594-b878-9a993740bf19',NULL,'2026-12-20 03:18:46.054','01a29175-7e36-7581-8efd-039bc0d81515',['submission-11'],[true],'2026-12-20 03:18:46.054','2026-12-20 03:18:46.054',NULL),
('acme/support','01a29175-76cb-75de-b9fd-38df88c0394c','7d7e9a68-1777-547b-a6d2-06cf4b80498d 01a29175-7300-70a5-ad99-1edda7cb6167','7d7e9a68-1777-547b-a6d2-06cf4b80498d','review-6','01a29175-7300-70a5-ad99-1edda7cb6167','in_progress',false,'2027-12-20 03:18:46.242','01a29175-7f40-776c-9eab-5929425b8297','',0,'01a29175-7f40-776c-9eab-5929425b8297',NULL,NULL,'00000000-0000-0000-0000-000000000000',[],[],'2026-12-20 03:18:46.242','2026-12-20 03:18:46.242',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','6a423927-1806-5bc2-ba71-37da2af90aa9 01a29175-7144-77cc-b559-63402f47cfc0','6a423927-1806-5bc2-ba71-37da2af90aa9','fe6b9cd0-7ba5-453c-81b3-03096c975f2c','01a29175-7144-77cc-b559-63402f47cfc0','completed',false,NULL,'','',0,'01a29175-82a4-729d-8719-2feb983a345e',NULL,'2026-12-20 03:18:47.160','01a29175-828a-7201-9230-a434ce65b597',['submission-12'],[false],'2026-12-20 03:18:47.160','2026-12-20 03:18:47.160',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','f33bc1de-9070-58a5-aa8e-aaaca077eb39 imported:rater-1','f33bc1de-9070-58a5-aa8e-aaaca077eb39','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','imported:rater-1','completed',true,NULL,'','',0,'01a29175-867c-7050-a70b-af885aad7260',NULL,'2026-12-20 03:18:48.123','01a29175-8652-75a3-9ddb-fc531a9c1c89',['01a29175-863b-703a-91f8-06a702a9a61b'],[true],'2026-12-20 03:18:48.123','2026-12-20 03:18:48.123',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','f33bc1de-9070-58a5-aa8e-aaaca077eb39 imported:rater-2','f33bc1de-9070-58a5-aa8e-aaaca077eb39','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','imported:rater-2','completed',true,NULL,'','',0,'01a29175-86e7-706d-aa79-f5610ad7fb93',NULL,'2026-12-20 03:18:48.231','01a29175-86bd-75f3-915b-1215e95425f2',['01a29175-86a7-74d7-9332-2e4b07e789ab'],[true],'2026-12-20 03:18:48.231','2026-12-20 03:18:48.231',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','ad8a98c1-d265-59a3-8139-88ec75ae4d74 imported:rater-1','ad8a98c1-d265-59a3-8139-88ec75ae4d74','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','imported:rater-1','completed',true,NULL,'','',0,'01a29175-8752-759b-864a-04f7c19380fd',NULL,'2026-12-20 03:18:48.340','01a29175-872c-74b2-8fd2-7092b7fc8ec4',['01a29175-8714-72b7-8ddf-4dc75ce27c6a'],[true],'2026-12-20 03:18:48.340','2026-12-20 03:18:48.340',NULL),
('acme/support','01a29175-810b-74bd-8e68-2cbd8ef727e7','ad8a98c1-d265-59a3-8139-88ec75ae4d74 imported:rater-2','ad8a98c1-d265-59a3-8139-88ec75ae4d74','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','imported:rater-2','completed',true,NULL,'','',0,'01a29175-87cf-769d-b889-c3d465b15916',NULL,'2026-12-20 03:18:48.453','01a29175-879a-7303-be8f-bc883094e352',['01a29175-8785-70e5-b39e-7474e3bc389a'],[true],'2026-12-20 03:18:48.453','2026-12-20 03:18:48.453',NULL),
('acme/support','01a29175-886f-73c4-97fb-b48917aaa890','8a0b26d2-fc87-5bcd-a184-e817d8a0894b 01a29175-7144-77cc-b559-63402f47cfc0','8a0b26d2-fc87-5bcd-a184-e817d8a0894b','023f3354-4a03-483f-b809-941df7a376c9','01a29175-7144-77cc-b559-63402f47cfc0','completed',true,NULL,'','',0,'01a29175-8994-761f-871e-40604fa0bdd3',NULL,'2026-12-20 03:18:48.927','01a29175-8970-758c-973e-023f874cbdea',['83917824-7b5b-4c7a-921a-9acfe92279de'],[true],'2026-12-20 03:18:48.927','2026-12-20 03:18:48.927',NULL),
('acme/support','01a29175-8a3a-70fc-b79b-c3f6946fbfb8','b2ff0135-a73c-562d-8cdb-0a315cf932cf 01a29175-7144-77cc-b559-63402f47cfc0','b2ff0135-a73c-562d-8cdb-0a315cf932cf','244c9679-74e0-4ea8-8794-06de137cd19c','01a29175-7144-77cc-b559-63402f47cfc0','completed',true,NULL,'','',0,'01a29175-8b55-738f-bbca-7bf2500b8db5',NULL,'2026-12-20 03:18:49.379','01a29175-8b30-7728-b47f-2b72a9449a78',['f733d22b-933d-475b-a802-e5dea67e7fd5'],[true],'2026-12-20 03:18:49.379','2026-12-20 03:18:49.379',NULL);
CREATE TABLE calls
(
    `project_id` LowCardinality(String),
    `id` String,
    `trace_id` SimpleAggregateFunction(any, Nullable(String)),
    `parent_id` SimpleAggregateFunction(any, Nullable(String)),
    `op_name` SimpleAggregateFunction(any, Nullable(String)),
    `display_name` SimpleAggregateFunction(anyLast, Nullable(String)),
    `thread_id` SimpleAggregateFunction(any, Nullable(String)),
    `turn_id` SimpleAggregateFunction(any, Nullable(String)),
    `started_at` SimpleAggregateFunction(any, Nullable(DateTime64(6, 'UTC'))),
    `ended_at` SimpleAggregateFunction(any, Nullable(DateTime64(6, 'UTC'))),
    `deleted_at` SimpleAggregateFunction(any, Nullable(DateTime64(3, 'UTC'))),
    `wb_user_id` SimpleAggregateFunction(any, Nullable(String)),
    `wb_run_id` SimpleAggregateFunction(any, Nullable(String)),
    `wb_run_step` SimpleAggregateFunction(any, Nullable(Int64)),
    `wb_run_step_end` SimpleAggregateFunction(any, Nullable(Int64)),
    `exception` SimpleAggregateFunction(any, Nullable(String)),
    `inputs` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `attributes` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `output` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `summary` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `otel_dump` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `verbatim_start` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `verbatim_end` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    INDEX by_trace trace_id TYPE bloom_filter(0.001) GRANULARITY 1,
    INDEX by_parent parent_id TYPE bloom_filter(0.001) GRANULARITY 1
)
ENGINE = AggregatingMergeTree
ORDER BY (project_id, id)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 1024;
INSERT INTO calls VALUES
('acme/support','5c344c0e-b234-4d70-ba6a-a085d0ab8671','5c344c0e-b234-4d70-ba6a-a085d0ab8671',NULL,'first',NULL,NULL,NULL,'2026-12-20 03:18:37.541000','2026-12-20 03:18:37.541000',NULL,'local',NULL,NULL,NULL,NULL,'{"prompt":"The first question"}','{}','"The first answer"','{}','','',''),
('acme/support','child','trace','root','search',NULL,'thread','root','2026-01-01 00:00:01.000000','2026-01-01 00:00:01.500000',NULL,'local','run',3,NULL,'Timed out','{}','{}','null','{}','','',''),
('acme/support','deleted','01a29175-6835-7341-8245-726d426cebfd',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:02.000000','2026-01-01 00:00:02.500000','2026-12-20 03:18:40.562','local',NULL,NULL,NULL,NULL,'{"question":"Deleted"}','{}','null','{}','','',''),
('acme/support','root','trace',NULL,'chat','Renamed','thread','root','2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000',NULL,'local','run',3,NULL,NULL,'{"big":203948571029384757,"one":1.0,"text":"你好 \'a\' \\"b\\" \\\\ 🧵;\\n=1+1"}','{"model":"small"}','[0,false,null]','{"usage":{"small":{"total_tokens":7}}}','','',''),
('acme/support','running','01a29175-686e-721e-a087-4d3a70287af2',NULL,'chat',NULL,NULL,NULL,'2026-01-02 00:00:00.123456',NULL,NULL,'local',NULL,NULL,NULL,NULL,'{}','{}','','','','',''),
('acme/support-other','root','01a29175-6c43-7581-87ab-8a37dd639aea',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000',NULL,'local',NULL,NULL,NULL,NULL,'{"question":"Elsewhere"}','{}','null','{}','','',''),
('acme/support','review-1','01a29175-7706-760c-b529-2f27d7a3a33e',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 1","response_a":"A1","response_b":"B1"}','{}','"Answer 1"','{}','','',''),
('acme/support','review-2','01a29175-7706-760c-b529-30b9fa48f87a',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:01.000000','2026-01-01 00:00:01.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 2","response_a":"A2","response_b":"B2"}','{}','"Answer 2"','{}','','',''),
('acme/support','review-3','01a29175-7706-760c-b529-377299c84b86',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:02.000000','2026-01-01 00:00:02.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 3","response_a":"A3","response_b":"B3"}','{}','"Answer 3"','{}','','',''),
('acme/support','review-4','01a29175-7706-760c-b529-392117a33320',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:03.000000','2026-01-01 00:00:03.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 4","response_a":"A4","response_b":"B4"}','{}','"Answer 4"','{}','','',''),
('acme/support','review-5','01a29175-7706-760c-b529-3fadfbecd76e',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:04.000000','2026-01-01 00:00:04.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 5","response_a":"A5","response_b":"B5"}','{}','"Answer 5"','{}','','',''),
('acme/support','review-6','01a29175-7706-760c-b529-41c959f54636',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:05.000000','2026-01-01 00:00:05.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 6","response_a":"A6","response_b":"B6"}','{}','"Answer 6"','{}','','',''),
('acme/support','review-7','01a29175-7706-760c-b529-4752813864e2',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:06.000000','2026-01-01 00:00:06.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 7","response_a":"A7","response_b":"B7"}','{}','"Answer 7"','{}','','',''),
('acme/support','fe6b9cd0-7ba5-453c-81b3-03096c975f2c','01a29175-812d-774c-b631-c2548494871d',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 1"}','{}','"Answer 1"','{}','','',''),
('acme/support','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5',NULL,'labels',NULL,NULL,NULL,'2026-12-20 03:18:47.811002','2026-12-20 03:18:47.811002',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"prompt":"Hi"}','{}','"Hello"','{}','','',''),
('acme/support','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651',NULL,'labels',NULL,NULL,NULL,'2026-12-20 03:18:47.811003','2026-12-20 03:18:47.811003',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"prompt":"Bye"}','{}','"Go away"','{}','','',''),
('acme/support','023f3354-4a03-483f-b809-941df7a376c9','01a29175-889d-76bd-a52d-8df52a8d96bc',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 1"}','{}','"Answer 1"','{}','','',''),
('acme/support','244c9679-74e0-4ea8-8794-06de137cd19c','01a29175-8a63-765d-995e-e306c4784992',NULL,'chat',NULL,NULL,NULL,'2026-01-01 00:00:00.000000','2026-01-01 00:00:00.500000',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60',NULL,NULL,NULL,NULL,'{"question":"Question 1"}','{}','"Answer 1"','{}','','',''),
('acme/support','244c9679-74e0-4ea8-8794-06de137cd19c',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-20 03:18:49.516',NULL,NULL,NULL,NULL,NULL,'','','','','','','');
CREATE TABLE contents
(
    `project_id` String,
    `kind` LowCardinality(String),
    `digest` String,
    `base64` String CODEC(ZSTD(1))
)
ENGINE = ReplacingMergeTree
ORDER BY (project_id, kind, digest)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 256, index_granularity_bytes = 1048576;
INSERT INTO contents VALUES
('acme/support','row','OnWWq8D7Au4cTkBv0gBPUH6sXy3P4n6pHWSeWgl9dUE','eyJuIjowfQ=='),
('acme/support','row','qH6SSOi5n8CqaBzxk7Teka4RwKHQRZzJgWjc9UYRDEU','eyJiaWciOjIwMzk0ODU3MTAyOTM4NDc1N30='),
('acme/support','table','479c93c4a472e2306b8c6988ab9b45a8c708a86169bc1a26f09eb53df0d2f436','WyJxSDZTU09pNW44Q3FhQnp4azdUZWthNFJ3S0hRUlp6SmdXamM5VVlSREVVIiwiT25XV3E4RDdBdTRjVGtCdjBnQlBVSDZzWHkzUDRuNnBIV1NlV2dsOWRVRSJd'),
('acme/support','file','xBTNDiBN6XT3N1PH4o12OOezaRu4saK6trJbtY7Xznc','iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='),
('acme/support','row','SjqC3MbWN7TH5TdROjDr0SGcwKgawAqk1vrn9egI7EI','eyJpdGVtX2lkIjoiODliNmQwMjktM2M5Ni01YmMwLTkzZTUtYTNjNjJhMjdjNGEzIiwiY2FsbF9pZCI6InJldmlldy0xIiwicG9zaXRpb24iOjEsImFuc3dlcnMiOnsiZ29vZCI6ZmFsc2UsImJldHRlciI6IkIiLCJmaXhlZCI6IkNvcnJlY3RlZC4iLCJzdGFycyI6MiwiZmxhd3MiOlsiTG9uZyIsIlJ1ZGUiXX0sInNvdXJjZXMiOnsiZ29vZCI6InJ1bGluZyIsImJldHRlciI6InJ1bGluZyIsImZpeGVkIjoibWFqb3JpdHkiLCJzdGFycyI6Im1lZGlhbiIsImZsYXdzIjoibWFqb3JpdHkifSwiYW5ub3RhdG9ycyI6WyJhbm5vdGF0b3ItMSIsImFubm90YXRvci0yIl0sImltcG9ydGVkIjpmYWxzZSwiaW5wdXRzIjp7InF1ZXN0aW9uIjoiUXVlc3Rpb24gMSIsInJlc3BvbnNlX2EiOiJBMSIsInJlc3BvbnNlX2IiOiJCMSJ9LCJvdXRwdXQiOiJBbnN3ZXIgMSIsImF0dHJpYnV0ZXMiOnt9fQ=='),
('acme/support','row','iY92aAQw7xDG1wr15I4YIhY3QY1lIedXYNw5IG2XfYY','eyJpdGVtX2lkIjoiNDI0OTc3MTMtOTI1Mi01MWUxLWE3NzYtMDNmYTJjOWU0OGE3IiwiY2FsbF9pZCI6InJldmlldy0zIiwicG9zaXRpb24iOjMsImFuc3dlcnMiOnsiZ29vZCI6dHJ1ZSwiYmV0dGVyIjoiQSIsImZpeGVkIjoiQ29ycmVjdGVkLiIsImZsYXdzIjpbXX0sInNvdXJjZXMiOnsiZ29vZCI6Im1ham9yaXR5IiwiYmV0dGVyIjoibWFqb3JpdHkiLCJmaXhlZCI6Im1ham9yaXR5Iiwic3RhcnMiOiJ1bmFuc3dlcmVkIiwiZmxhd3MiOiJtYWpvcml0eSJ9LCJhbm5vdGF0b3JzIjpbImFubm90YXRvci0yIl0sImltcG9ydGVkIjpmYWxzZSwiaW5wdXRzIjp7InF1ZXN0aW9uIjoiUXVlc3Rpb24gMyIsInJlc3BvbnNlX2EiOiJBMyIsInJlc3BvbnNlX2IiOiJCMyJ9LCJvdXRwdXQiOiJBbnN3ZXIgMyIsImF0dHJpYnV0ZXMiOnt9fQ=='),
('acme/support','row','jN79wcJPaE6CYDivElxWRkSaVEASS1Yau7B3K7LJTXs','eyJpdGVtX2lkIjoiZWIyMzQ5ZTktN2ZlYS01MGQzLWJhNzgtOTAzZjEwY2Q3ZWVlIiwiY2FsbF9pZCI6InJldmlldy0yIiwicG9zaXRpb24iOjIsImFuc3dlcnMiOnsiZ29vZCI6dHJ1ZSwiYmV0dGVyIjoiQSIsImZpeGVkIjoiQ29ycmVjdGVkLiJ9LCJzb3VyY2VzIjp7Imdvb2QiOiJtYWpvcml0eSIsImJldHRlciI6Im1ham9yaXR5IiwiZml4ZWQiOiJtYWpvcml0eSIsInN0YXJzIjoidW5hbnN3ZXJlZCIsImZsYXdzIjoidW5hbnN3ZXJlZCJ9LCJhbm5vdGF0b3JzIjpbImFubm90YXRvci0xIiwiYW5ub3RhdG9yLTIiXSwiaW1wb3J0ZWQiOmZhbHNlLCJpbnB1dHMiOnsicXVlc3Rpb24iOiJRdWVzdGlvbiAyIiwicmVzcG9uc2VfYSI6IkEyIiwicmVzcG9uc2VfYiI6IkIyIn0sIm91dHB1dCI6IkFuc3dlciAyIiwiYXR0cmlidXRlcyI6e319'),
('acme/support','table','520b8fde7c5c8351ad19e318e56cc0394629a138f8ae58b64931e67d6c20d631','WyJTanFDM01iV043VEg1VGRST2pEcjBTR2N3S2dhd0FxazF2cm45ZWdJN0VJIiwiak43OXdjSlBhRTZDWURpdkVseFdSa1NhVkVBU1MxWWF1N0IzSzdMSlRYcyIsImlZOTJhQVF3N3hERzF3cjE1STRZSWhZM1FZMWxJZWRYWU53NUlHMlhmWVkiXQ==');
CREATE TABLE credentials
(
    `hash` String,
    `id` String,
    `kind` LowCardinality(String),
    `user_id` String,
    `label` String,
    `project_id` Nullable(String),
    `role` Nullable(String),
    `adopt` Bool,
    `created_at` DateTime64(3, 'UTC'),
    `expires_at` Nullable(DateTime64(3, 'UTC')),
    `removed_by` String
)
ENGINE = MergeTree
ORDER BY (hash)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO credentials VALUES
('5f6c86dc03e929a293d86ec58ce421358eef7dd2d4234ef68f1b7095b5792410','01a29175-6e09-7176-9423-c3599af18e81','session','local','',NULL,NULL,false,'2026-12-20 03:18:41.929','2027-01-19 03:18:41.929',''),
('b80082a1a6b66204d85ee8556beb7aa5d078ff048b2c3cfdb8b063478b0460df','01a29175-6e42-70c9-bc0d-8815ae0f2296','api_key','local','Script',NULL,NULL,false,'2026-12-20 03:18:41.986',NULL,''),
('a208d8b1b0e64acaf0733c8aeccc9f5a261cb93c9f59a8170883783f2367ee94','01a29175-6e7e-701b-841a-d4cfe5906f50','invitation','local','A new manager','acme/support','manager',false,'2026-12-20 03:18:42.046','2026-12-27 03:18:42.046','2181daea-d8ce-4a80-934a-154357a7a37d'),
('c0c2a06ca17a98c1fc49ccfc22f667d6db23885fa143522c1052de98c9efaec3','01a29175-7046-733d-b6c6-dd17d0826546','session','01a29175-6edb-7662-b97a-b92a5fba3e60','',NULL,NULL,false,'2026-12-20 03:18:42.502','2027-01-19 03:18:42.502',''),
('116740f19ddcb8003d63cc47bd5846d9c4fc520326fcb43ccc4459600f7d1862','01a29175-7071-718f-b68a-17e18e10c3d0','api_key','01a29175-6edb-7662-b97a-b92a5fba3e60','Script',NULL,NULL,false,'2026-12-20 03:18:42.545',NULL,''),
('0897084dd8bbf3325c2e1213185c15cabb9b6923dd87c268e50e690457e1d299','01a29175-70d2-7094-a3aa-976b600db7e4','invitation','local','A new annotator','acme/support','annotator',false,'2026-12-20 03:18:42.642','2026-12-27 03:18:42.642','efacc133-1731-4d9f-8f57-986164491505'),
('8585dd405a0cd354cfb145217eac83f5d24dd9e5e55d00d0297f9603345c76b4','01a29175-7280-706f-a67f-9d2c55d5370b','session','01a29175-7144-77cc-b559-63402f47cfc0','',NULL,NULL,false,'2026-12-20 03:18:43.072','2027-01-19 03:18:43.072',''),
('73a4f7ceab9a1880c1a568a0fa4c320a5c301c282d5ced4966a3933074a63735','01a29175-72a8-72f5-9c62-ae532ded395c','api_key','01a29175-7144-77cc-b559-63402f47cfc0','Script',NULL,NULL,false,'2026-12-20 03:18:43.112',NULL,''),
('f5d97ecd39efbe4b569e8ab8144d3e8e442b1e4185eb750b74a3d9e9b21ac51c','01a29175-72cb-771b-9adb-a9cccc02fbec','invitation','local','A new annotator','acme/support','annotator',false,'2026-12-20 03:18:43.147','2026-12-27 03:18:43.147','6b30d9eb-7ddf-45d7-a4d3-1f69f60f4a0b'),
('60eafea2b1b6ce99ec39380ca2be170e48979c4bc4592a7ca1acc2c0fe9517a3','01a29175-73e3-73b8-bf0f-da76b60be3e0','session','01a29175-7300-70a5-ad99-1edda7cb6167','',NULL,NULL,false,'2026-12-20 03:18:43.427','2027-01-19 03:18:43.427',''),
('69c1c5f100232b8e91b887f43597cbe94a7ed9fbd0251284023cdb019d07e7d3','01a29175-7405-724f-8529-a4ca228fcf09','api_key','01a29175-7300-70a5-ad99-1edda7cb6167','Script',NULL,NULL,false,'2026-12-20 03:18:43.461',NULL,''),
('17be20bb905c060f1673a8be5dee222ec6fc7c0dd1893e2abcc95f1a70889d12','01a29175-7424-7237-a84f-b0ec22d975be','api_key','local','Script',NULL,NULL,false,'2026-12-20 03:18:43.492',NULL,'d0e50412-6b16-4863-9901-437f4f9d0e12'),
('0fdedf34f10842993150522978e3014086ca47715d438465c8b07db7700e7938','01a29175-7464-7062-8b84-95657c7b557e','invitation','local','A new annotator','acme/support','annotator',false,'2026-12-20 03:18:43.556','2026-12-27 03:18:43.556','516756e1-60dc-4365-b8f0-ee00b21b003b'),
('c8b4dd877b4e8015324926de4a68e320a817d0deac79502060e1c6aad0392205','01a29175-7576-73c2-84b4-7e5abe38565f','session','01a29175-7498-7081-aa92-6e88fe3f4357','',NULL,NULL,false,'2026-12-20 03:18:43.830','2027-01-19 03:18:43.830','3d36982c-50ed-42da-92f2-650711178cdb'),
('a8aebc9ecd1dfad11f1fdb981adb475474c84a5e944489d326b7a8737eb5de57','01a29175-75a2-760a-a4c5-d2f368a958e1','api_key','01a29175-7498-7081-aa92-6e88fe3f4357','Script',NULL,NULL,false,'2026-12-20 03:18:43.874',NULL,''),
('cf533016d3293162defdfa80d51a24071272c75a85e641058724552d8e8fe729','01a29175-7606-7344-a5e9-b72453edfb6d','invitation','local','A new annotator','acme/support','annotator',false,'2026-12-20 03:18:43.973','2026-12-27 03:18:43.973','');
CREATE TABLE feedback
(
    `project_id` LowCardinality(String),
    `call_id` String,
    `id` String,
    `seq` UInt64,
    `attempt_id` UUID,
    `weave_ref` String,
    `feedback_type` LowCardinality(String),
    `creator` Nullable(String),
    `wb_user_id` String,
    `created_at` DateTime64(6, 'UTC'),
    `annotation_ref` Nullable(String),
    `runnable_ref` Nullable(String),
    `call_ref` Nullable(String),
    `trigger_ref` Nullable(String),
    `queue_id` Nullable(String),
    `agent_fields` String,
    `payload` String,
    `verbatim` String,
    INDEX by_id id TYPE bloom_filter(0.001) GRANULARITY 1
)
ENGINE = ReplacingMergeTree
ORDER BY (project_id, call_id, id)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO feedback VALUES
('acme/support','root','01a29175-6b5a-71d0-8c59-306428415c51',1797736721258000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/root','wandb.note.1',NULL,'local','2026-12-20 03:18:41.242000',NULL,NULL,NULL,NULL,NULL,'{}','{"note":"On a call"}',''),
('acme/support','root','01a29175-6b7e-733a-9310-7a9293d3f8bf',1797736721295000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/root','wandb.reaction.1',NULL,'local','2026-12-20 03:18:41.278000',NULL,NULL,NULL,NULL,NULL,'{}','{"emoji":"👍","alias":":thumbs_up:","detoned":"👍","detoned_alias":":thumbs_up:"}',''),
('acme/support','root','01a29175-6bf6-70a0-8597-d56183482257',1797736721425000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/root','wandb.annotation.helpful',NULL,'local','2026-12-20 03:18:41.398000','weave:///acme/support/object/helpful:G4FEd9ZhYYYEcHY8Yu5JAuYUpUPn36NhGeaT1KBMiWw',NULL,NULL,NULL,NULL,'{}','{"value":false}',''),
('acme/support','review-1','01a29175-77b8-7374-b955-1606317bf6e2',1797736724422000,'01a29175-77c6-7184-81a5-937180012e7a','weave:///acme/support/call/review-1','wandb.annotation.good',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.408000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-1','01a29175-77b8-7374-b955-1b2ac65be981',1797736724422001,'01a29175-77c6-7184-81a5-937180012e7a','weave:///acme/support/call/review-1','wandb.annotation.better',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.408000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-1','01a29175-77b8-7374-b955-1e8c95982e54',1797736724422002,'01a29175-77c6-7184-81a5-937180012e7a','weave:///acme/support/call/review-1','wandb.annotation.fixed',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.408000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-1','01a29175-77b8-7374-b955-20a584413f5d',1797736724422003,'01a29175-77c6-7184-81a5-937180012e7a','weave:///acme/support/call/review-1','wandb.note.1',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.408000',NULL,NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"note":"Before the revision"}',''),
('acme/support','review-1','01a29175-7859-76c8-ab7f-7200a5333bcc',1797736724583000,'01a29175-7867-77f4-a177-aaeffaf62d87','weave:///acme/support/call/review-1','wandb.annotation.good',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.569000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":false}',''),
('acme/support','review-1','01a29175-7859-76c8-ab7f-772ae294e922',1797736724583001,'01a29175-7867-77f4-a177-aaeffaf62d87','weave:///acme/support/call/review-1','wandb.annotation.better',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.569000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-1','01a29175-7859-76c8-ab7f-7b789d6ee567',1797736724584000,'01a29175-7867-77f4-a177-aaeffaf62d87','weave:///acme/support/call/review-1','wandb.annotation.fixed',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.569000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-1','01a29175-7859-76c8-ab7f-7ccdf548e387',1797736724584001,'01a29175-7867-77f4-a177-aaeffaf62d87','weave:///acme/support/call/review-1','wandb.annotation.stars',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.569000','weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":0}',''),
('acme/support','review-1','01a29175-7859-76c8-ab7f-81e67e1c5480',1797736724584002,'01a29175-7867-77f4-a177-aaeffaf62d87','weave:///acme/support/call/review-1','wandb.note.1',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.569000',NULL,NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"note":"=Revised"}',''),
('acme/support','review-1','01a29175-78f1-7036-9a6b-63f87b36d420',1797736724744000,'01a29175-7907-70db-9b51-7fbcc1563fc0','weave:///acme/support/call/review-1','wandb.annotation.good',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:44.721000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-1','01a29175-78f2-72c0-b25d-356c83329efe',1797736724744001,'01a29175-7907-70db-9b51-7fbcc1563fc0','weave:///acme/support/call/review-1','wandb.annotation.better',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:44.722000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"B"}',''),
('acme/support','review-1','01a29175-78f2-72c0-b25d-390348e0662d',1797736724744002,'01a29175-7907-70db-9b51-7fbcc1563fc0','weave:///acme/support/call/review-1','wandb.annotation.fixed',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:44.722000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-1','01a29175-78f2-72c0-b25d-3cec6884262d',1797736724744003,'01a29175-7907-70db-9b51-7fbcc1563fc0','weave:///acme/support/call/review-1','wandb.annotation.stars',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:44.722000','weave:///acme/support/object/stars:tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":4}',''),
('acme/support','review-1','01a29175-78f2-72c0-b25d-41b86d86e546',1797736724744004,'01a29175-7907-70db-9b51-7fbcc1563fc0','weave:///acme/support/call/review-1','wandb.annotation.flaws',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:44.722000','weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":["Long","Rude"]}',''),
('acme/support','review-2','01a29175-7995-7705-82d2-e8c93ce8321d',1797736724905000,'01a29175-79a8-7733-9481-73f42bc537e8','weave:///acme/support/call/review-2','wandb.annotation.good',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.885000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-2','01a29175-7995-7705-82d2-ef349d7f4b44',1797736724905001,'01a29175-79a8-7733-9481-73f42bc537e8','weave:///acme/support/call/review-2','wandb.annotation.better',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.885000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-2','01a29175-7995-7705-82d2-f34a49db558c',1797736724905002,'01a29175-79a8-7733-9481-73f42bc537e8','weave:///acme/support/call/review-2','wandb.annotation.fixed',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:44.885000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-2','01a29175-7a57-7054-8fbf-1a39163a55bd',1797736725101000,'01a29175-7a6c-7174-bc7f-0a579e0d6714','weave:///acme/support/call/review-2','wandb.annotation.good',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.079000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-2','01a29175-7a57-7054-8fbf-1e69c966f3e5',1797736725101001,'01a29175-7a6c-7174-bc7f-0a579e0d6714','weave:///acme/support/call/review-2','wandb.annotation.better',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.079000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-2','01a29175-7a57-7054-8fbf-22751c494b7a',1797736725101002,'01a29175-7a6c-7174-bc7f-0a579e0d6714','weave:///acme/support/call/review-2','wandb.annotation.fixed',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.079000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-2','01a29175-7afa-7232-b867-c62ca0f5a7b7',1797736725260000,'01a29175-7b0b-7407-87d8-d462fca2a56c','weave:///acme/support/call/review-2','wandb.annotation.good',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:45.242000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-2','01a29175-7afa-7232-b867-cac181369e6f',1797736725260001,'01a29175-7b0b-7407-87d8-d462fca2a56c','weave:///acme/support/call/review-2','wandb.annotation.better',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:45.242000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-2','01a29175-7afa-7232-b867-cdb811295ad2',1797736725260002,'01a29175-7b0b-7407-87d8-d462fca2a56c','weave:///acme/support/call/review-2','wandb.annotation.fixed',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:45.242000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-3','01a29175-7b82-776c-ac07-f7bdf6a728f1',1797736725396000,'01a29175-7b93-70c1-96fd-682c8338216b','weave:///acme/support/call/review-3','wandb.annotation.good',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:45.378000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-3','01a29175-7b82-776c-ac07-fba5d6d82fde',1797736725396001,'01a29175-7b93-70c1-96fd-682c8338216b','weave:///acme/support/call/review-3','wandb.annotation.better',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:45.378000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-3','01a29175-7b82-776c-ac07-ffa502275e65',1797736725396002,'01a29175-7b93-70c1-96fd-682c8338216b','weave:///acme/support/call/review-3','wandb.annotation.fixed',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:45.378000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-3','01a29175-7c51-7788-bd58-bdd8c145f269',1797736725599000,'01a29175-7c5f-76d8-9ceb-8875bf7ed3c1','weave:///acme/support/call/review-3','wandb.annotation.good',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.585000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-3','01a29175-7c51-7788-bd58-c35c1048362e',1797736725599001,'01a29175-7c5f-76d8-9ceb-8875bf7ed3c1','weave:///acme/support/call/review-3','wandb.annotation.better',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.585000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-3','01a29175-7c51-7788-bd58-c764aa23c5b7',1797736725599002,'01a29175-7c5f-76d8-9ceb-8875bf7ed3c1','weave:///acme/support/call/review-3','wandb.annotation.fixed',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.585000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-3','01a29175-7c51-7788-bd58-cba0bf5f95bd',1797736725599003,'01a29175-7c5f-76d8-9ceb-8875bf7ed3c1','weave:///acme/support/call/review-3','wandb.annotation.flaws',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.585000','weave:///acme/support/object/flaws:B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":[]}',''),
('acme/support','review-4','01a29175-7cf2-7155-aaef-3dfcc340996f',1797736725768000,'01a29175-7d07-733d-b898-ffe64d66cad3','weave:///acme/support/call/review-4','wandb.note.1',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:45.746000',NULL,NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"note":"Unclear"}',''),
('acme/support','review-4','01a29175-7d8a-771a-84c2-1b78097b0a6f',1797736725923000,'01a29175-7da2-7022-a9f3-f2f9c6eb6cf9','weave:///acme/support/call/review-4','wandb.note.1',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:45.898000',NULL,NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"note":"Unclear"}',''),
('acme/support','review-5','01a29175-7e26-75dc-a455-39e7c8969f79',1797736726071000,'01a29175-7e36-7581-8efd-039bc0d81515','weave:///acme/support/call/review-5','wandb.annotation.good',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:46.054000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":true}',''),
('acme/support','review-5','01a29175-7e26-75dc-a455-3f4397ac356a',1797736726071001,'01a29175-7e36-7581-8efd-039bc0d81515','weave:///acme/support/call/review-5','wandb.annotation.better',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:46.054000','weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"A"}',''),
('acme/support','review-5','01a29175-7e26-75dc-a455-42760e98f5a1',1797736726071002,'01a29175-7e36-7581-8efd-039bc0d81515','weave:///acme/support/call/review-5','wandb.annotation.fixed',NULL,'01a29175-7300-70a5-ad99-1edda7cb6167','2026-12-20 03:18:46.054000','weave:///acme/support/object/fixed:6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"value":"Corrected."}',''),
('acme/support','review-1','60098640-6bcf-547f-ba8c-da00d1a3e7f5',1797736726494001,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/review-1','heddle.ruling',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:46.480000',NULL,NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"scorer_ref":"weave:///acme/support/object/better:tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk","value":"B"}',''),
('acme/support','review-1','16ac3b7d-5da4-524e-a982-f5100a5ab6c9',1797736726609000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/review-1','heddle.ruling',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:46.595000',NULL,NULL,NULL,NULL,'01a29175-76cb-75de-b9fd-38df88c0394c','{}','{"scorer_ref":"weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo","value":false}',''),
('acme/support','review-1','01a29175-8092-7765-b57b-03ec411c42ad',1797736726680000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/review-1','wandb.runnable.judge',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:46.675000',NULL,'weave:///acme/support/op/judge:abc','weave:///acme/support/call/root',NULL,NULL,'{}','{"output":false}',''),
('acme/support','review-2','01a29175-80ac-7500-882d-60df202fcac6',1797736726707000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/review-2','wandb.runnable.judge',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:46.700000',NULL,'weave:///acme/support/op/judge:abc','weave:///acme/support/call/root',NULL,NULL,'{}','{"output":true}',''),
('acme/support','review-3','01a29175-80c7-765c-ae0e-066c004143a4',1797736726734000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/review-3','wandb.runnable.judge',NULL,'01a29175-6edb-7662-b97a-b92a5fba3e60','2026-12-20 03:18:46.727000',NULL,'weave:///acme/support/op/judge:abc','weave:///acme/support/call/root',NULL,NULL,'{}','{"output":true}',''),
('acme/support','fe6b9cd0-7ba5-453c-81b3-03096c975f2c','01a29175-8278-7120-bad1-f4dd30cb53a3',1797736727179000,'01a29175-828a-7201-9230-a434ce65b597','weave:///acme/support/call/fe6b9cd0-7ba5-453c-81b3-03096c975f2c','wandb.annotation.tone',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:47.160000','weave:///acme/support/object/tone:DQPLXhF25ToCgQvtwHaqdr3lD58u5XxVbdmCCi86hmY',NULL,NULL,NULL,'01a29175-810b-74bd-8e68-2cbd8ef727e7','{}','{"value":"Warm"}',''),
('acme/support','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','01a29175-863b-703a-91f8-038de8148c3b',1797736728148000,'01a29175-8652-75a3-9ddb-fc531a9c1c89','weave:///acme/support/call/2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','wandb.annotation.tone',NULL,'imported:rater-1','2026-12-20 03:18:48.123000','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-810b-74bd-8e68-2cbd8ef727e7','{}','{"value":"Warm"}',''),
('acme/support','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','01a29175-86a6-761b-8de9-2f52f6df3adb',1797736728254000,'01a29175-86bd-75f3-915b-1215e95425f2','weave:///acme/support/call/2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','wandb.annotation.tone',NULL,'imported:rater-2','2026-12-20 03:18:48.230000','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-810b-74bd-8e68-2cbd8ef727e7','{}','{"value":"Warm"}',''),
('acme/support','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','01a29175-8714-72b7-8ddf-49ec443558eb',1797736728364000,'01a29175-872c-74b2-8fd2-7092b7fc8ec4','weave:///acme/support/call/614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','wandb.annotation.tone',NULL,'imported:rater-1','2026-12-20 03:18:48.340000','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-810b-74bd-8e68-2cbd8ef727e7','{}','{"value":"Rude"}',''),
('acme/support','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','01a29175-8785-70e5-b39e-72ef1233599d',1797736728475000,'01a29175-879a-7303-be8f-bc883094e352','weave:///acme/support/call/614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','wandb.annotation.tone',NULL,'imported:rater-2','2026-12-20 03:18:48.453000','weave:///acme/support/object/tone:qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',NULL,NULL,NULL,'01a29175-810b-74bd-8e68-2cbd8ef727e7','{}','{"value":"Cold"}',''),
('acme/support','2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','01a29175-87fa-7786-ab33-9cb3e1eceaae',1797736728602000,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/2ee113a5-75c6-4b2f-ba61-f41bfa36b3d5','wandb.runnable.model',NULL,'imported:model','2026-12-20 03:18:48.570000',NULL,'weave:///acme/support/object/model:imported',NULL,NULL,NULL,'{}','{"output":"Warm"}',''),
('acme/support','614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','01a29175-87fb-751b-a915-22d276d14694',1797736728602001,'00000000-0000-0000-0000-000000000000','weave:///acme/support/call/614e57f4-f1cf-4ad4-bdaf-8d15f6da0651','wandb.runnable.model',NULL,'imported:model','2026-12-20 03:18:48.571000',NULL,'weave:///acme/support/object/model:imported',NULL,NULL,NULL,'{}','{"output":"Rude"}',''),
('acme/support','023f3354-4a03-483f-b809-941df7a376c9','01a29175-895f-757b-99ee-8fa801f201fe',1797736728945000,'01a29175-8970-758c-973e-023f874cbdea','weave:///acme/support/call/023f3354-4a03-483f-b809-941df7a376c9','wandb.annotation.good',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:48.927000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-886f-73c4-97fb-b48917aaa890','{}','{"value":true}',''),
('acme/support','244c9679-74e0-4ea8-8794-06de137cd19c','01a29175-8b23-73af-8bd6-d244c7f41449',1797736729393000,'01a29175-8b30-7728-b47f-2b72a9449a78','weave:///acme/support/call/244c9679-74e0-4ea8-8794-06de137cd19c','wandb.annotation.good',NULL,'01a29175-7144-77cc-b559-63402f47cfc0','2026-12-20 03:18:49.379000','weave:///acme/support/object/good:7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',NULL,NULL,NULL,'01a29175-8a3a-70fc-b79b-c3f6946fbfb8','{}','{"value":false}','');
CREATE TABLE heddle_copy
(
    `step` String,
    `fingerprint` String
)
ENGINE = MergeTree
ORDER BY (step)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO heddle_copy VALUES
('begun','[{"id":"acme/support","created_at":"2026-12-20T03:18:37.556Z"}]'),
('projects','emptied'),
('projects','4187d8b1afebc38e476effd0ae8f070bbc4b2fa729314b2d469aca5dc0ca0cf8'),
('calls from 1','c854eede847dfb08c026a14e1a0df1d079edb8167f406aa653b99575d9b27dd9'),
('objects','emptied'),
('objects','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('object_labels','emptied'),
('object_labels','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('accounts','emptied'),
('accounts','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('credentials','emptied'),
('credentials','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('annotation_queues','emptied'),
('annotation_queues','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('annotation_queue_items','emptied'),
('annotation_queue_items','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('annotator_queue_items_progress','emptied'),
('annotator_queue_items_progress','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('feedback','emptied'),
('feedback','e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'),
('finished','');
CREATE TABLE heddle_migrations
(
    `version` UInt32
)
ENGINE = MergeTree
ORDER BY (version)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO heddle_migrations VALUES
(1);
CREATE TABLE object_labels
(
    `project_id` String,
    `object_id` String,
    `kind` String,
    `name` String,
    `digest` String
)
ENGINE = ReplacingMergeTree
ORDER BY (project_id, object_id, kind, name, if(kind = 'tag', digest, ''))
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO object_labels VALUES
('acme/support','prompt','tag','short','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U'),
('acme/support','prompt','tag','needs review','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U'),
('acme/support','prompt','alias','live','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U');
CREATE TABLE objects
(
    `project_id` String,
    `object_id` String,
    `digest` String,
    `version_index` UInt32,
    `is_latest` UInt8,
    `kind` LowCardinality(String),
    `base_object_class` Nullable(String),
    `leaf_object_class` Nullable(String),
    `wb_user_id` Nullable(String),
    `seq` UInt64,
    `created_at` DateTime64(3, 'UTC'),
    `deleted_at` Nullable(DateTime64(3, 'UTC')),
    `val` String CODEC(ZSTD(1))
)
ENGINE = MergeTree
ORDER BY (project_id, object_id, digest)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 256;
INSERT INTO objects VALUES
('acme/support','prompt','iNpSwusXOsoR6HRCcvo1N5mVy2UPtKiXYvWsq3i0o7U',0,0,'object',NULL,NULL,'local',1797736720661000,'2026-12-20 03:18:40.650',NULL,'{"text":"First","big":203948571029384757}'),
('acme/support','prompt','iYTPXnXYlYPU7JLGGLXgfpr6O8Lrd8Do4cNfUzh7S7Q',1,0,'object',NULL,NULL,'local',1797736720716000,'2026-12-20 03:18:40.702','2026-12-20 03:18:41.055','{"text":"Second","big":203948571029384757}'),
('acme/support','prompt','KOLuV27WOHZ8jfb738Olkg7YJiOXhLZgovA8wBA9G7Y',2,1,'object',NULL,NULL,'local',1797736720816000,'2026-12-20 03:18:40.800',NULL,'{"text":"Third","big":203948571029384757}'),
('acme/support','helpful','G4FEd9ZhYYYEcHY8Yu5JAuYUpUPn36NhGeaT1KBMiWw',0,1,'object','AnnotationSpec','AnnotationSpec','local',1797736721203000,'2026-12-20 03:18:41.192',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"helpful","description":null,"field_schema":{"type":"boolean"},"unique_among_creators":false,"op_scope":null}'),
('acme/support','good','7XsbFJji1bZck72cqZqYDux3QXXWNMiYPFsJY83auCo',0,1,'object','AnnotationSpec','AnnotationSpec','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736724015000,'2026-12-20 03:18:44.004',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"good","description":null,"field_schema":{"type":"boolean"},"unique_among_creators":false,"op_scope":null}'),
('acme/support','better','tH8zegeU1tTgd8BpqIjfzeWQDsovh0wOddgycO9srHk',0,1,'object','AnnotationSpec','AnnotationSpec','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736724042000,'2026-12-20 03:18:44.038',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"better","description":null,"field_schema":{"type":"string","enum":["A","B","Tie"]},"unique_among_creators":false,"op_scope":null}'),
('acme/support','fixed','6YaaYKBjib0vj2rk82hvNfYogTXd1ovtx30gnnWfBaE',0,1,'object','AnnotationSpec','AnnotationSpec','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736724080000,'2026-12-20 03:18:44.073',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"fixed","description":null,"field_schema":{"type":"string","x-corrects":"output"},"unique_among_creators":false,"op_scope":null}'),
('acme/support','stars','tWmcQXX2L9csIQwWC9WejYceVm6JcHzzqKQMdSA4Swc',0,1,'object','AnnotationSpec','AnnotationSpec','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736724115000,'2026-12-20 03:18:44.108',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"stars","description":null,"field_schema":{"type":"integer","minimum":0,"maximum":5},"unique_among_creators":false,"op_scope":null}'),
('acme/support','flaws','B2QU59LeY5icWFvGnX9dDN9TgzauYGsYfz0kIsyvQMQ',0,1,'object','AnnotationSpec','AnnotationSpec','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736724146000,'2026-12-20 03:18:44.137',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"flaws","description":null,"field_schema":{"type":"array","items":{"enum":["Long","Rude"]},"uniqueItems":true},"unique_among_creators":false,"op_scope":null}'),
('acme/support','tone','DQPLXhF25ToCgQvtwHaqdr3lD58u5XxVbdmCCi86hmY',0,0,'object','AnnotationSpec','AnnotationSpec','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736726767000,'2026-12-20 03:18:46.759',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"tone","description":null,"field_schema":{"enum":["Warm","Cold"]},"unique_among_creators":false,"op_scope":null}'),
('acme/support','tone','qITtqREJt1NOw3JNk2fC6XeIKKzPKjAMmstWTmd09xQ',1,1,'object','AnnotationSpec','AnnotationSpec','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736726971000,'2026-12-20 03:18:46.963',NULL,'{"_type":"AnnotationSpec","_class_name":"AnnotationSpec","_bases":["BaseObject","BaseModel"],"name":"tone","description":null,"field_schema":{"enum":["Warm","Cold","Rude"]},"unique_among_creators":false,"op_scope":null}'),
('acme/support','review_final','EXvJh1FxMwEXNELn3vZJA45PPWQ64AxOdY9akQrZ2v8',0,1,'object','Dataset','Dataset','01a29175-6edb-7662-b97a-b92a5fba3e60',1797736729703000,'2026-12-20 03:18:49.693',NULL,'{"_type":"Dataset","name":"review_final","description":"The final values of the queue \\"Review\\"","rows":"weave:///acme/support/table/520b8fde7c5c8351ad19e318e56cc0394629a138f8ae58b64931e67d6c20d631","_class_name":"Dataset","_bases":["Object","BaseModel"]}');
CREATE TABLE projects
(
    `id` String,
    `created_at` DateTime64(3, 'UTC')
)
ENGINE = MergeTree
ORDER BY (id)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
INSERT INTO projects VALUES
('acme/support','2026-12-20 03:18:37.556'),
('acme/support','2026-12-20 03:18:40.437'),
('acme/support-other','2026-12-20 03:18:41.475');
CREATE TABLE staged_calls
(
    `project_id` LowCardinality(String),
    `id` String,
    `trace_id` SimpleAggregateFunction(any, Nullable(String)),
    `parent_id` SimpleAggregateFunction(any, Nullable(String)),
    `op_name` SimpleAggregateFunction(any, Nullable(String)),
    `display_name` SimpleAggregateFunction(anyLast, Nullable(String)),
    `thread_id` SimpleAggregateFunction(any, Nullable(String)),
    `turn_id` SimpleAggregateFunction(any, Nullable(String)),
    `started_at` SimpleAggregateFunction(any, Nullable(DateTime64(6, 'UTC'))),
    `ended_at` SimpleAggregateFunction(any, Nullable(DateTime64(6, 'UTC'))),
    `deleted_at` SimpleAggregateFunction(any, Nullable(DateTime64(3, 'UTC'))),
    `wb_user_id` SimpleAggregateFunction(any, Nullable(String)),
    `wb_run_id` SimpleAggregateFunction(any, Nullable(String)),
    `wb_run_step` SimpleAggregateFunction(any, Nullable(Int64)),
    `wb_run_step_end` SimpleAggregateFunction(any, Nullable(Int64)),
    `exception` SimpleAggregateFunction(any, Nullable(String)),
    `inputs` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `attributes` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `output` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `summary` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `otel_dump` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `verbatim_start` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `verbatim_end` SimpleAggregateFunction(max, String) CODEC(ZSTD(1)),
    `batch_id` String,
    `line` UInt64,
    `staged_at` DateTime DEFAULT now()
)
ENGINE = MergeTree
PARTITION BY batch_id
ORDER BY (id, line)
TTL staged_at + toIntervalDay(7)
SETTINGS enable_block_number_column = 1, enable_block_offset_column = 1, fsync_after_insert = 1, fsync_part_directory = 1, non_replicated_deduplication_window = 10000, index_granularity = 8192;
