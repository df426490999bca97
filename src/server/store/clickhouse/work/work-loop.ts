// All of a server's claims and submits go through one loop. Each round serves everyone who waits, with one read of the
// progress rows, at most one INSERT and at most one UPDATE. A request takes a step in each round until it is settled.
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { groupBy } from '../../../../domain/group-by.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { Refusal } from '../../../../domain/refusal.ts';
import type { QueueKey } from '../../interfaces/queue-store.ts';
import { noSuchQueue, tooMuchContention } from '../../refusals.ts';
import { Connection } from '../connection.ts';
import { isInAnyQueue, isInSameQueue, isOnItems, toQueueMapKey } from '../items/item-scopes.ts';
import { readQueue } from '../queues/queues.ts';
import { selectProgress } from './progress.ts';
import { QueueOverview } from './queue-overview.ts';
import { clearMarks, type Requester } from './reserve-slot.ts';
import { Round, selectWorkItems, type WorkItem } from './round.ts';

const MOST_TASKS_IN_A_ROUND = 300;
const MOST_WAITING_TASKS = 2000;
const TASK_TIMEOUT_MS = 30_000;
/** If every task waits for another server, the next round starts after this long. */
const IDLE_MS = 50;

export interface WorkTask<Result> {
  readonly key: QueueKey;
  readonly requester: Requester;
  /** Rows that hold this id are read too. */
  readonly submissionId?: string;
  /** A task that has this is a claim. An annotator's claims on a queue take turns. */
  readonly claim?: { excludedCount: number; needsNewOverview(overview: QueueOverview): boolean };
  /** Names the items that the next step needs. `taskCount` tasks may be after the same ones. */
  listItemIds(overview: QueueOverview | undefined, taskCount: number): string[];
  /** Returns undefined to take another step in the next round. */
  step(round: Round, queue: Queue, overview: QueueOverview | undefined): Result | undefined;
}

interface Entry {
  task: WorkTask<unknown>;
  /** The queue is read once, when the task starts. */
  queue?: Queue;
  deadline: number;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export class WorkLoop {
  readonly #entries = new Set<Entry>();
  readonly #overviews = new Map<string, QueueOverview>();
  /** Items are read afresh whenever a task starts. */
  #items = new Map<string, WorkItem | undefined>();
  #isRunning = false;

  constructor(private readonly db: Connection) {}

  run<Result>(task: WorkTask<Result>): Promise<Result> {
    if (this.#entries.size >= MOST_WAITING_TASKS)
      return Promise.reject(new Refusal(503, 'The server has more work than it can take; try again.'));
    if (!this.#isRunning) void this.#runRounds();
    return new Promise((resolve, reject) =>
      this.#entries.add({ task, deadline: performance.now() + TASK_TIMEOUT_MS, resolve, reject }),
    );
  }

  getOverview(key: QueueKey): QueueOverview | undefined {
    return this.#overviews.get(toQueueMapKey(key));
  }

  /** Call this after a change to the queue's items or progress that did not go through the loop. */
  forgetOverview(key: QueueKey): void {
    this.#overviews.delete(toQueueMapKey(key));
  }

  async #runRounds(): Promise<void> {
    this.#isRunning = true;
    do {
      await setImmediate();
      const entries = this.#chooseEntries();
      await this.#runRound(entries).catch((error: unknown) => {
        for (const entry of entries) this.#end(entry).reject(error);
      });
    } while (this.#entries.size > 0);
    for (const [name, overview] of this.#overviews) if (overview.isExpired) this.#overviews.delete(name);
    this.#isRunning = false;
  }

  #end(entry: Entry): Entry {
    this.#entries.delete(entry);
    return entry;
  }

  /** Submissions go first, so that a renewal of the same claim does not delay them. */
  #chooseEntries(): Entry[] {
    const claimants = new Set<string>();
    return [...this.#entries]
      .filter(
        ({ task }) =>
          !task.claim || claimants.size < claimants.add(`${task.requester.userId} ${toQueueMapKey(task.key)}`).size,
      )
      .slice(0, MOST_TASKS_IN_A_ROUND)
      .sort((a, b) => Number(a.task.claim !== undefined) - Number(b.task.claim !== undefined));
  }

  async #runRound(entries: Entry[]): Promise<void> {
    const starting = entries.filter((entry) => !entry.queue);
    if (starting.length > 0) this.#items = new Map();
    await Promise.all(starting.map(async (entry) => (entry.queue = await readQueue(this.db, entry.task.key))));
    const overviews = await this.#loadOverviews(entries, starting);
    const round = await this.#read(entries, overviews);
    for (const overview of overviews.values()) overview.update(round);
    let wantsMore = false;
    for (const entry of entries) {
      const { task, queue } = entry;
      try {
        if (!queue) throw noSuchQueue(task.key.queue_id);
        const result = task.step(round, queue, overviews.get(toQueueMapKey(task.key)));
        if (result === undefined && performance.now() > entry.deadline) throw tooMuchContention();
        wantsMore ||= result === undefined && task.claim === undefined;
        if (result === undefined) continue;
        this.#end(entry).resolve(result);
      } catch (error) {
        this.#end(entry).reject(error);
      }
      clearMarks(round, round.rows, task.requester);
    }
    await (round.isEmpty && wantsMore ? sleep(IDLE_MS) : round.write(this.db));
  }

