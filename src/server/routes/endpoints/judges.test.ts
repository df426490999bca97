import { expect, test } from 'vitest';
import { getLabelSet } from '../../../domain/judges/label-sets.ts';
import { isSuggestionWithheld } from '../../../domain/judges/suggestions.ts';
import { jobServer, MODEL_KEY, PATIENT } from '../../testing/job-server.ts';
import { completion, NEVER, readPrompt } from '../../testing/stand-in-server.ts';
import { testServer } from '../../testing/test-server.ts';

const SCORES = 'feedback.[wandb.runnable.checker].payload.output.value';
const FINE = completion({ reason: 'It is fine.', value: true });

function numbered(count: number) {
  return Array.from({ length: count }, (_, at) => ({
    id: `call-${at + 1}`,
    inputs: { question: `Question ${at + 1}`, hidden: 'Not shown' },
    output: 'An answer',
  }));
}

async function setUp(calls: number, env?: Record<string, string>) {
  const server = await jobServer(env);
  const { api } = server;
  const queue = await api.seedQueue({
    calls: numbered(calls),
    display_fields: ['inputs.question', 'output'],
    description: 'Be strict.',
  });
  const readScores = async () =>
    (await api.post('/feedback/query')).result.filter(
      ({ feedback_type }) => feedback_type === 'wandb.runnable.checker',
    );
  return { ...server, queue, readScores, judge: await api.createJudge(queue) };
}

test('a run sends the shown fields, stores each score with its own call, and never asks twice', async () => {
  const { api, queue, judge, model, run, readScores } = await setUp(3);
  const preview = () => api.post(`${queue.path}/judge_runs/preview`, { judge_ref: judge });
  expect(await preview()).toMatchObject({ host: new URL(model.url).host, calls: 3 });
  expect(model.received).toEqual([]);
  expect(await run(queue, judge)).toMatchObject({
    state: 'done',
    progress: { done: 3, total: 3, failed: 0 },
    errors: [],
  });
  const [request] = model.received;
  expect(request).toMatchObject({ path: '/v1/chat/completions', headers: { authorization: `Bearer ${MODEL_KEY}` } });
  expect(readPrompt(request).user).toMatch(/^## inputs.question\nQuestion \d\n\n## output\nAn answer$/);
  expect(JSON.parse(request.body).response_format.json_schema.schema.properties.value).toEqual({ type: 'boolean' });
  const [score] = await readScores();
  expect(score).toMatchObject({ runnable_ref: judge, payload: { output: { value: true, reason: 'It is fine.' } } });
  const ownId = score.call_ref.split('/').at(-1);
  expect((await api.post('/call/read', { id: ownId })).call).toMatchObject({
    op_name: 'heddle.judge',
    output: { value: true },
  });

  await run(queue, judge);
  expect([model.received.length, (await readScores()).length, (await preview()).calls]).toEqual([3, 3, 0]);
  await api.post('/calls/erase', { call_ids: [score.weave_ref.split('/').at(-1)] });
  expect((await api.post('/call/read', { id: ownId })).call).toBeNull();
});

test('whatever is no verdict is recorded as what it is, and passing faults are tried again', async () => {
  const { api, queue, judge, model, run, readScores } = await setUp(10, { HEDDLE_LLM_TIMEOUT: '3' });
  const firstReplies = [
    { body: { choices: [{ message: { content: null, refusal: 'No.' } }] } },
    completion({ reason: 'It is', value: true }, 'length'),
    completion('Yes!'),
    completion({ reason: '', value: 'maybe' }),
    { body: '<html>' },
    { status: 400, body: { error: { message: 'This exceeds the maximum context length.' } } },
    { status: 429, headers: { 'Retry-After': '2' } },
    { status: 500 },
    NEVER,
    completion('```json\n{"reason": "Fenced", "value": false}\n```'),
  ];
  const asksAbout = (number: number) => model.received.filter((request) => readPrompt(request).number === number);
  model.answer = (request) =>
    asksAbout(readPrompt(request).number).length === 1 ? firstReplies[readPrompt(request).number - 1] : FINE;
  expect(await run(queue, judge)).toMatchObject({ state: 'done', progress: { done: 10, failed: 6 } });
  expect((await readScores()).map(({ weave_ref }) => weave_ref.split('/').at(-1)).sort()).toEqual([
    'call-10',
    'call-7',
    'call-8',
    'call-9',
  ]);
  const [{ failures }] = (await api.get(`${queue.path}/judges/checker`)).versions;
  expect(Object.fromEntries(failures.map(({ cause, calls }) => [cause, calls]))).toEqual({
    refused: 1,
    cut: 1,
    invalid: 3,
    too_long: 1,
  });
  const [limited, retried] = asksAbout(7);
  expect(retried.at - limited.at).toBeGreaterThan(1900);
  await run(queue, judge);
  expect(model.received).toHaveLength(13);
});

test('a wrong key or a redirect ends the run, and the key is repeated nowhere', async () => {
  const { queue, judge, model, run, readScores } = await setUp(20);
  model.answer = () => ({ status: 401, body: { error: { message: `Incorrect key: ${MODEL_KEY}.` } } });
  expect(await run(queue, judge)).toMatchObject({
    state: 'failed',
    errors: [expect.stringMatching(/401: Incorrect key: …. Check HEDDLE_LLM_KEY.$/)],
  });
  model.answer = () => ({ status: 307, headers: { Location: `${model.url}/elsewhere` } });
  expect((await run(queue, judge)).errors).toEqual([expect.stringContaining('redirect')]);
  expect(model.received.length).toBeLessThanOrEqual(8);
  expect(await readScores()).toEqual([]);
});

test('an option that the model refuses is left out, and a cancelled run keeps what it has', async () => {
  const { api, queue, judge, model, ended, readScores } = await setUp(12);
  model.answer = (request) => {
    if (request.body.includes('"temperature"')) return { status: 400, body: "Unsupported value: 'temperature'" };
    return readPrompt(request).number <= 2 ? FINE : NEVER;
  };
  const start = async () => (await api.post(`${queue.path}/judge_runs`, { judge_ref: judge })).job_id;
  const [id, same] = await Promise.all([start(), start()]);
  expect(same).toBe(id);
  await expect.poll(readScores, PATIENT).toHaveLength(2);
  expect((await api.post(`/jobs/${id}/cancel`)).state).toBe('cancelled');
  model.answer = () => FINE;
  expect((await ended(await start())).progress).toEqual({ done: 12, total: 12, failed: 0 });
  expect([(await readScores()).length, (await ended(id)).state]).toEqual([12, 'cancelled']);
});

test('without a model server nothing is run', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue();
  const judge_ref = await api.createJudge(queue);
  expect((await api.post(`${queue.path}/judge_runs/preview`, { judge_ref })).host).toBeNull();
  expect(await api.send('POST', `${queue.path}/judge_runs`, { judge_ref })).toMatchObject({
    status: 409,
    body: { reason: expect.stringContaining('HEDDLE_LLM_URL') },
  });
  expect((await api.send('POST', `${queue.path}/judge_runs`, { judge_ref: queue.refs.good })).status).toBe(400);
});

