import { expect, test } from 'vitest';
import { importer, jsonl } from '../../testing/importer.ts';
import { readTurns } from '../../testing/read-call.ts';

const body = (text: string) => ({ model: 'small', messages: [{ role: 'user', content: text }] });
const openAi = {
  request: (custom_id: string, text: string) => ({
    custom_id,
    method: 'POST',
    url: '/v1/chat/completions',
    body: body(text),
  }),
  result: (custom_id: string, content: string) => ({
    ...{ id: 'r', custom_id, error: null },
    response: { status_code: 200, body: { choices: [{ index: 0, message: { role: 'assistant', content } }] } },
  }),
  failure: (custom_id: string) => ({
    ...{ custom_id, error: null },
    response: { status_code: 400, body: { error: { code: 'too_long', message: 'Shorten it.' } } },
  }),
};
const anthropic = {
  request: (custom_id: string, text: string) => ({ custom_id, params: body(text) }),
  result: (custom_id: string, text: string) => ({
    custom_id,
    result: { type: 'succeeded', message: { type: 'message', role: 'assistant', content: [{ type: 'text', text }] } },
  }),
  failure: (custom_id: string) => ({
    custom_id,
    result: { type: 'errored', error: { type: 'error', error: { type: 'too_long', message: 'Shorten it.' } } },
  }),
};
const describeCalls = (calls) =>
  calls.map((call) => [...readTurns(call), call.exception ?? []].flat().join(' ')).sort();

test.each([openAi, anthropic])('requests and results join in any order: %#', async ({ request, result, failure }) => {
  const { load, calls } = await importer();
  const requests = jsonl([request('1', 'Why?'), request('2', 'How?')]);
  const results = jsonl([failure('2'), result('1', 'So.')]);
  const orders = [[requests, results], [results, requests], [`${results}\n${requests}`]];
  for (const [at, files] of orders.entries()) {
    const project_id = `acme/order${at}`;
    for (const file of files) await load(file, { project_id });
    for (const file of [requests, results])
      expect(await load(file, { project_id })).toMatchObject({ added: 0, duplicates: 2 });
    expect(describeCalls(await calls(project_id))).toEqual([
      'user: How? too_long: Shorten it.',
      'user: Why? > assistant: So.',
    ]);
  }
});

test('batches that use the same custom_id stay apart, and a doubtful result is joined to none', async () => {
  const { load, calls } = await importer();
  const { request, result } = openAi;
  const add = (line) => load(jsonl([line]));
  for (const line of [request('1', 'A?'), result('1', 'A.'), result('1', 'B.')]) await add(line);
  expect(await add(request('1', 'B?'))).toMatchObject({ added: 0, joined: 1 });
  for (const text of ['C?', 'D?']) await add(request('1', text));
  expect(await add(result('1', 'D.'))).toMatchObject({ added: 1, partly_read: { count: 1 } });
  expect(describeCalls(await calls())).toEqual([
    '> assistant: D.',
    'user: A? > assistant: A.',
    'user: B? > assistant: B.',
    'user: C?',
    'user: D?',
  ]);
});

test('results that are in a queue keep their items when the requests arrive', async () => {
  const { load, calls, api } = await importer();
  await load(jsonl([anthropic.result('1', 'So.')]));
  const [{ id }] = await calls();
  const queue = await api.seedQueue({ calls: 1 });
  await api.post(`${queue.path}/items`, { call_ids: [id], display_fields: ['inputs', 'output'] });
  await load(jsonl([anthropic.request('1', 'Why?')]));
  const { items } = await api.post(`${queue.path}/items/query`, {});
  expect(items.map((item) => item.call_id)).toContain(id);
});

test('a request with a reply added to it is a row of a table, so the reply is not lost', async () => {
  const { load, calls } = await importer();
  for (const column of ['response', 'completion'])
    expect(await load(jsonl([{ ...openAi.request('1', 'Why?'), [column]: `A ${column}.` }]))).toMatchObject({
      source: 'table',
    });
  expect((await calls()).map((call) => call.output).sort()).toEqual(['A completion.', 'A response.']);
});
