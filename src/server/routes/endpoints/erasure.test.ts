import { expect, test } from 'vitest';
import { callRef, objectRef, tableRef } from '../../../domain/refs.ts';
import { type Client, PROJECT } from '../../testing/client.ts';
import { datasetRows } from '../../testing/dataset-rows.ts';
import { importer, jsonl } from '../../testing/importer.ts';
import { findStoredText } from '../../testing/stored-text.ts';
import { testServer } from '../../testing/test-server.ts';

const SECRET = 'Secret-7f3a';

const image = (digest: string) => ({ _type: 'CustomWeaveType', files: { 'image.png': digest } });

async function saveObject(api: Client, object_id: string, val: object) {
  return (await api.post('/obj/create', { obj: { project_id: api.projectId, object_id, val } })).digest as string;
}

async function readStats(api: Client, queueId: string) {
  return (await api.post('/annotation_queues/stats', { queue_ids: [queueId] })).stats[0];
}

async function readFileStatus(api: Client, digest: string) {
  return (await api.send('POST', '/file/content', { digest })).status;
}

/** The call `a` has the secret in every place that can hold it. The call `b` has none, and shares a file with it. */
async function seedSecrets(api: Client) {
  const [own, shared, wrapped] = [
    await api.saveFile(`${SECRET} in a file`),
    await api.saveFile('A logo'),
    await api.saveFile(`${SECRET} in a wrapped file`),
  ];
  const content = objectRef(api.projectId, 'Content', await saveObject(api, 'Content', image(wrapped)));
  const a = {
    id: 'a',
    display_name: `${SECRET} name`,
    inputs: { question: `${SECRET} `.repeat(2000), pictures: [image(own), image(shared), content], big: 2 ** 70 },
    output: `${SECRET} output`,
    attributes: { user: SECRET },
    summary: { note: SECRET },
    exception: `${SECRET} error`,
    otel_dump: { text: SECRET },
  };
  const queue = await api.seedQueue({
    calls: [{ id: 'b', inputs: { logo: image(shared) }, output: 'Harmless' }, a],
    scorers: { fixed: { type: 'string', 'x-corrects': 'output' } },
  });
  await api.logCalls([
    { id: 'child', parent_id: 'a', output: `${SECRET} child` },
    { id: 'judge', inputs: { output: a.output } },
  ]);
  const [kept, item] = queue.itemIds as [string, string];
  await api.complete(queue, kept, { fixed: 'Kept' });
  await api.complete(queue, item, { fixed: `${SECRET} first` }, { note: `${SECRET} old note` });
  await api.complete(queue, item, { fixed: `${SECRET} second` }, { note: `${SECRET} note` });
  await api.post(`${queue.path}/dataset`, { name: 'old' });
  await api.post('/obj/delete', { object_id: 'old' });
  for (const value of [`${SECRET} old ruling`, `${SECRET} ruling`])
    await api.put(`${queue.path}/items/${item}/rulings`, { values: { [queue.refs.fixed!]: value } });
  await api.post('/feedback/create', {
    weave_ref: callRef(api.projectId, 'a'),
    feedback_type: 'wandb.runnable.judge',
    runnable_ref: objectRef(api.projectId, 'judge', 'abc'),
    call_ref: callRef(api.projectId, 'judge'),
    payload: { output: `${SECRET} verdict` },
  });
  const dataset = (await api.post(`${queue.path}/dataset`, { name: 'gold' })).ref;
  return { queue, item, dataset, own, shared, wrapped };
}

