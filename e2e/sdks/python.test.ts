import { expect, test } from 'vitest';
import { toNumber } from '../../src/domain/json/json.ts';
import { stringifyJson } from '../../src/domain/json/json-text.ts';
import { nameInRef } from '../../src/domain/refs.ts';
import { Client, PROJECT } from '../../src/server/testing/client.ts';
import { describePython, runPython } from './support/python.ts';
import { rankedModels } from './support/ranked-models.ts';
import { heddleWithAccounts, quietHeddle, reportIn } from './support/run-sdk.ts';
import { savedDataset } from './support/saved-dataset.ts';
import { fetchImage, storedCalls } from './support/stored-calls.ts';
import { toneDigestByHttp, toneSpec } from './support/tone-spec.ts';

describePython('the Python SDK', () => {
  test.for([
    ['as whole calls, given only the base URL', { WF_TRACE_SERVER_URL: undefined }],
    ['as starts and ends', { WEAVE_USE_CALLS_COMPLETE: 'false' }],
  ] as const)('logs nested ops, an error and an image %s', async ([, env]) => {
    const { api, url } = await quietHeddle();
    const report = reportIn(await runPython('python/tracing.py', { url, env }));
    const calls = await storedCalls(api);
    const [answer, lookUp, , drawn] = calls;
    expect(calls).toMatchObject([
      { op: 'answer', thread_id: 'ticket-1', attributes: { channel: 'mail' }, status: 'descendant_error' },
      { op: 'look_up', under: 'answer', trace_id: answer.trace_id, status: 'success' },
      { op: 'look_up', under: 'answer', exception: expect.stringContaining('No such order'), status: 'error' },
      { op: 'draw', display_name: 'A flag' },
    ]);
    expect(stringifyJson(lookUp.output)).toBe('{"order":203948571029384757,"weight":1.0,"state":"shipped 📦"}');
    expect((await fetchImage(api, drawn.output)).headers.get('Content-Type')).toBe('image/png');
    expect(report).toEqual({
      link: `${url}/${PROJECT}/r/call/${answer.id}`,
      children: answer.inputs.orders,
      calls_of_op: 1,
      paged: 4,
      picture: ['A flag', [3, 2], '2026-01-02T00:00:00+00:00'],
    });
  });

  test('publishes, labels, gets and deletes objects, with the digest that HTTP gives', async () => {
    const heddle = await quietHeddle();
    const api = new Client(heddle.api.fetch, 'local/support');
    const gold = await savedDataset(heddle.api);
    const report = reportIn(await runPython('python/objects.py', heddle, [JSON.stringify(toneSpec), gold.ref]));
    expect(report).toEqual({
      spec: { digest: await toneDigestByHttp(api), name: 'Tone', field_schema: toneSpec.field_schema },
      live_before: 'Be brief.',
      live_after: 'Be kind.',
      labels: [
        [['short'], []],
        [[], ['live', 'next', 'latest']],
      ],
      listed: [['short'], ['live', 'next']],
      latest_draft: 1,
      deleted: expect.stringContaining('has been deleted'),
      drafts_deleted: 2,
      numbers: Array.from({ length: 1200 }, (_, n) => n),
      longer: 1201,
      row_by_ref: 1100,
      gold: gold.rows,
    });
    const { objs } = await api.post('/objs/query', { filter: { is_op: false, latest_only: true } });
    expect(objs).toMatchObject([
      { base_object_class: 'AnnotationSpec', val: toneSpec },
      { base_object_class: 'Prompt', leaf_object_class: 'StringPrompt', version_index: 1 },
      { base_object_class: 'Dataset', version_index: 1 },
    ]);
    const table = { digest: objs[2].val.rows.split('/').at(-1), offset: 1199 };
    expect((await api.post('/table/query', table)).rows.map((row) => row.val)).toEqual([{ n: 1199 }, { n: 1200 }]);
  });

  test('runs an Evaluation, ranks two models on a Leaderboard, and queries by its scores', async () => {
    const { api, ...connection } = await heddleWithAccounts();
    const { board, standings, ...report } = reportIn(await runPython('python/evaluation.py', connection));
    expect(report).toEqual({
      worst_first: [5, 4, 3],
      worst_count: 3,
      through_refs: [16, 25],
      scored_by: [4, 4, 0],
    });
    const val = { name: 'board', columns: [board.column] };
    const obj = { project_id: PROJECT, object_id: 'copy', val, builtin_object_class: 'Leaderboard' };
    expect((await api.post('/obj/create', { obj })).digest).toBe(board.digest);
    const ranked = await rankedModels(api, board.column);
    expect(ranked.map(({ model, figure, rank }) => [rank, nameInRef(model), figure])).toEqual([
      [1, 'Squarer', 0],
      [2, 'Doubler', 6.5],
    ]);
    for (const { model, figure } of ranked) expect(toNumber(standings[model])).toBe(figure);

    // The SDK logs a row's value as a ref into the dataset.
    const calls = await storedCalls(api, { include_feedback: true, expand_columns: ['inputs.n'] });
    expect(new Set(calls.map((call) => call.status))).toEqual(new Set(['success']));
    expect(calls.filter((call) => call.op === 'Evaluation.evaluate')).toMatchObject([
      { output: { distance: { off_by: { mean: 6.5 } }, Exact: { true_count: 1 } } },
      { output: { Exact: { true_count: 4 } } },
      { output: { politeness: { mean: 0.75 } } },
    ]);
    const scoresOf = (call) =>
      Object.fromEntries(call.summary.weave.feedback.map((row) => [row.feedback_type, row.payload.output]));
    expect(scoresOf(calls.find((call) => call.op === 'Doubler.predict' && call.inputs.n === 3))).toEqual({
      'wandb.runnable.distance': { off_by: 3 },
      'wandb.runnable.Exact': false,
    });
    expect(scoresOf(calls.find((call) => call.output === 'Hello, a'))).toEqual({ 'wandb.runnable.politeness': 0.75 });
  });

  test('adds, reads and purges feedback, and an invalid answer costs its neighbours nothing', async () => {
    const { api, url } = await quietHeddle();
    const [first, second] = await api.logCalls(2);
    expect(reportIn(await runPython('python/feedback.py', { url }))).toEqual({
      on_call: ['wandb.note.1', 'wandb.reaction.1', 'wandb.annotation.stars', 'latency'],
      reactions: [`weave:///${PROJECT}/call/${first}`],
      with_call: 4,
      complaints: expect.arrayContaining([expect.stringContaining('9 is greater than 5')]),
    });
    const feedbackOn = async (call_id: string) => (await api.post('/call/feedback', { call_id })).feedback;
    expect(await feedbackOn(first)).toMatchObject([
      { payload: { note: 'Too curt' }, author: 'night shift' },
      { payload: { emoji: '👍🏽', detoned_alias: ':thumbs_up:' } },
      { payload: { value: 0 }, annotation_ref: expect.stringContaining('/object/stars:') },
      { payload: { seconds: 1.5 } },
    ]);
    expect((await feedbackOn(second)).map((row) => row.payload.value)).toEqual([4, 5]);
  });

  test('uses every queue method', async () => {
    const { api, ...connection } = await heddleWithAccounts();
    const callIds = await api.logCalls(4);
    expect(reportIn(await runPython('python/queues.py', connection))).toEqual({
      updated: 'Review',
      read: 'Be fair.',
      by_name: ['Review'],
      second: ['Spare'],
      deleted: true,
      added: [
        [2, 0],
        [2, 1],
      ],
      progress: ['completed', 'skipped', 'in_progress'],
      unstarted: [[callIds[3], 4]],
      stats: [4, 2],
      calls_in_queue: 4,
    });
    const queues = await api.post('/annotation_queues/query');
    expect(queues).toMatchObject([{ name: 'Review' }]);
    const path = `/annotation_queues/${queues[0].id}`;
    expect((await api.get(`${path}/scorers`)).scorers).toMatchObject(
      ['good', 'tone'].map((name) => ({ spec: { name, field_schema: { type: 'boolean' } }, required: true })),
    );
    expect((await api.post(`${path}/items/query`)).items).toMatchObject(
      ['completed', 'skipped', 'in_progress', 'unstarted'].map((annotation_state, at) => ({
        call_id: callIds[at],
        display_fields: ['inputs.question', 'output'],
        annotation_state,
      })),
    );
  });
});
