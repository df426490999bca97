import { expect, test } from 'vitest';
import { objectRef } from '../../../domain/refs.ts';
import { PROJECT } from '../../testing/client.ts';
import { testServer } from '../../testing/test-server.ts';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';

test('a ref to Weave’s Content is exported as an image, and other files leave their item out', async () => {
  const { api } = await testServer();
  const saveContent = async (object_id: string, bytes: Buffer | string) => {
    const files = { content: await api.saveFile(bytes), 'metadata.json': await api.saveFile('{}') };
    const val = {
      _type: 'CustomWeaveType',
      weave_type: { type: 'weave.type_wrappers.Content.content.Content' },
      files,
    };
    const { digest } = await api.post('/obj/create', { obj: { project_id: PROJECT, object_id, val } });
    return objectRef(PROJECT, object_id, digest);
  };
  const [photo, bill] = [await saveContent('photo', Buffer.from(PIXEL, 'base64')), await saveContent('bill', '%PDF')];
  const image = (url: string) => ({ type: 'image_url', image_url: { url } });
  const blocks = [
    image(photo),
    { type: 'image', source: { type: 'base64', media_type: 'image/png', data: photo } },
    { type: 'document', source: { type: 'base64', data: bill } },
    image(objectRef(PROJECT, 'gone', 'latest')),
  ];
  const queue = await api.seedQueue({
    calls: blocks.map((block) => ({ inputs: { messages: [{ role: 'user', content: [block] }] }, output: 'A cat.' })),
    scorers: { fixed: { type: 'string', 'x-corrects': true } },
  });
  for (const id of queue.itemIds) await api.complete(queue, id, { fixed: 'A dot.' });

  const messages = [
    { role: 'user', content: [image(`data:image/png;base64,${PIXEL}`)] },
    { role: 'assistant', content: 'A dot.' },
  ];
  expect(await api.get(`${queue.path}/export`, { rows: 'chat' })).toEqual([{ messages }, { messages }]);
  const { left_out } = await api.get(`${queue.path}/export/preview`, { rows: 'chat' });
  expect(left_out.map(({ reason }) => reason)).toEqual(['media', 'ref']);
});
