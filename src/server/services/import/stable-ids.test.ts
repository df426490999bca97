import { expect, test } from 'vitest';
import { importer } from '../../testing/importer.ts';

// The first release gave these ids. If one changes, importing an old file again would add its calls twice.
test.for([
  ['plain rows', '{"prompt":"Hi","reply":"Yo","score":1.0}\n', '5a6ae726-2b24-4a6b-8b9f-219f8657c6f0'],
  ['a table', 'id,question,answer\n7,Why?,2026-01-31\n', 'ea8629ae-4df7-4b08-88c1-d6d006c32d6f'],
  [
    'a list with fields beside it',
    '{"version":2,"meta":{"by":"script"},"data":[{"prompt":"Hi","reply":"Yo","version":3}]}',
    '032398c6-8d32-43e0-974d-94c6e7bbc26c',
  ],
  ["pandas' columns", '{"prompt":{"4":"Hi"},"reply":{"4":"Yo"}}', '5c442116-74ac-42cb-ba29-5eae4271a794'],
  [
    'one request',
    '{"messages":[{"role":"user","content":"Hi"}],"tools":[{"name":"a"},{"name":"b"}]}',
    'cd82bbf6-25aa-44db-b6f5-6cfb65697c41',
  ],
  [
    'one call with documents',
    '{"query":"Why?","results":[{"text":"One"},{"text":"Two"}]}',
    '16e96f20-171f-4fa4-a363-c2d24fc63f42',
  ],
  [
    'nested sides',
    '{"request":{"prompt":"Hi"},"response":{"text":"Yo"},"extra":{"prompt":"No"}}',
    '5967ae00-af5f-4f22-922f-1a534dca612f',
  ],
  ['numeric keys', '{"prompt":"Rank","reply":{"ranks":{"30":"a","10":"b"}}}', 'ef247303-e1a7-4bed-9c84-81c523c5436b'],
])('the call of %s keeps its id', async ([, content, id]) => {
  const { load, calls } = await importer();
  await load(content);
  expect(await calls()).toMatchObject([{ id }]);
});