test('the items that shaped a prompt stay out of its held-out figure and of estimates', async () => {
  const { api, queue, model, run } = await setUp(24);
  for (const [at, id] of queue.itemIds.entries())
    await api.complete(queue, id, { good: at % 2 === 0 }, { note: `Note ${at + 1}.` });
  const inSet = (set: string) => queue.callIds.filter((id) => getLabelSet(id) === set);
  const draft = await api.post(`${queue.path}/judges/draft`, { scorer_ref: queue.refs.good });
  expect(inSet('examples')).toEqual(expect.arrayContaining(draft.example_call_ids));
  expect(draft.prompt).toContain('Be strict.');
  expect(draft.prompt).toContain(`Note ${draft.example_call_ids[0].slice(5)}.`);
  const measure = async () => {
    const request = { scorer_ref: queue.refs.good, path: SCORES, value: true };
    const [{ compared }, { labelled, random }] = await Promise.all(
      ['judge', 'estimate'].map((what) => api.post(`${queue.path}/results/${what}`, request)),
    );
    return { compared, labelled, random };
  };
  await run(queue, await api.createJudge(queue, draft));
  const unquoted = 24 - draft.example_call_ids.length;
  expect(await measure()).toEqual({ compared: unquoted, labelled: unquoted, random: true });

  model.answer = (request) => completion({ reason: '', value: readPrompt(request).number % 2 === 1 });
  await run(queue, await api.createJudge(queue, { ...draft, prompt: 'Odd ones are good.' }));
  const heldOut = inSet('held_out').length;
  expect(await measure()).toEqual({ compared: heldOut, labelled: heldOut, random: true });
  const [, first, second] = (await api.get(`${queue.path}/judges/checker`)).versions;
  expect(first.disagreements).toHaveLength(inSet('working').filter((id) => Number(id.slice(5)) % 2 === 0).length);
  expect(second).toMatchObject({ disagreements: [], working: { share: 1 }, held_out: { items: heldOut, share: 1 } });
});

test('answers that saw a suggestion say so for good, and measure only how far it swayed people', async () => {
  const { api, queue, judge, run, signUp } = await setUp(20);
  await run(queue, judge);
  const [manager, ann] = [await signUp('Manager', 'manager'), await signUp('Ann', 'annotator')];
  const claimAll = async () => (await ann.post(`${queue.path}/claims`, { count: 20 })).claims;
  expect(JSON.stringify(await claimAll())).not.toContain('checker');
  await manager.put(queue.path, { suggestion_judge_refs: [judge], suggestion_withheld_share: 0.5 });
  const claims = await claimAll();
  const withheld = queue.itemIds.filter((id) => isSuggestionWithheld(0.5, id));
  for (const { item, suggestions } of claims) {
    expect(suggestions).toEqual(
      withheld.includes(item.id) ? undefined : { [queue.refs.good]: { judge_ref: judge, value: true } },
    );
    await ann.complete(queue, item.id, { good: suggestions !== undefined });
  }
  await manager.put(queue.path, { suggestion_judge_refs: [] });
  await ann.complete(queue, claims.find(({ suggestions }) => suggestions).item.id, { good: true }, { suggestions: {} });
  const seen = 20 - withheld.length;
  expect((await manager.get(`${queue.path}/export`)).filter(({ suggested }) => suggested[0] === 'good')).toHaveLength(
    seen,
  );
  expect(
    await manager.post(`${queue.path}/results/judge`, { scorer_ref: queue.refs.good, path: SCORES }),
  ).toMatchObject({ compared: withheld.length, kept_out: seen });
  expect((await manager.get(`${queue.path}/results/suggestions`)).questions).toMatchObject([
    { seen: { items: seen, share: 1 }, unseen: { items: withheld.length, share: 0 } },
  ]);
  expect((await ann.send('POST', '/obj/read', { object_id: 'checker', digest: 'latest' })).status).toBe(403);
  expect((await api.send('GET', `${queue.path}/judges`)).status).toBe(401);
});
