import { expect, test, vi } from 'vitest';
import { testServer } from '../../testing/test-server.ts';

const choice = (...options: string[]) => ({ type: 'string', enum: options });
const multi = (...options: string[]) => ({ type: 'array', items: choice(...options), uniqueItems: true });
const YES_NO = { type: 'boolean' };

/** Ann has answered the first three of four items, one with each problem. */
async function setUp(settings = {}) {
  const server = await testServer();
  const manager = await server.signUp('mia', 'manager');
  const ann = await server.signUp('ann', 'annotator');
  const scorers = { good: YES_NO, problem: choice('tone', 'facts', 'other') };
  const queue = await manager.seedQueue({ calls: 4, scorers, ...settings });
  for (const [at, problem] of ['tone', 'facts', 'other'].entries())
    await ann.complete(queue, queue.itemIds[at], { good: false, problem }, { note: `Note ${at}` });
  const first = { ...queue, refs: { ...queue.refs } };

  /** Makes `queue.refs` follow the change. A null schema removes a question, and `carry` is by object id. */
  const send = async (schemas: object, { carry = {}, ...more }: Record<string, unknown> = {}) => {
    const refs = { ...queue.refs };
    for (const [id, schema] of Object.entries(schemas)) {
      if (schema) refs[id] = await manager.createScorer(id, schema);
      else delete refs[id];
    }
    const reply = await manager.send('POST', `${queue.path}/rubric`, {
      scorer_refs: Object.values(refs),
      carry: Object.fromEntries(Object.entries(carry).map(([id, mappings]) => [refs[id] ?? id, mappings])),
      ...more,
    });
    if (reply.status === 200 && !more.dry_run) queue.refs = refs;
    return reply;
  };
  const change = async (schemas: object, more?: object) => {
    const { status, body } = await send(schemas, more);
    expect(status, JSON.stringify(body)).toBe(200);
    return body;
  };
  const grid = async (query = {}) => (await manager.post(`${queue.path}/items/grid`, query)).rows;
  const problems = async (query = {}) => (await grid(query)).map((row) => row.work[0]?.answers[queue.refs.problem]);
  const claim = (request = {}) => ann.post(`${queue.path}/claims`, request);
  const stats = async (api = manager) =>
    (await api.post('/annotation_queues/stats', { queue_ids: [queue.id] })).stats[0];
  const stored = async () => (await manager.post('/feedback/query')).result;
  return { server, manager, ann, queue, first, send, change, grid, problems, claim, stats, stored };
}

test('merged options are read through the carry everywhere, and no stored answer changes', async () => {
  const { manager, ann, queue, first, change, problems, stored } = await setUp();
  await manager.put(`${queue.path}/items/${queue.itemIds[0]}/rulings`, { values: { [queue.refs.problem]: 'facts' } });
  const before = await stored();
  const carry = [
    { from: 'tone', to: 'style' },
    { from: 'facts', to: 'wrong' },
  ];
  expect(await change({ problem: choice('style', 'wrong', 'other') }, { carry: { problem: carry } })).toMatchObject({
    version: 2,
    follow_ups: 0,
    carried_answers: 6,
    dropped_answers: 0,
  });
  await change(
    { problem: choice('style', 'bad') },
    { carry: { problem: ['wrong', 'other'].map((from) => ({ from, to: 'bad' })) } },
  );

  const ref = queue.refs.problem;
  expect(await stored()).toEqual(before);
  expect(await problems({ answers: [{ scorer_ref: ref, value: 'bad' }] })).toEqual(['bad', 'bad']);
  const sorted = (direction: string) => problems({ sort_by: [{ field: `scorer:${ref}`, direction }] });
  expect(await sorted('asc')).toEqual(['bad', 'bad', 'style', undefined]);
  expect(await sorted('desc')).toEqual(['style', 'bad', 'bad', undefined]);
  expect((await ann.post(`${queue.path}/history`)).entries[0].work.answers[ref]).toBe('bad');
  expect((await manager.get(`${queue.path}/items/${queue.itemIds[0]}`)).rulings).toMatchObject([
    { scorer_ref: ref, value: 'bad' },
  ]);
  expect((await manager.get(`${queue.path}/results`)).scorers[1].distribution.groups[0].counts).toEqual([1, 2]);
  expect((await manager.get(`${queue.path}/export`))[0]).toMatchObject({
    answers: { good: false, problem: 'style' },
    original_answers: { problem: 'tone' },
    scorer_refs: Object.values(first.refs),
  });
  expect((await manager.get(`${queue.path}/export`, { rows: 'final' }))[0]).toMatchObject({
    answers: { problem: 'bad' },
    sources: { problem: 'ruling' },
  });
  await manager.put(`${queue.path}/items/${queue.itemIds[0]}/rulings`, { withdraw: [ref] });
  expect(await stored()).toHaveLength(before.length - 1);
});

