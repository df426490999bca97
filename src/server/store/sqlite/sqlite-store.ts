import { mkdirSync } from 'node:fs';
import sql from 'sql-template-tag';
import { startWorker } from '../../threads/start-worker.ts';
import { type ArgumentsOf, type ResultOf, WorkerPool } from '../../threads/worker-pool.ts';
import type { Store, SqliteLocation } from '../store.ts';
import * as accounts from './accounts/accounts.ts';
import { readCalls, readFoundCalls } from './calls/read-calls.ts';
import { importCalls, recordCalls, renameCall } from './calls/write-calls.ts';
import { handOffCheckpoints } from './engine/checkpoints.ts';
import { claimItems, releaseAllClaimsExcept, releaseClaims } from './work/claims.ts';
import { Connection, databaseFile } from './connection.ts';
import { getContents, putContents } from './objects/contents.ts';
import { addCredential, findCredentials, removeCredentials } from './accounts/credentials.ts';
import { addFeedback, feedbackOnCalls, purgeFeedback, replaceFeedback } from './feedback/feedback.ts';
import { groupCommits } from './engine/group-commit.ts';
import { removeItems, requeueItems, restoreItems } from './items/change-items.ts';
import { itemsOfCalls, readItem, readWorkedItems } from './items/read-items.ts';
import { readLabels, setLabels } from './objects/object-labels.ts';
import { longOperations } from './worker-operations.ts';
import { checkFormat, migrate } from './migrate.ts';
import { deleteObject, readObject, saveObject } from './objects/objects.ts';
import { Pace } from './engine/pace.ts';
import { readHistory, readWork, reopenSkips } from './work/progress.ts';
import { listProjects } from './projects.ts';
import {
  createQueue,
  formerScorers,
  hasAnswers,
  queryQueues,
  queueStats,
  readQueue,
  updateQueue,
} from './queues/queues.ts';
import { countExtras, readLiveClaims, requeueCompletions } from './work/slot-changes.ts';
import { setProgress, submit } from './work/submissions.ts';
import { needsWipe } from './wipe/wipe.ts';

type Long = typeof longOperations;
type Method<F> = (...args: ArgumentsOf<F>) => Promise<ResultOf<F>>;

export function openSqliteStore(location: SqliteLocation, threads: number): Store {
  mkdirSync(location.dataDir, { recursive: true, mode: 0o700 });
  const file = databaseFile(location);
  checkFormat(file);
  const db = new Connection(file);
  migrate(db);
  const pool = new WorkerPool<Long>(() => startWorker('worker', import.meta.url, { workerData: file }), threads);

  const here =
    <Args extends unknown[], Result>(operation: (db: Connection, ...args: Args) => Result) =>
    async (...args: Args): Promise<Awaited<Result>> =>
      await operation(db, ...args);
  const inGroup = groupCommits(db);
  const grouped =
    <Args extends unknown[], Result>(operation: (db: Connection, ...args: Args) => Result) =>
    (...args: Args): Promise<Result> =>
      inGroup(() => operation(db, ...args));
  const apart = <Name extends keyof Long>(name: Name): Method<Long[Name]> =>
    // The name picks the operation, and so its arguments; TypeScript cannot follow that through the generic.
    threads > 0 ? (...args) => pool.run(name, ...args) : (here(longOperations[name] as never) as Method<Long[Name]>);

  const stopCheckpoints = threads > 0 ? handOffCheckpoints(db, apart('checkpoint')) : undefined;

  return {
    location,
    projects: { list: here(listProjects) },
    accounts: {
      exist: here(accounts.accountsExist),
      create: here(accounts.createAccount),
      read: here(accounts.readAccounts),
      holding: here(accounts.accountHolding),
      named: here(accounts.accountNamed),
      list: here(accounts.listAccounts),
      update: here(accounts.updateAccount),
      setRole: here(accounts.setRole),
    },
    credentials: { add: here(addCredential), find: here(findCredentials), remove: here(removeCredentials) },
    calls: {
      record: here(recordCalls),
      import: here(importCalls),
      read: here(readCalls),
      stream: async function* (query) {
        yield* takingTurns(db, readFoundCalls(db, query.project_id, await apart('findCalls')(query)));
      },
      count: apart('countCalls'),
      refsAt: apart('findRefsAt'),
      textsAt: apart('findTextsAt'),
      rename: here(renameCall),
      countByOp: apart('countCallsByOp'),
    },
    feedback: {
      add: here(addFeedback),
      replace: here(replaceFeedback),
      purge: here(purgeFeedback),
      query: apart('queryFeedback'),
      onCalls: here(feedbackOnCalls),
      sampleByType: apart('sampleFeedbackByType'),
    },
    objects: {
      save: here(saveObject),
      read: here(readObject),
      delete: here(deleteObject),
      query: apart('queryObjects'),
      setLabels: here(setLabels),
      labels: here(readLabels),
    },
    contents: { put: here(putContents), get: here(getContents) },
    queues: {
      create: here(createQueue),
      read: here(readQueue),
      query: here(queryQueues),
      update: here(updateQueue),
      formerScorers: here(formerScorers),
      hasAnswers: here(hasAnswers),
      stats: here(queueStats),
    },
    items: {
      add: apart('addItems'),
      copy: apart('copyItems'),
      read: here(readItem),
      ofCalls: here(itemsOfCalls),
      query: apart('queryItems'),
      grid: apart('queryItemGrid'),
      streamWorked: (queue) => takingTurns(db, readWorkedItems(db, queue)),
      facets: apart('itemFacets'),
      remove: here(removeItems),
      restore: here(restoreItems),
      requeue: here(requeueItems),
    },
    work: {
      claim: grouped(claimItems),
      release: here(releaseClaims),
      releaseAllExcept: here(releaseAllClaimsExcept),
      submit: grouped(submit),
      setProgress: here(setProgress),
      activity: apart('readActivity'),
      reopenSkips: here(reopenSkips),
      history: here(readHistory),
      read: here(readWork),
      sheet: apart('readSheet'),
    },
    erasure: {
      withDescendants: apart('withDescendants'),
      deleteCalls: apart('deleteCalls'),
      readRecords: apart('readRecords'),
      findHolders: apart('findHolders'),
      removeContents: apart('removeContents'),
      eraseCalls: apart('eraseCalls'),
      eraseProject: apart('eraseProject'),
      wipe: apart('wipe'),
      needsWipe: here(needsWipe),
    },
    slots: {
      liveClaims: here(readLiveClaims),
      readItemsWithExtras: apart('readItemsWithExtras'),
      countExtras: here(countExtras),
      requeueCompletions: here(requeueCompletions),
    },
    ping: here(() => void db.number(sql`SELECT count(*) FROM open_batches`)),
    close: async () => {
      stopCheckpoints?.();
      await pool.close();
      db.database.close();
    },
  };
}

/** Lets other requests in between the chunks of a long read, which rests half the time while people are writing. */
async function* takingTurns<T>(db: Connection, chunks: Iterable<T>): AsyncGenerator<T> {
  const pace = new Pace(() => db.ownWrites() + db.othersWrites(), 1);
  for (const chunk of chunks) {
    yield chunk;
    await pace.rest();
  }
}
