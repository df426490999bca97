import { mkdirSync } from 'node:fs';
import sql from 'sql-template-tag';
import { startWorker } from '../../threads/start-worker.ts';
import { type OperationArguments, type OperationResult, WorkerPool } from '../../threads/worker-pool.ts';
import { automationStore, callChangeStore } from '../sql/automation-store.ts';
import { jobStore } from '../sql/job-store.ts';
import type { SqliteLocation, Store } from '../store.ts';
import * as accounts from './accounts/accounts.ts';
import { addCredential, findCredentials, removeCredentials } from './accounts/credentials.ts';
import { readCalls, readFoundCalls } from './calls/read-calls.ts';
import * as spans from './calls/spans.ts';
import { importCalls, recordCalls, renameCall } from './calls/write-calls.ts';
import { Connection, databaseFile } from './connection.ts';
import { scheduleCheckpoints } from './engine/checkpoints.ts';
import { groupCommits } from './engine/group-commit.ts';
import { logCallChange, plainTables } from './engine/plain-tables.ts';
import { WorkPacer } from './engine/work-pacer.ts';
import { findDeletedCalls } from './erasure/deleted-calls.ts';
import { needsWipe } from './erasure/wipe/wipe.ts';
import { addFeedback, purgeFeedback, readFeedbackForCalls, replaceFeedback } from './feedback/feedback.ts';
import { removeItems, requeueItems, restoreItems } from './items/change-items.ts';
import * as gold from './items/gold.ts';
import { countAddedByRules, readItem, readItemsForCalls, readWorkedItems } from './items/read-items.ts';
import { checkFormat, migrate } from './migrate.ts';
import { listAnsweredScorers } from './notes/notes.ts';
import { getContents, putContents } from './objects/contents.ts';
import { readLabels, setLabels } from './objects/object-labels.ts';
import { deleteObject, readObject, saveObject } from './objects/objects.ts';
import { listProjects } from './projects.ts';
import {
  createQueue,
  findWithRubricChanges,
  hasAnswers,
  queryQueues,
  readFormerScorers,
  readGuidelinesChanges,
  readQueue,
  readQueueStats,
  readRubricChanges,
  updateQueue,
} from './queues/queues.ts';
import { claimItems, releaseAllClaimsExcept, releaseClaims } from './work/claims.ts';
import * as followUps from './work/follow-ups.ts';
import { readHistory, readWork, reopenSkips } from './work/progress.ts';
import {
  closeTieBreaks,
  countExtras,
  openTieBreaks,
  readLiveClaims,
  readSlottedItems,
  requeueCompletions,
  uncountAnnotator,
} from './work/slot-changes.ts';
import { setProgress, submit } from './work/submissions.ts';
import { workerOperations } from './worker-operations.ts';

type WorkerOperations = typeof workerOperations;
type Method<F> = (...args: OperationArguments<F>) => Promise<OperationResult<F>>;

