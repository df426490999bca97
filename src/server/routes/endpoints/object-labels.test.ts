import { expect, test } from 'vitest';
import { Client } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

async function save(api: Client, object_id: string, val: string): Promise<string> {
  return (await api.post('/obj/create', { obj: { project_id: api.projectId, object_id, val } })).digest;
}

/** Two versions of `prompt`, and `other`, whose one version has the digest of the first. */
async function labelled() {
  const { api } = await testServer();
  const [a, b] = [await save(api, 'prompt', 'a'), await save(api, 'prompt', 'b')];
  await save(api, 'other', 'a');
  await api.put('/objs/prompt/versions/v0/tags', { tags: ['short', 'needs review', 'short'] });
  await api.put(`/objs/prompt/versions/${b}/tags`, { tags: ['short'] });
  await api.put('/objs/prompt/aliases', { digest: a, aliases: ['live'] });
  const found = async (filter?: object) =>
    (await api.post('/objs/query', { filter, include_tags_and_aliases: true })).objs.map((obj) => [
      `${obj.object_id}:${obj.val}`,
      obj.tags,
      obj.aliases,
    ]);
  return { api, a, b, found };
}

test('versions are listed with their labels, and filtered by them', async () => {
  const { api, found } = await labelled();
  const all = [
    ['prompt:a', ['needs review', 'short'], ['live']],
    ['prompt:b', ['short'], ['latest']],
    ['other:a', [], ['latest']],
  ];
  expect(await found()).toEqual(all);
  expect(await found({ tags: ['short', 'unknown'] })).toEqual(all.slice(0, 2));
  expect(await found({ tags: ['live'] })).toEqual([]);
  expect(await found({ aliases: ['live'] })).toEqual([all[0]]);
  expect(await found({ aliases: ['latest'], tags: ['short'] })).toEqual([all[1]]);
  expect((await api.post('/objs/query')).objs[0]).not.toHaveProperty('tags');
  await api.post('/objs/prompt/versions/live/tags/remove', { tags: ['short', 'unknown'] });
  expect(await found({ tags: ['short'] })).toEqual([all[1]]);
  expect(await api.get('/tags')).toEqual({ tags: ['needs review', 'short'] });
  expect(await new Client(api.fetch, 'acme/other').get('/tags')).toEqual({ tags: [] });
});

test('an alias names one version of its own object, until it is moved or removed', async () => {
  const { api, b } = await labelled();
  const read = async (object_id: string) => {
    const { status, body } = await api.send('POST', '/obj/read', { object_id, digest: 'live' });
    return body.obj?.val ?? status;
  };
  expect([await read('prompt'), await read('other')]).toEqual(['a', 404]);
  await api.put('/objs/other/aliases', { digest: 'latest', aliases: ['live'] });
  await api.put('/objs/prompt/aliases', { digest: b, aliases: ['live'] });
  expect([await read('prompt'), await read('other')]).toEqual(['b', 'a']);
  expect(await api.get('/aliases')).toEqual({ aliases: ['live'] });
  await api.post('/objs/prompt/aliases/remove', { aliases: ['live'] });
  expect([await read('prompt'), await read('other')]).toEqual([404, 'a']);
});

test('a deleted version is reported by digest, takes no label, and comes back without its own', async () => {
  const { api, a, found } = await labelled();
  expect(await api.post('/obj/delete', { object_id: 'prompt', digests: ['live', 'v0'] })).toEqual({
    num_deleted: 1,
    deleted_versions: [{ digest: a, base_object_class: null, leaf_object_class: null }],
  });
  expect((await api.send('PUT', `/objs/prompt/versions/${a}/tags`, { tags: ['late'] })).status).toBe(404);
  await save(api, 'prompt', 'a');
  expect((await found())[0]).toEqual(['prompt:a', [], ['latest']]);
});

test('a queue keeps the version that an alias named when it was saved', async () => {
  const { api } = await testServer();
  const first = await api.createScorer('good', { type: 'boolean' });
  await api.createScorer('good', { type: 'integer' });
  await api.put('/objs/good/aliases', { digest: 'v0', aliases: ['live'] });
  const { id } = await api.post('/annotation_queues', { name: 'a', scorer_refs: [first.replace(/\w+$/, 'live')] });
  await api.put('/objs/good/aliases', { digest: 'v1', aliases: ['live'] });
  expect((await api.get(`/annotation_queues/${id}`)).queue.scorer_refs).toEqual([first]);
});

test('an alias that a ref could mistake for something else is refused', async () => {
  const { api, a, b } = await labelled();
  for (const alias of ['latest', 'v7', '*', a, 'a/b', 'a:b', '', 'a\nb']) {
    const { status, body } = await api.send('PUT', '/objs/prompt/aliases', { digest: b, aliases: ['fine', alias] });
    expect([status, body.reason]).toEqual([422, expect.stringMatching(/an alias/i)]);
  }
  expect(await api.get('/aliases')).toEqual({ aliases: ['live'] });
});