test('a split comes back first to its author, who keeps the slot and the other answers', async () => {
  const { manager, ann, queue, change, claim, stats, grid } = await setUp();
  const split = [
    { problem: choice('tone', 'facts', 'length', 'other') },
    { carry: { problem: [{ from: 'other', to: null }] } },
  ] as const;
  const effects = {
    version: 2,
    follow_ups: 1,
    items: 1,
    annotators: [{ annotator: { name: 'ann' }, follow_ups: 1 }],
    dropped_answers: 1,
  };
  expect(await change(split[0], { ...split[1], dry_run: true })).toMatchObject(effects);
  expect((await manager.get(queue.path)).queue.rubric_version).toBe(1);
  expect(await change(...split)).toMatchObject(effects);

  expect(await stats(ann)).toMatchObject({ done_items: 3, follow_ups: 1, my_follow_ups: 1 });
  expect(await manager.get(`${queue.path}/incomplete`)).toEqual({ completions: 0, items: 0 });
  expect((await grid())[2].work[0]).toMatchObject({
    counted: true,
    missing_scorer_refs: [],
    ask: [queue.refs.problem],
  });
  expect(await claim({ count: 0 })).toMatchObject({ claims: [], available: 2, follow_ups: 1 });
  const { claims, available } = await claim();
  expect(available).toBe(1);
  expect(claims).toMatchObject([
    { item: { id: queue.itemIds[2] }, ask: [queue.refs.problem], work: { note: 'Note 2' } },
  ]);
  expect(claims[0].work.answers).toEqual({ [queue.refs.good]: false });
  expect(await claim({ count: 0, reclaim: [queue.itemIds[2]] })).toMatchObject({
    claims: [{ ask: claims[0].ask }],
    lost: [],
  });
  expect(await claim({ exclude: [queue.itemIds[2]] })).toMatchObject({
    claims: [{ item: { id: queue.itemIds[3] } }],
    available: 0,
  });

  const based_on = claims[0].work.submission_id;
  expect(await ann.complete(queue, queue.itemIds[2], { good: false, problem: 'other' }, { based_on })).toMatchObject({
    counted: true,
  });
  expect(await claim({ count: 0 })).toMatchObject({ follow_ups: 0 });
  expect(await stats()).not.toHaveProperty('follow_ups');
});

test('an answer that is given again under the same scorer is not asked for a third time', async () => {
  const { ann, queue, change, claim, problems } = await setUp();
  await change({}, { carry: { problem: [{ from: 'other', to: null }] } });
  await ann.complete(queue, queue.itemIds[2], { good: false, problem: 'other' });
  await ann.complete(queue, queue.itemIds[3], { good: false, problem: 'other' }, { rubric_version: 1 });
  expect(await problems()).toEqual(['tone', 'facts', 'other', undefined]);
  expect((await claim({ count: 5 })).claims).toMatchObject([{ item: { id: queue.itemIds[3] } }]);
});

test('a skipped follow-up keeps its answers, also when the skip arrives again later', async () => {
  const { ann, queue, change, claim, stored, problems } = await setUp();
  await change({ safe: YES_NO });
  const before = await stored();
  const skip = () => ann.complete(queue, queue.itemIds[0], {}, { annotation_state: 'skipped', submission_id: 'skip' });
  expect(await skip()).toMatchObject({ counted: true });
  expect(await stored()).toEqual(before);
  expect(await claim()).toMatchObject({
    claims: [{ item: { id: queue.itemIds[1] } }],
    follow_ups: 2,
    skipped_by_me: 1,
  });
  expect(await ann.delete(`${queue.path}/skips`)).toEqual({ reopened: 1 });
  await skip();
  expect(await claim()).toMatchObject({ claims: [{ item: { id: queue.itemIds[0] } }], follow_ups: 3 });
  await ann.complete(queue, queue.itemIds[0], { good: true, problem: 'facts', safe: true }, { based_on: 'skip' });
  await skip();
  expect((await problems())[0]).toBe('facts');
});

test('work on its way under an older rubric counts, and comes back for what it lacks', async () => {
  const { ann, queue, first, change, claim, problems } = await setUp();
  await change({ problem: choice('style', 'facts', 'other') }, { carry: { problem: [{ from: 'tone', to: 'style' }] } });
  await change({ safe: YES_NO });
  expect(await ann.complete(first, queue.itemIds[3], { good: true, problem: 'tone' })).toMatchObject({ counted: true });
  expect((await problems())[3]).toBe('style');
  expect((await claim({ count: 5 })).claims.map(({ ask }) => ask)).toEqual(Array(4).fill([queue.refs.safe]));
  const lacking = ann.complete(queue, queue.itemIds[3], { good: true, problem: 'style' }, { rubric_version: 3 });
  await expect(lacking).rejects.toThrow(/safe.* needs an answer/);
});

