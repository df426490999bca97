// Simulates one person on two devices with two tabs each, a real server, and the failures that can occur between them.
import { onTestFinished, vi } from 'vitest';
import { ANSWER_PREFIX } from '../../../domain/feedback/feedback.ts';
import { callRef } from '../../../domain/refs.ts';
import { createApp } from '../../../server/routes/app.ts';
import { openServices } from '../../../server/services/context.ts';
import { PROJECT } from '../../../server/testing/client.ts';
import { testServer } from '../../../server/testing/test-server.ts';
import { type Entry, unsavedSubmissions } from '../entry.ts';
import { callAnswersEntry, submissionEntry, unsavedCallAnswers } from '../new-entries.ts';
import { resolveWithSavedWork, resolveWithOwnWork } from '../resolve-conflict.ts';
import { rulingEntry, unsavedRulings, withUnsavedRulings } from '../ruling-entries.ts';
import { Browser, Network, type PendingRequest, type Tab } from './simulated-browser.ts';
import { marksIn, WorkLedger } from './work-ledger.ts';

export const ITEMS = 3;

export async function savingWorld() {
  const { api, signUp, store, location } = await testServer();
  const scorers = { why: { type: 'string' }, tone: { type: 'string' } };
  const queue = await api.seedQueue({ calls: ITEMS, annotators_per_item: 2, scorers, optional: ['tone'] });
  const [boss, ann, bob] = [
    await signUp('boss', 'admin'),
    await signUp('ann', 'manager'),
    await signUp('bob', 'annotator'),
  ];
  for (const id of queue.itemIds) await bob.complete(queue, id, { why: 'Something to rule on' });
  // The last item has no slot left, so Ann's work on it is an extra.
  await boss.complete(queue, queue.itemIds[ITEMS - 1], { why: 'The second answer' });

  const start = async () => {
    const services = await openServices(location);
    return { app: createApp(services), store: services.store };
  };
  let server = await start();
  onTestFinished(() => server.store.close());
  const network = new Network();
  vi.stubGlobal('fetch', network.fetch);
  onTestFinished(() => void vi.unstubAllGlobals());
  const browsers = [0, 1].map(() => new Browser(network, ann.id));
  const ledger = new WorkLedger();

  const read = async (at: number) => {
    const { item, work, rulings } = await boss.get(`${queue.path}/items/${queue.itemIds[at]}`);
    const { feedback } = await boss.post('/call/feedback', { call_id: queue.callIds[at] });
    const own = work.find(({ annotator }) => annotator.id === ann.id);
    return { item, own, rulings, rows: feedback.filter(({ queue_id }) => queue_id === null) };
  };
  let latest = await Promise.all(queue.itemIds.map((_, at) => read(at)));
  /** What each tab has last read or done, which may be long out of date. */
  const views = new WeakMap<Tab, typeof latest>();
  /** By entry id, the marks of its changes. A withdrawal or a bare skip has no text that could carry its mark. */
  const changesIn = new Map<string, string[]>();
  const look = (tab: Tab) =>
    views.set(
      tab,
      latest.map((view) => ({ ...view })),
    );
  const openTab = (browser: Browser) => look(browser.openTab());
  for (const browser of [...browsers, ...browsers]) openTab(browser);

  return {
    browsers,
    network,
    ledger,
    look,
    openTab,

    async restartServer() {
      await server.store.close();
      server = await start();
    },
    setAccess: (has: boolean) => store.accounts.setRole(ann.id, PROJECT, has ? 'manager' : null),

    /** Passes a request to the server, and records what the server holds afterwards. */
    async serve({ tab, url, init }: PendingRequest): Promise<Response> {
      const key = tab.browser.loggedIn ? ann.key : 'expired';
      const headers = { ...init.headers, Authorization: `Basic ${btoa(`api:${key}`)}` };
      const response = await server.app.request(url, { method: init.method, body: init.body, headers });
      const at = queue.itemIds.findIndex((id, index) =>
        [id, queue.callIds[index]].some((name) => `${init.body}`.includes(name)),
      );
      latest = await Promise.all(latest.map((view, index) => (at < 0 || at === index ? read(index) : view)));
      const subjects = latest.flatMap(({ own, rulings, rows }, index): [string, string[]][] => [
        [`item ${index}`, marksIn(own)],
        [`call ${index}`, marksIn(rows)],
        ...Object.values(queue.refs).map((ref): [string, string[]] => [
          `ruling ${index} ${ref}`,
          marksIn(rulings.filter(({ scorer_ref }) => scorer_ref === ref)),
        ]),
      ]);
      ledger.noteServer(new Map(subjects));
      return response;
    },

    submit(tab: Tab, at: number, how: 'complete' | 'invalid' | 'skip' | 'skip with a note') {
      const view = views.get(tab)![at];
      const { entries } = tab.outbox.state;
      const shown =
        unsavedSubmissions(entries, queue.id).findLast(({ request }) => request.item_id === view.item.id)?.request ??
        view.own;
      const skips = how.startsWith('skip');
      // The page offers no skip on an item that it knows to be completed.
      if (skips && shown?.annotation_state === 'completed') return;
      const mark = ledger.add(`item ${at}`, tab.browser, shown, how === 'skip');
      const answers = { [queue.refs.why]: mark, ...(how === 'invalid' && { [queue.refs.tone]: 7 }) };
      const work = skips
        ? { annotation_state: 'skipped' as const, note: how === 'skip' ? '' : mark }
        : { annotation_state: 'completed' as const, answers };
      const entry = submissionEntry(view.item, { ...work, based_on: shown?.submission_id ?? null }, '', entries);
      ledger.noteSeen(mark, changesIn.get(shown?.submission_id) ?? []);
      changesIn.set(entry.id, [mark]);
      view.own = entry.request;
      void tab.outbox.add(entry);
    },

    rule(tab: Tab, at: number, scorer: 'why' | 'tone', withdraws: boolean) {
      const view = views.get(tab)![at];
      const { entries } = tab.outbox.state;
      const ref = queue.refs[scorer];
      const author = { id: ann.id, name: 'ann' };
      const shown = withUnsavedRulings(view.rulings, unsavedRulings(entries, view.item.id), author);
      const standing = shown.find(({ scorer_ref }) => scorer_ref === ref);
      if (withdraws && !standing) return;
      const mark = ledger.add(`ruling ${at} ${ref}`, tab.browser, standing, withdraws);
      // A later change to the same question takes the place of one that still waits, and of what that one had seen.
      const waiting = unsavedRulings(entries, view.item.id).flatMap(({ id }) => changesIn.get(id)!);
      ledger.noteSeen(
        mark,
        waiting.filter((other) => ledger.pieces.get(other)!.subject.endsWith(ref)),
      );
      const changes = withdraws ? { values: {}, withdraw: [ref] } : { values: { [ref]: mark }, withdraw: [] };
      const entry = rulingEntry(view.item, changes, shown, '', entries);
      changesIn.set(entry.id, [...new Set(waiting), mark]);
      view.rulings = withUnsavedRulings(shown, [entry], author);
      void tab.outbox.add(entry);
    },

    answerOnCall(tab: Tab, at: number) {
      const call_id = queue.callIds[at];
      const shown = [...views.get(tab)![at].rows, ...unsavedCallAnswers(tab.outbox.state.entries, PROJECT, call_id)];
      const type = `${ANSWER_PREFIX}why`;
      const row = {
        project_id: PROJECT,
        id: crypto.randomUUID(),
        weave_ref: callRef(PROJECT, call_id),
        feedback_type: type,
        annotation_ref: queue.refs.why,
        payload: { value: ledger.add(`call ${at}`, tab.browser, shown) },
      };
      void tab.outbox.add(
        callAnswersEntry({ project_id: PROJECT, call_id, batch: [row], unique_types: [type] }, shown, ''),
      );
    },

    /** Does what the notices' keys do. */
    decide(tab: Tab, entry: Entry, keepsOwn: boolean) {
      if (entry.status.state === 'extra') return void tab.outbox.remove(entry);
      if (entry.status.state === 'conflict' && keepsOwn) {
        const others = marksIn(entry.status.other);
        const subjects = others.map((mark) => ledger.pieces.get(mark)!.subject);
        const withdrawn = entry.kind === 'ruling' ? entry.request.withdraw : [];
        for (const subject of subjects) {
          if (withdrawn.some((ref) => subject.endsWith(ref)))
            changesIn.get(entry.id)!.push(ledger.add(subject, tab.browser, others, true));
        }
        for (const mark of marksIn(entry.request)) {
          ledger.noteSeen(
            mark,
            others.filter((_, at) => subjects[at] === ledger.pieces.get(mark)!.subject),
          );
        }
        return void tab.outbox.update(resolveWithOwnWork(entry));
      }
      const rest = entry.status.state === 'conflict' ? resolveWithSavedWork(entry) : undefined;
      for (const mark of marksIn(entry.request)) {
        if (!marksIn(rest?.request).includes(mark)) ledger.pieces.get(mark)!.givenUp = true;
      }
      void tab.outbox.discard(entry);
      if (rest) void tab.outbox.add(rest);
      look(tab);
    },
  };
}