test('a deleted call leaves the store and its queue, and an import brings both back with the answers', async () => {
  const { api, load, calls, location } = await importer();
  const file = jsonl([SECRET, `${SECRET} 2`, `${SECRET} 3`, 'Other'].map((prompt) => ({ prompt, response: 'Yes' })));
  await load(file);
  const ids = (await calls()).map((call) => call.id);
  const queue = await api.seedQueue({ calls: [] });
  await api.post(`${queue.path}/items`, { call_ids: ids, display_fields: [] });
  const listItems = async () => (await api.post(`${queue.path}/items/query`)).items.map((item) => item.id);
  const [answered, claimed, removed, other] = await listItems();
  await api.complete(queue, answered, { good: true });
  await api.post(`${queue.path}/claims`, { count: 1 });
  await api.post(`${queue.path}/items/remove`, { item_ids: [removed] });
  expect(await findStoredText(location, SECRET)).not.toEqual([]);

  await api.post('/calls/delete', { call_ids: ids.slice(0, 3) });
  await api.logCalls([{ id: ids[0], inputs: { SECRET }, output: SECRET }]);
  await api.post('/call/update', { call_id: ids[0], display_name: SECRET });
  expect(await findStoredText(location, SECRET)).toEqual([]);
  await api.post(`${queue.path}/items/restore`, { item_ids: [answered, removed] });
  const { claims } = await api.post(`${queue.path}/claims`, { count: 5, reclaim: [claimed] });
  expect(claims.map(({ item }) => item.id)).toEqual([other]);
  expect(await api.complete(queue, claimed, { good: false })).toMatchObject({ counted: false });
  expect(await readStats(api, queue.id)).toMatchObject({ total_items: 1, done_items: 0 });
  expect(await api.get(`${queue.path}/export`)).toMatchObject([
    { answers: { good: true }, counted: true, inputs: null },
    { answers: { good: false }, counted: false, inputs: null },
  ]);

  await expect(load(`${file}\n{broken`)).rejects.toThrow();
  expect(await calls()).toHaveLength(1);
  expect(await load(file)).toMatchObject({ added: 3, duplicates: 1 });
  expect(await listItems()).toEqual([answered, claimed, other]);
  expect(await readStats(api, queue.id)).toMatchObject({ total_items: 3, done_items: 1 });
  expect((await api.get(`${queue.path}/export`))[0]).toMatchObject({ counted: true, inputs: { prompt: SECRET } });
});

test.for(['at once', 'after a delete'])('an erase %s leaves no copy, and late work brings none back', async (when) => {
  const { api, location } = await testServer();
  const { queue, item, dataset, own, shared, wrapped } = await seedSecrets(api);
  if (when === 'after a delete') await api.post('/calls/delete', { call_ids: ['a'] });
  const request = { call_ids: ['a', 'unknown'] };
  const preview = await api.post('/calls/erase', { ...request, dry_run: true });
  expect(await datasetRows(api, dataset)).toHaveLength(2);
  expect(await findStoredText(location, SECRET)).not.toEqual([]);

  const report = await api.post('/calls/erase', request);
  expect(report).toEqual({ ...preview, wiped: true });
  expect(report.removed).toEqual({
    calls: 3,
    items: 1,
    answers: 1,
    notes: 1,
    rulings: 1,
    scores: 1,
    other_feedback: 0,
    submissions: 2,
    files: 2,
    dataset_rows: 2,
  });
  expect(report.remaining).toMatchObject([{ kind: 'file', id: shared }]);

  await expect(api.complete(queue, item, { fixed: SECRET })).rejects.toThrow('no item');
  const ruling = { values: { [queue.refs.fixed!]: SECRET } };
  await expect(api.put(`${queue.path}/items/${item}/rulings`, ruling)).rejects.toThrow('no item');
  const note = { weave_ref: callRef(PROJECT, 'a'), feedback_type: 'wandb.note.1', payload: { note: SECRET } };
  await expect(api.post('/feedback/create', note)).rejects.toThrow('erased');
  await api.logCalls([{ id: 'child', output: SECRET }]);
  expect(await findStoredText(location, SECRET)).toEqual([]);

  expect(await Promise.all([own, wrapped, shared].map((file) => readFileStatus(api, file)))).toEqual([404, 404, 200]);
  expect(await datasetRows(api, dataset)).toMatchObject([{ call_id: 'b' }]);
  expect(await api.get(`${queue.path}/export`)).toMatchObject([{ call_id: 'b', answers: { fixed: 'Kept' } }]);
  expect(await api.post(`${queue.path}/claims`)).toMatchObject({ total_items: 1, done_items: 1, completed_by_me: 1 });
  const again = await api.post(`${queue.path}/items`, { call_ids: await api.logCalls(1), display_fields: [] });
  expect(again).toMatchObject({ added_count: 1 });
  expect(Object.values((await api.post('/calls/erase', request)).removed).slice(1)).toEqual(Array(9).fill(0));
});

