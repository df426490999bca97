// Random work on one queue is compared with a plain model after every step. It uses only HTTP, so it fits any store.
// HEDDLE_MODEL_RUNS=500 searches further.
import { expect, test } from 'vitest';
import { isGoldTurn } from '../../../domain/queues/gold.ts';
import { isInOverlap } from '../../../domain/queues/item-slots.ts';
import { createRandomKeys } from '../../../domain/queues/random-order.ts';
import { seededRandom } from '../../../domain/random.ts';
import { CLAIM_SECONDS, QueueModel, type Submission } from '../../testing/queue-model.ts';
import { inventRubric } from '../../testing/rubric-model.ts';
import { CLICKHOUSE_URL } from '../../testing/scratch-database.ts';
import { testServer } from '../../testing/test-server.ts';
import { storeNewQueue } from './queues.ts';

const RUNS = Number(process.env.HEDDLE_MODEL_RUNS ?? (CLICKHOUSE_URL ? 2 : 8));
const STEPS = CLICKHOUSE_URL && !process.env.HEDDLE_TEST_THOROUGH ? 50 : 130;
const ANNOTATORS = ['a', 'b', 'c', 'd'];
const CALLS = ['c1', 'c2', 'c3', 'c4', 'c5', 'c6', 'c7'];
const JUMPS = [
  1,
  CLAIM_SECONDS - 1,
  CLAIM_SECONDS,
  CLAIM_SECONDS,
  CLAIM_SECONDS + 1,
  -CLAIM_SECONDS,
  -2 * CLAIM_SECONDS,
];

/** A step has a name for failure messages, the model's answer and the server's answer. */
type Step = [name: string, expected: number | object, reply: Promise<{ status: number; body: unknown }>];

