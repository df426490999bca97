// The requests that read everything in a pinned store.
import { PROJECT, type SeededQueue } from '../../src/server/testing/client.ts';
import type { Read } from './reads.ts';
import { ref } from './seed-content.ts';
import type { Clients, Person } from './seed-queues.ts';
import type { Seeded } from './seed-store.ts';

const JUDGE = 'feedback.[wandb.runnable.judge].payload.output';

function asking(method: string) {
  return (path: string, fields: object = {}, person: Person = 'manager'): Read => ({ person, method, path, fields });
}
const [get, post] = [asking('GET'), asking('POST')];

function queueReads({ path, itemIds }: SeededQueue): Read[] {
  return [
    ...['', '/scorers', '/facets', '/activity', '/agreement', '/disputes', '/results'].map((tail) => get(path + tail)),
    get(`${path}/rubric`),
    get(`${path}/results`, { counting: 'finals' }),
    post(`${path}/items/query`, { include_position: true }),
    post(`${path}/items/grid`),
    post(`${path}/results/items`, { selection: { kind: 'unresolved' } }),
    ...itemIds.map((id) => get(`${path}/items/${id}`)),
    ...['answers', 'final'].flatMap((rows) =>
      ['jsonl', 'csv'].map((format) => get(`${path}/export`, { rows, format })),
    ),
    get(`${path}/items/${itemIds[0]}`, {}, 'annotator-1'),
    post(`${path}/history`, {}, 'annotator-1'),
    post(`${path}/history`, {}, 'annotator-2'),
  ];
}

export async function listReads({ manager }: Clients, seeded: Seeded): Promise<Read[]> {
  const { review, imported, file, dataset } = seeded;
  const { vals } = await manager.post('/refs/read_batch', { refs: [dataset] });
  const tables = [seeded.table, vals[0].rows.split('/').at(-1)];
  const other = { project_id: `${PROJECT}-other` };
  return [
    ...(['admin', 'manager', 'annotator-1'] as const).flatMap((person) => [
      get('/session', {}, person),
      get('/account/keys', {}, person),
      post('/projects/query', {}, person),
    ]),
    get('/team', {}, 'admin'),
    post('/links/read', { token: seeded.invitation }),

    post('/calls/stream_query'),
    post('/calls/query', other, 'admin'),
    post('/calls/query', { filter: { trace_ids: ['trace'] }, include_feedback: true, include_usernames: true }),
    ...['query_stats', 'grid', 'ops', 'paths', 'scores'].map((tail) => post(`/calls/${tail}`)),
    post('/calls/query_stats', { search: '你好' }),
    ...['root', 'running', 'deleted'].map((id) => post('/call/read', { id })),
    post('/call/read', { id: review.callIds[0] }, 'annotator-1'),
    ...['jsonl', 'csv'].map((format) => get('/calls/export', { format })),
    post('/feedback/query'),
    post('/feedback/query', { fields: ['id'] }, 'annotator-1'),
    post('/call/feedback', { call_id: review.callIds[0] }),

    post('/objs/query', { include_tags_and_aliases: true }),
    ...['live', 'latest', 'v1'].map((digest) => post('/obj/read', { object_id: 'prompt', digest })),
    post('/refs/read_batch', { refs: [dataset, ref('object/prompt:v0')] }),
    get('/tags'),
    get('/aliases'),
    ...tables.flatMap((digest) => [post('/table/query', { digest }), post('/table/query_stats', { digest })]),
    post('/table/query_stats_batch', { digests: tables }),
    post('/file/content', { digest: file }),
    post('/files/content', { digest: file }),
    get('/file/media', { digest: file }),

    post('/annotation_queues/query'),
    post('/annotation_queues/stats', { queue_ids: [review.id, imported.id] }),
    get(seeded.deleted.path),
    ...[review, imported].flatMap(queueReads),
    post(`${review.path}/results/judge`, { scorer_ref: review.refs.good, path: JUDGE }),
    ...['chat', 'preference'].flatMap((rows) => [
      get(`${review.path}/export`, { rows }),
      get(`${review.path}/export/preview`, { rows }),
    ]),
  ];
}