  async #loadOverviews(entries: Entry[], starting: Entry[]): Promise<Map<string, QueueOverview>> {
    const overviews = new Map<string, QueueOverview>();
    for (const [name, ofQueue] of groupBy(entries, ({ task }) => toQueueMapKey(task.key))) {
      const claims = ofQueue.filter(({ task }) => task.claim);
      const { queue, task } = claims.at(-1) ?? {};
      let overview = this.#overviews.get(name);
      const needsNew = (entry: Entry): boolean =>
        !overview ||
        entry.task.claim?.needsNewOverview(overview) === true ||
        (starting.includes(entry) && entry.queue !== undefined && !overview.isReusableFor(entry.queue));
      if (queue && task && claims.some(needsNew)) {
        const extraItems = Math.max(...claims.map((entry) => entry.task.claim?.excludedCount ?? 0));
        overview = await QueueOverview.read(this.db, queue, task.requester.now, extraItems);
        this.#overviews.set(name, overview);
      }
      if (overview) overviews.set(name, overview);
    }
    return overviews;
  }

  async #read(entries: Entry[], overviews: Map<string, QueueOverview>): Promise<Round> {
    const scopes = entries.map(({ task }) => ({
      project_id: task.key.project_id,
      queue_id: task.key.queue_id,
      itemIds: task.listItemIds(overviews.get(toQueueMapKey(task.key)), entries.length),
    }));
    const unread = scopes
      .map((scope) => ({ ...scope, itemIds: scope.itemIds.filter((id) => !this.#items.has(id)) }))
      .filter(({ itemIds }) => itemIds.length > 0);
    // Looking for a submission's id on other items reads the whole queue, so it is left out for a large one.
    const searches = entries.flatMap(({ task: { key, submissionId } }) =>
      submissionId === undefined || overviews.get(toQueueMapKey(key))?.isOfSmallQueue === false
        ? []
        : [{ ...key, submissionId }],
    );
    const holdsId = isInAnyQueue(
      searches,
      (ofQueue) => sql`hasAny(submission_ids, ${ofQueue.map((one) => one.submissionId)})`,
    );
    const [items, rows] = await Promise.all([
      unread.length > 0 ? selectWorkItems(this.db, unread) : [],
      selectProgress(this.db, searches.length > 0 ? sql`${isOnItems(scopes)} OR ${holdsId}` : isOnItems(scopes)),
    ]);
    for (const item of items) this.#items.set(item.id, item);
    // An item counts as read only for the queue that was asked for it.
    const read = new Map<string, WorkItem | undefined>();
    for (const scope of scopes) {
      for (const id of scope.itemIds) {
        const item = this.#items.get(id);
        if (item && isInSameQueue(item, scope)) read.set(id, item);
        else if (!item) read.set(id, undefined);
      }
    }
    return new Round(read, rows);
  }
}