test('work that is being stored while the rubric changes counts and comes back', async () => {
  const { server, ann, queue, change, claim } = await setUp();
  const { work } = server.contextFor().store;
  const submit = work.submit;
  vi.spyOn(work, 'submit').mockImplementationOnce(async (...args) => (await change({ safe: YES_NO }), submit(...args)));
  expect(await ann.complete(queue, queue.itemIds[3], { good: true, problem: 'tone' })).toMatchObject({ counted: true });
  expect(await claim()).toMatchObject({ follow_ups: 4 });
});

test('answers to a removed question stay in the export, also after a follow-up', async () => {
  const { manager, ann, queue, change } = await setUp();
  expect(await change({ problem: null, safe: YES_NO })).toMatchObject({
    follow_ups: 3,
    carried_answers: 3,
    dropped_answers: 3,
  });
  await ann.complete(queue, queue.itemIds[0], { good: false, safe: true });
  expect((await manager.get(`${queue.path}/export`))[0].answers).toEqual({ good: false, safe: true, problem: 'tone' });
  expect(await manager.get(`${queue.path}/export`, { format: 'csv' })).toMatch(/,good,safe,problem,.*\n.*,tone,/s);
});

test('without ask_finished nothing comes back or is called incomplete, until a later change asks', async () => {
  const { manager, queue, change, claim } = await setUp();
  expect(await change({ safe: YES_NO }, { ask_finished: false })).toMatchObject({ follow_ups: 0 });
  expect((await claim()).claims).toMatchObject([{ item: { id: queue.itemIds[3] } }]);
  expect(await manager.get(`${queue.path}/incomplete`)).toEqual({ completions: 0, items: 0 });
  for (const rows of ['answers', 'final'])
    expect((await manager.get(`${queue.path}/export`, { rows }))[0].missing_answers).toEqual([]);
  expect(await change({})).toMatchObject({ follow_ups: 3 });
  await manager.put(queue.path, { optional_scorer_refs: [queue.refs.safe] });
  expect(await claim()).toMatchObject({ follow_ups: 0 });
});

test('conditions decide what comes back, and their values are carried', async () => {
  const { manager, queue, change } = await setUp();
  const conditions = { why: { scorer: 'problem', in: ['facts'] } };
  expect(await change({ why: { type: 'string' } }, { conditions })).toMatchObject({ follow_ups: 1 });
  const carry = { problem: [{ from: 'facts', to: 'wrong' }] };
  expect(await change({ problem: choice('tone', 'wrong', 'other') }, { carry })).toMatchObject({ follow_ups: 1 });
  expect((await manager.get(queue.path)).queue.conditions).toEqual({ why: { scorer: 'problem', in: ['wrong'] } });
});

test('first answers are rulings that need no follow-up, and Results count them', async () => {
  const { manager, ann, queue, change, claim } = await setUp();
  const scorer_ref = await manager.createScorer('kinds', multi('rude', 'vague'));
  const rulings = [{ item_id: queue.itemIds[0], scorer_ref, value: ['rude'] }];
  expect(await change({ kinds: multi('rude', 'vague') }, { rulings, dry_run: true })).toMatchObject({ follow_ups: 2 });
  expect(await change({ kinds: multi('rude', 'vague') }, { rulings })).toMatchObject({ follow_ups: 2 });
  for (const counting of ['answers', 'finals'])
    expect((await manager.get(`${queue.path}/results`, { counting })).scorers[2].distribution.groups[0].counts).toEqual(
      [1, 0, 0],
    );

  await change({ safe: YES_NO });
  expect((await claim()).claims[0].ask).toEqual([queue.refs.safe]);
  await ann.complete(queue, queue.itemIds[0], { good: false, problem: 'tone', safe: true }, { rubric_version: 3 });
  expect(await claim()).toMatchObject({ follow_ups: 2 });
  await manager.put(`${queue.path}/items/${queue.itemIds[0]}/rulings`, { withdraw: [scorer_ref] });
  expect((await claim()).claims[0]).toMatchObject({ item: { id: queue.itemIds[0] }, ask: [scorer_ref] });
});

test('those who cannot be asked are counted apart', async () => {
  const { server, manager, queue, change, stats } = await setUp();
  const bob = await server.signUp('bob', 'annotator');
  await bob.complete(queue, queue.itemIds[3], { good: true, problem: 'tone' });
  const { annotators } = await manager.get(`${queue.path}/facets`);
  await manager.put(queue.path, { annotator_ids: [annotators[1].id] });
  expect(await change({ safe: YES_NO })).toMatchObject({
    follow_ups: 1,
    unreachable: 3,
    unreachable_annotators: [{ annotator: { name: 'ann' }, follow_ups: 3 }],
  });
  expect(await stats()).toMatchObject({ follow_ups: 1 });
});