async function play(seed: number): Promise<void> {
  const random = seededRandom(seed);
  const pick = <T>(choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];
  const some = <T>(choices: T[], chance: number): T[] => choices.filter(() => random() < chance);

  const server = await testServer();
  const model = new QueueModel(1 + (seed % 3), Date.parse(server.contextFor().now()));
  // Odd seeds keep the default order, overlap and tie-break throughout, and have no gold.
  const varies = seed % 2 === 0;
  if (varies) Object.assign(model, { slots: 2, share: 0.7, tieBreak: true, order: 'random' });
  const manager = await server.signUp('manager', 'manager');
  const apis = {};
  for (const name of ANNOTATORS) apis[name] = await server.signUp(name, 'annotator');
  await manager.logCalls(CALLS.slice(4).map((id) => ({ id })));
  const seeded = await manager.seedQueue({
    calls: CALLS.slice(0, 4).map((id) => ({ id })),
    scorers: { good: { type: 'boolean' }, score: { type: 'integer', minimum: 0, maximum: 3 } },
    optional: ['score'],
    annotators_per_item: model.slots,
    claim_timeout_seconds: CLAIM_SECONDS,
  });
  // A queue's random draws follow from its id, so a run that depends on them works in a copy with a fixed id.
  const id = varies ? `seeded-queue-${seed}` : seeded.id;
  const [path, refs] = [`/annotation_queues/${id}`, seeded.refs];
  if (varies) {
    const { queue } = await manager.get(seeded.path);
    const settings = {
      ...queue,
      overlap_share: 0.7,
      tie_break: true,
      order: 'random',
      gold_rate: 0.5,
      practice_items: 1,
    };
    await storeNewQueue(server.contextFor(), { project_id: queue.project_id, queue_id: id }, settings);
    await manager.post(`${path}/items`, { call_ids: seeded.callIds });
  }
  model.draws = {
    getKey: createRandomKeys(id),
    isInOverlap: (position, share) => isInOverlap({ id, overlap_share: share }, position),
    isGoldTurn: (turn) => isGoldTurn(0.5, id, turn),
  };
  model.add(CALLS.slice(0, 4));

  let itemIds: Record<string, string> = {};
  const idsOf = (calls: string[]) => calls.map((call) => itemIds[call]);
  const anyCalls = () => model.items.map((item) => item.call);
  const claimedOrAny = (who: string) => pick(model.claimedBy(who)) ?? pick(anyCalls());
  const sent: Submission[] = [];
  /** The scorer refs of each version of the rubric, by object id. */
  const refsByVersion = [refs];
  const findId = (ref: string) => Object.entries(refsByVersion.at(-1)!).find(([, one]) => one === ref)![0];

  const send = (verb: string, submission: Submission): Step => [
    `${verb} ${JSON.stringify(submission)}`,
    model.submit(submission),
    apis[submission.who].send('POST', `${path}/items/${itemIds[submission.call]}/submit`, {
      submission_id: submission.id,
      annotation_state: submission.state,
      answers: renamed(submission.answers, (name) => refsByVersion[submission.version - 1][name]),
      rubric_version: submission.version,
      note: submission.note,
    }),
  ];
  const submit = (who: string, call: string, state: Submission['state']): Step => {
    const id = `s${sent.length}`;
    // Some of the work was begun before the latest changes of the rubric.
    const version = Math.max(refsByVersion.length - pick([0, 0, 0, 1, 2]), 1);
    const choices = Object.entries(model.rubric.versions[version - 1].choices).map(([name, options]) => [
      name,
      pick(options),
    ]);
    const answers = {
      good: pick([true, false]),
      ...pick([{}, { score: 0 }, { score: 3 }]),
      ...Object.fromEntries(choices),
    };
    sent.push({
      id,
      who,
      call,
      state,
      version,
      answers: state === 'skipped' ? {} : answers,
      note: pick([null, `On ${id}`]),
    });
    return send('submit', sent.at(-1)!);
  };
  const claim = (who: string): Step => {
    const [count, exclude] = [pick([0, 1, 1, 2, 3]), some(anyCalls(), 0.15)];
    const reclaim = some(anyCalls(), 0.1);
    return [
      `${who} claims ${count} but for [${exclude}], first [${reclaim}]`,
      model.claim(who, count, exclude, reclaim),
      apis[who].send('POST', `${path}/claims`, { count, exclude: idsOf(exclude), reclaim: idsOf(reclaim) }),
    ];
  };
  const release = (who: string): Step => {
    const calls = some(anyCalls(), 0.5);
    const reply = apis[who].send('DELETE', `${path}/claims`, { item_id: idsOf(calls) });
    return [`${who} releases [${calls}]`, model.release(who, calls), reply];
  };
  const progress = (who: string): Step => {
    const call = random() < 0.3 ? claimedOrAny(who) : pick(anyCalls());
    const state = pick(['in_progress', 'in_progress', 'completed', 'completed', 'skipped'] as const);
    const reply = apis[who].send('POST', `${path}/items/${itemIds[call]}/progress`, { annotation_state: state });
    return [`${who} sets ${call} ${state}`, model.progress(who, call, state), reply];
  };
  const reopen = (who: string): Step => [
    `${who} reopens skips`,
    model.reopenSkips(who),
    apis[who].send('DELETE', `${path}/skips`),
  ];
  const add = (): Step => {
    const calls = [...new Set([pick(CALLS), pick(CALLS)])];
    return [`add [${calls}]`, model.add(calls), manager.send('POST', `${path}/items`, { call_ids: calls })];
  };
  const change = (verb: string, chance: number, inModel: (calls: string[]) => object) => (): Step => {
    const calls = some(anyCalls(), chance);
    const reply = manager.send('POST', `${path}/items/${verb}`, { item_ids: idsOf(calls) });
    return [`${verb} [${calls}]`, inModel(calls), reply];
  };
  const setSlots = (): Step => {
    const slots = pick(varies ? [1, 2, 2, 2, 3] : [1, 2, 3]);
    const [share, tieBreak, order] = varies
      ? [pick([0.3, 0.7, 1]), pick([true, true, true, false]), pick(['added', 'random'])]
      : [1, false, 'added'];
    const settings = { annotators_per_item: slots, overlap_share: share, tie_break: tieBreak, order };
    return [
      `set ${JSON.stringify(settings)}`,
      model.setServing(slots, share, tieBreak, order),
      manager.send('PUT', path, settings),
    ];
  };
  const changeRubric = (): Step => {
    const rubric = inventRubric(model.rubric, pick);
    const expected = model.changeRubric(rubric);
    const request = async () => {
      const next = { ...refs };
      for (const [name, options] of Object.entries(rubric.choices))
        next[name] = await manager.createScorer(name, { type: 'string', enum: options });
      if (expected !== 404) refsByVersion.push(next);
      const carry = Object.entries(rubric.carry).map(([name, pairs]) => [
        next[name],
        Object.entries(pairs).map(([from, to]) => ({ from, to })),
      ]);
      const before = await manager.post('/feedback/query');
      const reply = await manager.send('POST', `${path}/rubric`, {
        scorer_refs: Object.values(next),
        carry: Object.fromEntries(carry),
        ask_finished: rubric.askFinished,
      });
      expect(await manager.post('/feedback/query'), 'the stored rows').toEqual(before);
      return reply;
    };
    return [`change the rubric to ${JSON.stringify(rubric)}`, expected, request()];
  };
  const toggleGold = (): Step => {
    const call = pick(anyCalls());
    const gold = !model.gold.some((item) => item.call === call);
    const request = async () => {
      const values = { [refs.good]: true };
      const ruling = gold ? await manager.send('PUT', `${path}/items/${itemIds[call]}/rulings`, { values }) : undefined;
      if (ruling && ruling.status !== 200) return ruling;
      return manager.send('POST', `${path}/items/gold`, { item_ids: idsOf([call]), gold });
    };
    return [`make ${call} ${gold ? 'gold' : 'ordinary'}`, model.toggleGold(call), request()];
  };
  const toggleSetAside = (anyone: string): Step => {
    const who = [...model.setAside][0] ?? anyone;
    const set_aside = !model.setAside.has(who);
    const reply = manager.send('PUT', `${path}/annotators/${apis[who].id}`, { set_aside });
    return [`set ${who} aside: ${set_aside}`, model.toggleSetAside(who), reply];
  };
  const jump = (): Step => {
    const seconds = pick(JUMPS);
    server.advance(seconds);
    model.now += seconds * 1000;
    return [`the clock jumps ${seconds} s`, {}, Promise.resolve({ status: 200, body: {} })];
  };
  const weighted: [number, (who: string) => Step][] = [
    [24, claim],
    [4, release],
    [10, (who) => submit(who, claimedOrAny(who), 'completed')],
    [7, (who) => submit(who, pick(anyCalls()), 'completed')],
    [3, (who) => submit(who, pick(model.history(who))?.call ?? pick(anyCalls()), pick(['completed', 'skipped']))],
    [8, (who) => submit(who, claimedOrAny(who), 'skipped')],
    [6, (who) => (sent.length > 0 ? send('replay', pick(sent)) : claim(who))],
    [11, progress],
    [6, reopen],
    [2, add],
    [2, change('remove', 0.3, (calls) => model.setRemoved(calls, true))],
    [3, change('restore', 0.7, (calls) => model.setRemoved(calls, false))],
    [5, change('requeue', 0.5, (calls) => model.requeue(calls))],
    [2, setSlots],
    [2, () => ['delete the queue', model.setDeleted(true), manager.send('DELETE', path)]],
    [varies ? 8 : 0, toggleGold],
    [3, toggleSetAside],
    [15, jump],
    [9, changeRubric],
    [10, (who) => submit(who, pick(model.followUpsFor(who)) ?? claimedOrAny(who), pick(['completed', 'skipped']))],
  ];
  const moves = weighted.flatMap(([weight, move]) => Array<typeof move>(weight).fill(move));
  const restore = (): Step => ['restore the queue', model.setDeleted(false), manager.send('POST', `${path}/restore`)];

  const workOf = (work) => ({
    who: work.annotator.name,
    state: work.annotation_state,
    counted: work.counted,
    until: work.claim_expires_at,
    answers: renamed(work.answers, findId),
    note: work.note,
    ask: (work.ask ?? []).map(findId),
  });
  const check = async (who: string): Promise<void> => {
    const [stats] = (await manager.post('/annotation_queues/stats', { queue_ids: [id] })).stats;
    expect({ follow_ups: 0, ...stats }).toMatchObject(model.stats());
    const stored = (await manager.post('/feedback/query')).result
      .filter((row) => row.annotation_ref)
      .map((row) => `${row.weave_ref.split('/').at(-1)} ${row.annotation_ref} ${row.payload.value}`);
    const given = model
      .storedAnswers()
      .map((one) => `${one.call} ${refsByVersion[one.version - 1][one.id]} ${one.value}`);
    expect(stored.sort(), 'the stored answers').toEqual(given.sort());
    const positions = new Map(anyCalls().map((call, at) => [call, at]));
    const exported = (await manager.get(`${path}/export`)).map((row) => {
      const { call_id: call, annotator: who, annotation_state: state, counted, answers, note } = row;
      return { call, who, state, counted, answers, note };
    });
    exported.sort((a, b) => positions.get(a.call)! - positions.get(b.call)! || byName(a, b));
    expect(exported, 'export').toEqual(model.export());
    if (model.deleted) return;

    const { rows } = await manager.post(`${path}/items/grid`);
    itemIds = { ...itemIds, ...Object.fromEntries(rows.map((row) => [row.call_id, row.id])) };
    const grid = rows.map(({ call_id: call, state, completions, slots, work }) => {
      return { call, state, completions, slots, work: work.map(workOf).sort(byName) };
    });
    expect(grid, 'grid').toEqual(model.grid());
    const state = pick(['open', 'claimed', 'started', 'done', 'skipped']);
    const filtered = await manager.post(`${path}/items/grid`, { states: [state] });
    expect(filtered.rows, `filter on ${state}`).toEqual(rows.filter((row) => row.state === state));
    const { entries } = await apis[who].post(`${path}/history`, { limit: CALLS.length });
    const history = entries.map(({ item, work }) => ({ call: item.call_id, ...workOf(work) }));
    expect(history, `history of ${who}`).toEqual(model.history(who));
  };

  const story = [`N is ${model.slots}`];
  try {
    await check(ANNOTATORS[0]);
    while (story.length <= STEPS) {
      const who = pick(ANNOTATORS);
      const [name, expected, reply] = model.deleted && random() < 0.25 ? restore() : pick(moves)(who);
      story.push(name);
      expect(await reply).toMatchObject(
        typeof expected === 'number' ? { status: expected } : { status: 200, body: expected },
      );
      await check(who);
    }
  } catch (error) {
    console.error(story.join('\n'));
    throw error;
  }
}

function renamed(values: Record<string, unknown>, rename: (key: string) => string) {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [rename(key), value]));
}

function byName(a: { who: string }, b: { who: string }): number {
  return a.who.localeCompare(b.who);
}

test.each(Array.from({ length: RUNS }, (_, at) => at + 1))('random work keeps the queue rules: seed %i', play);