test('an erased call can be imported and answered anew, but work on its old item stays refused', async () => {
  const { api, load, calls } = await importer();
  const queue = await api.seedQueue({ calls: [] });
  const importAndAnswer = async (good: boolean) => {
    await load(jsonl([{ prompt: 'Why?', response: 'Because.' }]));
    await api.post(`${queue.path}/items`, { call_ids: (await calls()).map((call) => call.id), display_fields: [] });
    const { item } = (await api.post(`${queue.path}/claims`)).claims[0];
    await api.complete(queue, item.id, { good });
    return item;
  };
  const old = await importAndAnswer(true);
  await api.post('/calls/erase', { call_ids: [old.call_id] });
  await importAndAnswer(false);
  await expect(api.complete(queue, old.id, { good: true })).rejects.toThrow('no item');
  expect(await api.get(`${queue.path}/export`)).toMatchObject([{ answers: { good: false }, counted: true }]);
});

test('an erase names the copies that it leaves, but not a text that many calls share', async () => {
  const { api } = await testServer();
  const [system, question] = ['You are a helpful assistant.', 'Is "12 Elm Street, Leeds" my address?'];
  const { digest } = await api.post('/table/create', { table: { project_id: PROJECT, rows: [{ question }] } });
  const version = await saveObject(api, 'exam', { rows: tableRef(PROJECT, digest) });
  await api.logCalls([
    { id: 'parent', inputs: { question } },
    { id: 'a', parent_id: 'parent', inputs: { system, question } },
    ...Array.from({ length: 12 }, () => ({ inputs: { system } })),
  ]);
  // A score whose own call encloses the scored one does not take that call with it.
  await api.post('/feedback/create', {
    weave_ref: callRef(PROJECT, 'a'),
    feedback_type: 'wandb.runnable.judge',
    runnable_ref: objectRef(PROJECT, 'judge', 'abc'),
    call_ref: callRef(PROJECT, 'parent'),
    payload: { output: 1 },
  });
  expect(await api.post('/calls/erase', { call_ids: ['a'] })).toMatchObject({
    removed: { calls: 1, scores: 1 },
    remaining: [
      { kind: 'object', id: `exam:${version}` },
      { kind: 'call', id: 'parent' },
    ],
  });
  expect((await api.post('/calls/erase', { call_ids: [] })).removed.calls).toBe(0);
});

test('a deleted project leaves nothing, spares the others, and its name can be used again', async () => {
  const { api: solo, signUp, location } = await testServer();
  const sample = await solo.post('/projects/sample');
  const { queue } = await seedSecrets(solo);
  await solo.put(queue.path, { description: SECRET });
  await solo.post('/calls/delete', { call_ids: ['b'] });
  const [admin, ann] = [await signUp('Boss', 'admin'), await signUp('Ann', 'annotator')];
  const invitation = await admin.post('/team/invitations', { role: 'annotator' });
  const listProjects = async (api: Client) => (await api.post('/projects/query')).projects.map((one) => one.project_id);

  expect(await admin.post('/projects/delete')).toEqual({ wiped: true });
  expect(await findStoredText(location, SECRET)).toEqual([]);
  if ('dataDir' in location) {
    for (const name of [PROJECT, queue.id]) expect(await findStoredText(location, name)).toEqual([]);
  }
  expect([await listProjects(admin), await listProjects(ann)]).toEqual([[sample.project_id], []]);
  const token = invitation.path.split('#')[1];
  expect((await solo.send('POST', '/links/read', { token })).status).not.toBe(200);
  expect((await admin.send('POST', '/projects/delete')).status).toBe(404);
  const { count } = await admin.post('/calls/query_stats', sample);
  expect(count).toBeGreaterThan(0);

  const fresh = await seedSecrets(admin);
  expect(await admin.get(`${fresh.queue.path}/export`)).toHaveLength(2);
  await admin.post('/projects/delete', sample);
  await admin.post('/projects/sample');
  const claimed = await admin.post(`/annotation_queues/${sample.queue_id}/claims`, sample);
  expect(claimed).toMatchObject({ total_items: count, claims: expect.arrayContaining([expect.anything()]) });
  expect(await listProjects(admin)).toEqual([PROJECT, sample.project_id]);
});