export function openSqliteStore(location: SqliteLocation, threads: number): Store {
  mkdirSync(location.dataDir, { recursive: true, mode: 0o700 });
  const file = databaseFile(location);
  checkFormat(file);
  const db = new Connection(file);
  migrate(db);
  const pool = new WorkerPool<WorkerOperations>(
    () => startWorker('worker', import.meta.url, { workerData: file }),
    threads,
  );

  const onMainThread =
    <Args extends unknown[], Result>(operation: (db: Connection, ...args: Args) => Result) =>
    async (...args: Args): Promise<Awaited<Result>> =>
      await operation(db, ...args);
  const inGroup = groupCommits(db);
  const inGroupCommit =
    <Args extends unknown[], Result>(operation: (db: Connection, ...args: Args) => Result) =>
    (...args: Args): Promise<Result> =>
      inGroup(() => operation(db, ...args));
  const onWorker = <Name extends keyof WorkerOperations>(name: Name): Method<WorkerOperations[Name]> =>
    // The name picks the operation, and so its arguments; TypeScript cannot follow that through the generic.
    threads > 0
      ? (...args) => pool.run(name, ...args)
      : (onMainThread(workerOperations[name] as never) as Method<WorkerOperations[Name]>);

  const tables = plainTables(db);
  const stopCheckpoints = threads > 0 ? scheduleCheckpoints(db, onWorker('checkpoint')) : undefined;

  return {
    location,
    projects: { list: onMainThread(listProjects) },
    accounts: {
      exist: onMainThread(accounts.accountsExist),
      create: onMainThread(accounts.createAccount),
      read: onMainThread(accounts.readAccounts),
      findByCredential: onMainThread(accounts.findAccountByCredential),
      findByName: onMainThread(accounts.findAccountByName),
      list: onMainThread(accounts.listAccounts),
      update: onMainThread(accounts.updateAccount),
      setRole: onMainThread(accounts.setRole),
    },
    credentials: {
      add: onMainThread(addCredential),
      find: onMainThread(findCredentials),
      remove: onMainThread(removeCredentials),
    },
    calls: {
      record: onMainThread(recordCalls),
      import: onMainThread(importCalls),
      read: onMainThread(readCalls),
      stream: async function* (query) {
        yield* paceChunks(db, readFoundCalls(db, query.project_id, await onWorker('findCalls')(query)));
      },
      count: onWorker('countCalls'),
      findRefsAt: onWorker('findRefsAt'),
      findTextsAt: onWorker('findTextsAt'),
      rename: onMainThread(renameCall),
      countByOp: onWorker('countCallsByOp'),
    },
    threads: { query: onWorker('queryThreads'), findPositions: onWorker('findThreadPositions') },
    spans: {
      findOwners: onMainThread(spans.findOwners),
      addEvents: onMainThread(spans.addEvents),
      readEvents: onMainThread(spans.readEvents),
      readDumps: onMainThread(spans.readDumps),
      replaceValues: onMainThread(spans.replaceValues),
    },
    feedback: {
      add: onMainThread(addFeedback),
      replace: onMainThread(replaceFeedback),
      purge: onMainThread(purgeFeedback),
      query: onWorker('queryFeedback'),
      readForCalls: onMainThread(readFeedbackForCalls),
      sampleByType: onWorker('sampleFeedbackByType'),
    },
    notes: {
      countTags: onWorker('countTags'),
      listAnsweredScorers: onMainThread(listAnsweredScorers),
      readWritten: onWorker('readWritten'),
    },
    objects: {
      save: onMainThread(saveObject),
      read: onMainThread(readObject),
      delete: onMainThread(deleteObject),
      query: onWorker('queryObjects'),
      setLabels: onMainThread(setLabels),
      labels: onMainThread(readLabels),
    },
    contents: { put: onMainThread(putContents), get: onMainThread(getContents) },
    queues: {
      create: onMainThread(createQueue),
      read: onMainThread(readQueue),
      query: onMainThread(queryQueues),
      update: onMainThread(updateQueue),
      findWithRubricChanges: onMainThread(findWithRubricChanges),
      readRubricChanges: onMainThread(readRubricChanges),
      readGuidelinesChanges: onMainThread(readGuidelinesChanges),
      readFormerScorers: onMainThread(readFormerScorers),
      hasAnswers: onMainThread(hasAnswers),
      readStats: onMainThread(readQueueStats),
    },
    items: {
      add: onWorker('addItems'),
      copy: onWorker('copyItems'),
      read: onMainThread(readItem),
      readForCalls: onMainThread(readItemsForCalls),
      query: onWorker('queryItems'),
      queryGrid: onWorker('queryItemGrid'),
      streamWorked: (queue) => paceChunks(db, readWorkedItems(db, queue)),
      countAddedByRules: onMainThread(countAddedByRules),
      readFacets: onWorker('readItemFacets'),
      remove: onMainThread(removeItems),
      restore: onMainThread(restoreItems),
      requeue: onMainThread(requeueItems),
    },
    work: {
      claim: inGroupCommit(claimItems),
      release: onMainThread(releaseClaims),
      releaseAllExcept: onMainThread(releaseAllClaimsExcept),
      submit: inGroupCommit(submit),
      setProgress: onMainThread(setProgress),
      readActivity: onWorker('readActivity'),
      reopenSkips: onMainThread(reopenSkips),
      readHistory: onMainThread(readHistory),
      read: onMainThread(readWork),
      readAnswerSheet: onWorker('readAnswerSheet'),
    },
    followUps: {
      list: onMainThread(followUps.listFollowUps),
      change: onMainThread(followUps.changeFollowUps),
      readListedVersion: onMainThread(followUps.readListedVersion),
      setListedVersion: onMainThread(followUps.setListedVersion),
      count: onMainThread(followUps.countFollowUps),
      findDue: onMainThread(followUps.findDueFollowUps),
      skip: inGroupCommit(followUps.skipFollowUp),
      reopenSkips: onMainThread(followUps.reopenSkippedFollowUps),
    },
    erasure: {
      findWithDescendants: onWorker('findWithDescendants'),
      deleteCalls: onWorker('deleteCalls'),
      findDeleted: onMainThread(findDeletedCalls),
      readRecords: onWorker('readRecords'),
      searchRecords: onWorker('searchRecords'),
      removeContents: onWorker('removeContents'),
      eraseCalls: onWorker('eraseCalls'),
      eraseProject: onWorker('eraseProject'),
      wipe: onWorker('wipe'),
      needsWipe: onMainThread(needsWipe),
    },
    slots: {
      readLiveClaims: onMainThread(readLiveClaims),
      readItemsWithExtras: onWorker('readItemsWithExtras'),
      countExtras: onMainThread(countExtras),
      readSlottedItems: onMainThread(readSlottedItems),
      openTieBreaks: inGroupCommit(openTieBreaks),
      closeTieBreaks: inGroupCommit(closeTieBreaks),
      uncountAnnotator: onMainThread(uncountAnnotator),
      requeueCompletions: onMainThread(requeueCompletions),
    },
    gold: {
      list: onMainThread(gold.listGold),
      mark: onMainThread(gold.markGold),
      unmark: onMainThread(gold.unmarkGold),
      readProgress: onMainThread(gold.readGoldProgress),
    },
    jobs: jobStore(tables),
    automation: automationStore(tables),
    callChanges: callChangeStore(tables, inGroupCommit(logCallChange)),
    ping: onMainThread(() => void db.number(sql`SELECT count(*) FROM open_batches`)),
    close: async () => {
      stopCheckpoints?.();
      await pool.close();
      db.database.close();
    },
  };
}

/** Lets other requests run between the chunks of a long read. The read rests half the time while people are writing. */
async function* paceChunks<T>(db: Connection, chunks: Iterable<T>): AsyncGenerator<T> {
  const pace = new WorkPacer(() => db.ownWrites() + db.othersWrites(), 1);
  for (const chunk of chunks) {
    yield chunk;
    await pace.rest();
  }
}
