import sql from 'sql-template-tag';
import type { QueueKey } from '../interfaces/queue-store.ts';
import { automationStore, callChangeStore } from '../sql/automation-store.ts';
import { jobStore } from '../sql/job-store.ts';
import type { ClickHouseLocation, Store } from '../store.ts';
import { accountStore } from './accounts/accounts.ts';
import { credentialStore } from './accounts/credentials.ts';
import { countCalls, countCallsByOp, findRefsAt, findTextsAt, readCalls, streamCalls } from './calls/read-calls.ts';
import { threadStore } from './calls/read-threads.ts';
import { spanStore } from './calls/spans.ts';
import { importCalls, recordCalls, renameCall } from './calls/write-calls.ts';
import { Connection } from './connection.ts';
import { refuseHalfCopied } from './engine/copy-marks.ts';
import { logCallChange, plainTables } from './engine/plain-tables.ts';
import { RequestGatherer } from './engine/request-gatherer.ts';
import { erasureStore } from './erasure/erasure-store.ts';
import * as feedback from './feedback/feedback.ts';
import { addItems, copyItems } from './items/add-items.ts';
import { itemChanges } from './items/change-items.ts';
import { goldStore } from './items/gold.ts';
import { queryItemGrid } from './items/item-grid.ts';
import { isOnItems } from './items/item-scopes.ts';
import {
  countAddedByRules,
  queryItems,
  readItemFacets,
  readItemsById,
  readItemsForCalls,
  readWorkedItems,
} from './items/read-items.ts';
import { migrate } from './migrate.ts';
import { noteStore } from './notes/notes.ts';
import { contentStore } from './objects/contents.ts';
import { objectStore } from './objects/objects.ts';
import { listProjects } from './projects.ts';
import { queueStore } from './queues/queues.ts';
import { readActivity } from './work/activity.ts';
import { readAnswerSheet } from './work/answer-sheet.ts';
import { claimItems } from './work/claims.ts';
import { followUpStore } from './work/follow-ups.ts';
import { dropClaims, readHistory, readWork, reopenSkips } from './work/progress.ts';
import { slotStore } from './work/slot-changes.ts';
import { setProgress, submit } from './work/submissions.ts';
import { WorkLoop } from './work/work-loop.ts';

export async function openClickHouseStore(location: ClickHouseLocation): Promise<Store> {
  const db = new Connection(location);
  try {
    await migrate(db, location);
    await refuseHalfCopied(db);
  } catch (error) {
    await db.close();
    throw error;
  }
  const tables = plainTables(db);
  const loop = new WorkLoop(db);
  const gatherer = new RequestGatherer();
  const [changes, slots, gold] = [itemChanges(db), slotStore(db, loop), goldStore(db)];
  /** Wraps an operation that changes many of a queue's items, so that this server's next claim sees it at once. */
  const changingQueue =
    <Args extends unknown[], Result>(operation: (queue: QueueKey, ...args: Args) => Promise<Result>) =>
    (queue: QueueKey, ...args: Args): Promise<Result> =>
      operation(queue, ...args).finally(() => loop.forgetOverview(queue));
  const withConnection =
    <Args extends unknown[], Result>(operation: (db: Connection, ...args: Args) => Result) =>
    (...args: Args): Result =>
      operation(db, ...args);

  return {
    location,
    projects: { list: withConnection(listProjects) },
    accounts: accountStore(db),
    credentials: credentialStore(db),
    calls: {
      record: withConnection(recordCalls),
      import: withConnection(importCalls),
      read: withConnection(readCalls),
      stream: withConnection(streamCalls),
      count: withConnection(countCalls),
      findRefsAt: withConnection(findRefsAt),
      findTextsAt: withConnection(findTextsAt),
      rename: withConnection(renameCall),
      countByOp: withConnection(countCallsByOp),
    },
    threads: threadStore(db),
    spans: spanStore(db),
    feedback: {
      add: withConnection(feedback.addFeedback),
      replace: withConnection(feedback.replaceFeedback),
      purge: withConnection(feedback.purgeFeedback),
      query: withConnection(feedback.queryFeedback),
      readForCalls: withConnection(feedback.readFeedbackForCalls),
      sampleByType: withConnection(feedback.sampleFeedbackByType),
    },
    notes: noteStore(db),
    objects: objectStore(db),
    contents: contentStore(db),
    queues: queueStore(db),
    items: {
      add: changingQueue(withConnection(addItems)),
      copy: withConnection(copyItems),
      read: async (key) => (await readItemsById(db, key, [key.item_id]))[0],
      readForCalls: withConnection(readItemsForCalls),
      query: withConnection(queryItems),
      queryGrid: withConnection(queryItemGrid),
      streamWorked: withConnection(readWorkedItems),
      countAddedByRules: withConnection(countAddedByRules),
      readFacets: withConnection(readItemFacets),
      remove: changingQueue(changes.remove),
      restore: changingQueue(changes.restore),
      requeue: changingQueue(changes.requeue),
    },
    work: {
      waitForBatch: (caller) => gatherer.wait(caller),
      claim: (...args) => claimItems(db, loop, ...args),
      release: (queue, itemIds, annotatorId) =>
        dropClaims(db, queue, sql`${isOnItems([{ ...queue, itemIds }])} AND annotator_id = ${annotatorId}`),
      releaseAllExcept: (queue, itemIds, annotatorId) =>
        dropClaims(db, queue, sql`item_id NOT IN (${itemIds}) AND annotator_id = ${annotatorId}`),
      submit: (...args) => submit(db, loop, ...args),
      setProgress: (...args) => setProgress(db, loop, ...args),
      readActivity: withConnection(readActivity),
      reopenSkips: changingQueue(withConnection(reopenSkips)),
      readHistory: withConnection(readHistory),
      read: withConnection(readWork),
      readAnswerSheet: withConnection(readAnswerSheet),
    },
    followUps: followUpStore(db),
    erasure: erasureStore(db),
    slots: {
      ...slots,
      uncountAnnotator: changingQueue(slots.uncountAnnotator.bind(slots)),
      requeueCompletions: changingQueue(slots.requeueCompletions.bind(slots)),
    },
    gold: { ...gold, mark: changingQueue(gold.mark.bind(gold)), unmark: changingQueue(gold.unmark.bind(gold)) },
    jobs: jobStore(tables),
    automation: automationStore(tables),
    callChanges: callChangeStore(tables, withConnection(logCallChange)),
    ping: () => db.number(sql`SELECT count() FROM heddle_migrations`).then(() => undefined),
    close: () => db.close(),
  };
}
