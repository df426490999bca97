// Plays seeded random work and faults through the real outbox and the real server.
// HEDDLE_MODEL_RUNS sets how many seeds are played, and HEDDLE_MODEL_SEED the first.
import { afterAll, expect, test } from 'vitest';
import { seededRandom } from '../../domain/random.ts';
import { CLICKHOUSE_URL } from '../../server/testing/scratch-database.ts';
import { isWaiting } from './entry.ts';
import { isAllSaved } from './outbox.ts';
import { ITEMS, savingWorld } from './testing/saving-world.ts';
import { type PendingRequest, settle, STORAGE_FAULTS } from './testing/simulated-browser.ts';

const RUNS = Number(process.env.HEDDLE_MODEL_RUNS ?? (CLICKHOUSE_URL ? 1 : 6));
const FIRST_SEED = Number(process.env.HEDDLE_MODEL_SEED ?? 1);
const STEPS = CLICKHOUSE_URL ? 150 : 400;

const PROXY_ANSWERS: [status: number, body: string][] = [
  [404, 'no healthy upstream'],
  [403, '<h1>Forbidden</h1>'],
  [400, '{"message": "Bad request"}'],
  [404, '{"reason": "NotFound"}'],
  [401, 'Sign in to the network'],
  [413, 'Too large'],
  [502, 'Bad gateway'],
  [200, '<html>Welcome to the hotel</html>'],
];

const tally: Record<string, number> = {};
const count = (what: string) => (tally[what] = (tally[what] ?? 0) + 1);
afterAll(() => {
  if (process.env.HEDDLE_MODEL_RUNS) console.table(tally);
});

test.for(Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run))(
  'work is stored, replaced by work that saw it, or shown, and "All saved" is true: seed %i',
  async (seed) => {
    const random = seededRandom(seed);
    const pick = <T>(from: readonly T[]) => from[Math.floor(random() * from.length)];
    const world = await savingWorld();
    const { browsers, network, ledger } = world;
    const tabs = () => browsers.flatMap((browser) => browser.tabs);
    const item = () => Math.floor(random() * ITEMS);
    const fault = (name: string) => [count('faults'), count(`fault: ${name}`)];
    /** These are copies of requests that the network has delayed. */
    const late: PendingRequest[] = [];

    const take = () => network.pending.splice(Math.floor(random() * network.pending.length), 1)[0];
    const drop = (request: PendingRequest) => request.reject(new TypeError('Failed to fetch'));
    const pass = async (request: PendingRequest) =>
      request.tab.browser.online ? request.resolve(await world.serve(request)) : drop(request);
    const onRequest = (name: string, act: (request: PendingRequest) => unknown) => () => {
      const request = take();
      return request && fault(name) && act(request);
    };
    const setLogIn = (browser: (typeof browsers)[number], loggedIn: boolean) => {
      browser.loggedIn = loggedIn;
      for (const tab of browser.tabs) tab.followLogIn();
    };
    const heal = (browser: (typeof browsers)[number]) => {
      Object.assign(browser, { online: true, storageFault: undefined });
      setLogIn(browser, true);
      return world.setAccess(true);
    };
    const decide = (tab = pick(tabs())) => {
      const entry = pick(tab.outbox.state.entries.filter((one) => !isWaiting(one)));
      if (entry) count(`decided: ${entry.status.state}`);
      if (entry) world.decide(tab, entry, random() < 0.5);
      for (const row of tab.outbox.state.unreadable) void tab.outbox.discardUnreadable(row);
    };

    const steps: [weight: number, step: () => unknown][] = [
      [
        8,
        () =>
          world.submit(
            pick(tabs()),
            item(),
            pick(['complete', 'complete', 'complete', 'invalid', 'skip', 'skip with a note']),
          ),
      ],
      [4, () => world.rule(pick(tabs()), item(), pick(['why', 'tone']), random() < 0.25)],
      [3, () => world.answerOnCall(pick(tabs()), item())],
      [5, () => world.look(pick(tabs()))],
      [6, decide],
      [10, () => pick(tabs()).runTimers()],
      [36, () => network.pending.length > 0 && pass(take())],
      [7, () => heal(pick(browsers))],
      [3, onRequest('request dropped', drop)],
      [3, onRequest('response dropped', (request) => world.serve(request).then(() => drop(request)))],
      [2, onRequest('request held up', (request) => [late.push(request), drop(request)])],
      [3, onRequest('request repeated', (request) => late.push(request) && pass(request))],
      [4, () => late.length > 0 && world.serve(late.splice(Math.floor(random() * late.length), 1)[0])],
      [
        3,
        onRequest('proxy error', async (request) => {
          const [status, body] = pick(PROXY_ANSWERS);
          if (random() < 0.3) await world.serve(request);
          request.resolve(new Response(body, { status }));
        }),
      ],
      [1, () => fault('offline') && (pick(browsers).online = false)],
      [2, () => fault('storage') && (pick(browsers).storageFault = pick(STORAGE_FAULTS))],
      [
        0.3,
        () =>
          fault('damaged row') &&
          pick(browsers).addRow(pick([null, { id: 'x', json: '{"cut' }, { id: 'y', format: 3 }])),
      ],
      [0.5, () => fault('log-in expired') && setLogIn(pick(browsers), false)],
      // The tab learns of it only from the server's answers.
      [0.5, () => fault('log-in expired') && (pick(browsers).loggedIn = false)],
      [0.7, () => fault('access lost') && world.setAccess(false)],
      [
        2,
        () => {
          const tab = pick(tabs());
          fault('reload');
          tab.close();
          world.openTab(tab.browser);
        },
      ],
      [
        1,
        () => {
          const browser = pick(browsers);
          // Otherwise the browser asks before it closes.
          if (browser.tabs.some(({ outbox }) => outbox.holdsUnstoredWork)) return;
          fault('browser restart');
          for (const tab of browser.tabs) tab.close();
          world.openTab(browser);
          world.openTab(browser);
        },
      ],
      [
        0.7,
        async () => {
          fault('server restart');
          network.pending.splice(0).forEach(drop);
          await world.restartServer();
        },
      ],
    ];
    const total = steps.reduce((sum, [weight]) => sum + weight, 0);
    const check = async () => {
      await settle();
      ledger.expectOutstandingShown();
      for (const { outbox } of tabs()) if (isAllSaved(outbox.state)) count('"All saved" checked');
    };

    await settle();
    for (let step = 0; step < STEPS; step++) {
      let roll = random() * total;
      await steps.find(([weight]) => (roll -= weight) < 0)![1]();
      count('steps');
      await check();
    }

    // Once the faults end, timers and the person's decisions are enough to save everything.
    for (const browser of browsers) await heal(browser);
    await settle();
    for (let turn = 0; turn < 1000 && !tabs().every(({ outbox }) => isAllSaved(outbox.state)); turn++) {
      if (network.pending.length > 0) await pass(take());
      else if (random() < 0.5) pick(tabs()).runTimers();
      else decide();
      await check();
    }
    expect(tabs().map(({ outbox }) => isAllSaved(outbox.state))).toEqual([true, true, true, true]);
    expect(ledger.outstanding()).toEqual([]);
    const stored = [...ledger.pieces.values()].filter(({ wasStored }) => wasStored);
    expect(stored.length).toBeGreaterThan(ITEMS);
    tally['pieces of work'] = (tally['pieces of work'] ?? 0) + ledger.pieces.size;
  },
);