test('bad input is refused by name, and changes nothing', async () => {
  const { manager, queue, send, stored } = await setUp();
  const before = [await manager.get(`${queue.path}/rubric`), await stored()];
  const ruling = { item_id: queue.itemIds[0], scorer_ref: queue.refs.good, value: true };
  const cases: [object, RegExp][] = [
    [{ carry: { problem: [{ from: 'tone', to: 'mood' }] } }, /"problem" maps "tone" to "mood", which is invalid/],
    [{ carry: { problem: ['facts', null].map((to) => ({ from: 'tone', to })) } }, /"tone" to two different values/],
    [{ carry: { nothing: [] } }, /carry names nothing/],
    [{ scorer_refs: ['weave:///acme/support/object/ghost:latest'] }, /ghost:latest, which is no scorer/],
    [{ conditions: { good: { scorer: 'problem', in: ['tone'] } } }, /"good" depends on "problem", which comes later/],
    [{ rulings: [ruling, { ...ruling, item_id: 'ghost' }] }, /no item ghost/],
    [{ rulings: [{ ...ruling, value: 'yes' }] }, /ruling on "good" .* is invalid/],
  ];
  for (const [request, reason] of cases)
    expect(await send({}, request)).toMatchObject({ status: 400, body: { reason: expect.stringMatching(reason) } });
  expect([await manager.get(`${queue.path}/rubric`), await stored()]).toEqual(before);
});

test('of two simultaneous changes, one is refused', async () => {
  const { manager, queue, send } = await setUp();
  const replies = await Promise.all([send({ safe: YES_NO }, { based_on: 1 }), send({ kind: YES_NO }, { based_on: 1 })]);
  expect(replies.map(({ body }) => body.version ?? body.error_code).sort()).toEqual([2, 'RUBRIC_CHANGED']);
  expect((await manager.get(queue.path)).queue.scorer_refs).toEqual(Object.values(queue.refs));
});

test('follow-ups that a dying server did not list are listed by the next request', async () => {
  const { server, send, claim, queue } = await setUp();
  vi.spyOn(server.contextFor().store.followUps, 'change').mockRejectedValueOnce(new Error('The process has died.'));
  vi.spyOn(server.contextFor().log, 'error').mockReturnValue();
  expect(await send({ safe: YES_NO })).toMatchObject({ status: 500 });
  expect(await claim({ exclude: [queue.itemIds[3]] })).toMatchObject({
    claims: [{ item: { id: queue.itemIds[0] } }],
    follow_ups: 3,
  });
});

test('an answer through the feedback routes is carried, and settles a follow-up', async () => {
  const { ann, queue, first, change, claim, problems } = await setUp();
  await change({ problem: choice('tone', 'facts') });
  await ann.post('/feedback/create', {
    weave_ref: `weave:///${ann.projectId}/call/${queue.callIds[2]}`,
    feedback_type: 'wandb.annotation.problem',
    annotation_ref: first.refs.problem,
    queue_id: queue.id,
    payload: { value: 'tone' },
  });
  expect((await problems())[2]).toBe('tone');
  expect(await claim()).toMatchObject({ claims: [{ item: { id: queue.itemIds[3] } }], follow_ups: 0 });
});

test('an erased call takes its follow-up with it', async () => {
  const { manager, queue, change, claim } = await setUp();
  await change({ safe: YES_NO });
  await manager.post('/calls/erase', { call_ids: [queue.callIds[0]] });
  expect(await claim()).toMatchObject({ claims: [{ item: { id: queue.itemIds[1] } }], follow_ups: 2 });
});

test('annotators read who changed the rubric and the guidelines, and aliases are pinned', async () => {
  const { manager, ann, queue } = await setUp({ description: 'Be strict.' });
  const safe = await manager.createScorer('safe', YES_NO);
  await manager.post(`${queue.path}/rubric`, { scorer_refs: [queue.refs.good, safe.replace(/:\w+$/, ':latest')] });
  await manager.put(queue.path, { description: 'Be kind.' });
  const changed_by = { name: 'mia' };
  expect(await ann.get(`${queue.path}/rubric`)).toMatchObject({
    versions: [
      { version: 1, source: 'created', scorers: [{ object_id: 'good' }, { object_id: 'problem' }] },
      { version: 2, source: 'rubric', changed_by, ask_finished: true, scorers: [{ object_id: 'good' }, { ref: safe }] },
    ],
    guidelines: [{ description: 'Be strict.' }, { description: 'Be kind.', changed_by }],
  });
});
