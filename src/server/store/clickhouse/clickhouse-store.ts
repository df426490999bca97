import sql from 'sql-template-tag';
import type { ClickHouseLocation, Store } from '../store.ts';
import { accountStore, credentialStore } from './accounts/accounts.ts';
import { countCalls, countCallsByOp, findRefsAt, findTextsAt, readCalls, streamCalls } from './calls/read-calls.ts';
import { importCalls, recordCalls, renameCall } from './calls/write-calls.ts';
import { claimItems, type Intents } from './work/claims.ts';
import { Connection } from './connection.ts';
import { contentStore } from './objects/contents.ts';
import { refuseHalfCopied } from './engine/copy-marks.ts';
import { erasureStore } from './erasure/erasure-store.ts';
import * as feedback from './feedback/feedback.ts';
import { addItems, copyItems } from './items/add-items.ts';
import { itemChanges } from './items/change-items.ts';
import { queryItemGrid } from './items/item-grid.ts';
import { itemFacets, itemsById, itemsOfCalls, queryItems, readWorkedItems } from './items/read-items.ts';
import { migrate } from './migrate.ts';
import { objectStore } from './objects/objects.ts';
import { dropClaims, readActivity, readHistory, readWork, reopenSkips } from './work/progress.ts';
import { listProjects } from './projects.ts';
import { queueStore } from './queues/queues.ts';
import { readSheet } from './work/answer-sheet.ts';
import { slotStore } from './work/slot-changes.ts';
import { setProgress, submit } from './work/submissions.ts';

export async function openClickHouseStore(location: ClickHouseLocation): Promise<Store> {
  const db = new Connection(location);
  try {
    await migrate(db, location);
    await refuseHalfCopied(db);
  } catch (error) {
    await db.close();
    throw error;
  }
  const intents: Intents = new Set();
  const on =
    <Args extends unknown[], Result>(operation: (db: Connection, ...args: Args) => Result) =>
    (...args: Args): Result =>
      operation(db, ...args);

  return {
    location,
    projects: { list: on(listProjects) },
    accounts: accountStore(db),
    credentials: credentialStore(db),
    calls: {
      record: on(recordCalls),
      import: on(importCalls),
      read: on(readCalls),
      stream: on(streamCalls),
      count: on(countCalls),
      refsAt: on(findRefsAt),
      textsAt: on(findTextsAt),
      rename: on(renameCall),
      countByOp: on(countCallsByOp),
    },
    feedback: {
      add: on(feedback.addFeedback),
      replace: on(feedback.replaceFeedback),
      purge: on(feedback.purgeFeedback),
      query: on(feedback.queryFeedback),
      onCalls: on(feedback.feedbackOnCalls),
      sampleByType: on(feedback.sampleFeedbackByType),
    },
    objects: objectStore(db),
    contents: contentStore(db),
    queues: queueStore(db),
    items: {
      add: on(addItems),
      copy: on(copyItems),
      read: async (key) => (await itemsById(db, key, [key.item_id]))[0],
      ofCalls: on(itemsOfCalls),
      query: on(queryItems),
      grid: on(queryItemGrid),
      streamWorked: on(readWorkedItems),
      facets: on(itemFacets),
      ...itemChanges(db),
    },
    work: {
      claim: (...args) => claimItems(db, intents, ...args),
      release: (queue, itemIds, annotatorId) =>
        dropClaims(db, queue, sql`item_id IN (${itemIds}) AND annotator_id = ${annotatorId}`),
      releaseAllExcept: (queue, itemIds, annotatorId) =>
        dropClaims(db, queue, sql`item_id NOT IN (${itemIds}) AND annotator_id = ${annotatorId}`),
      submit: on(submit),
      setProgress: on(setProgress),
      activity: on(readActivity),
      reopenSkips: on(reopenSkips),
      history: on(readHistory),
      read: on(readWork),
      sheet: on(readSheet),
    },
    erasure: erasureStore(db),
    slots: slotStore(db),
    ping: () => db.number(sql`SELECT count() FROM heddle_migrations`).then(() => undefined),
    close: () => db.close(),
  };
}
