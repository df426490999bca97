import { expect, onTestFinished, test } from 'vitest';
import { createAccount } from '../../services/accounts/accounts.ts';
import { createKey } from '../../services/accounts/api-keys.ts';
import { openServices } from '../../services/context.ts';
import { type Client, PROJECT, type SeededQueue } from '../../testing/client.ts';
import { serveHeddle } from '../../testing/heddle-process.ts';
import { scratchDir } from '../../testing/scratch.ts';

const ANNOTATORS = 20;
const ITEMS = 200;

/** Returns API keys, the first of which is a manager's. The accounts have no passwords, which are slow to hash. */
async function makeTeam(dataDir: string): Promise<string[]> {
  const services = await openServices({ dataDir }, { threads: 0 });
  const keys: string[] = [];
  for (let at = 0; at <= ANNOTATORS; at++) {
    const roles = { [PROJECT]: at === 0 ? ('manager' as const) : ('annotator' as const) };
    const { id } = await createAccount(services, {
      name: `user-${at}`,
      admin: false,
      roles,
      password: null,
      adopt: false,
    });
    keys.push((await createKey(services, id, '')).key);
  }
  await services.store.close();
  return keys;
}

/** Works as the page does: it holds some items ahead, and sends each claim beside the last submission. */
async function workThrough(api: Client, queue: SeededQueue, handSize: number): Promise<void> {
  let hand: string[] = [];
  for (;;) {
    const [current, ...ahead] = hand;
    const request = { count: handSize - ahead.length, exclude: hand, reclaim: ahead };
    const [{ claims, lost }] = await Promise.all([
      api.post(`${queue.path}/claims`, request),
      current && api.complete(queue, current, { good: true }),
    ]);
    expect(lost).toEqual([]);
    hand = [...ahead, ...claims.map(({ item }) => item.id)];
    if (hand.length === 0) return;
  }
}

test.for([1, 3])('twenty annotators who start at once give each of 200 items exactly %i answers', async (slots) => {
  const dataDir = scratchDir();
  const keys = await makeTeam(dataDir);
  const heddle = await serveHeddle(dataDir);
  onTestFinished(async () => void (await heddle.stop()));
  const [manager, ...annotators] = keys.map((key) => heddle.api.withKey(key));
  const queue = await manager.seedQueue({ calls: ITEMS, annotators_per_item: slots });

  await Promise.all(annotators.map((api, at) => workThrough(api, queue, 1 + (at % 3))));

  const { result: answers } = await manager.post('/feedback/query');
  const authorsOf = (callId: string) =>
    new Set(answers.filter((row) => row.weave_ref.endsWith(callId)).map((row) => row.wb_user_id));
  expect(answers).toHaveLength(ITEMS * slots);
  expect(queue.callIds.map((id) => authorsOf(id).size)).toEqual(Array(ITEMS).fill(slots));
  expect(new Set(answers.map((row) => row.wb_user_id)).size).toBe(ANNOTATORS);
  const { stats } = await manager.post('/annotation_queues/stats', { queue_ids: [queue.id] });
  expect(stats).toMatchObject([{ done_items: ITEMS }]);
  expect((await manager.get(`${queue.path}/activity`)).claims).toEqual([]);
});
