import { valueAt } from '../../../../domain/calls/paths.ts';
import type { BrokenRows, ImportOptions, ImportReport, LabelReport } from '../../../../domain/contract/imports.ts';
import type { LabelOptions } from '../../../../domain/imports/label-options.ts';
import { opNameOf } from '../../../../domain/imports/split-row.ts';
import { asText } from '../../../../domain/query/as-text.ts';
import { keyOfQueue, type Queue, type QueueScorer } from '../../../../domain/queues/queue.ts';
import { messageOf, Refusal } from '../../../../domain/refusal.ts';
import type { RowFile } from '../../../formats/rows.ts';
import { type Context, stampOf } from '../../context.ts';
import { liveQueue, updateQueue } from '../../queues.ts';
import { resolveScorers } from '../../scorers.ts';
import { findColumns } from '../map-columns.ts';
import type { ImportPlan } from '../plan-import.ts';
import { refusalOfBroken, refusalOfEmpty, rowCalls } from '../row-calls.ts';
import { type ImportWatcher, storeRows } from '../store-rows.ts';
import { LabelBook, noteLine } from './label-book.ts';
import { labelReader } from './label-reader.ts';
import { ContentMatcher } from './match-by-content.ts';
import { type KeyedRow, matchByKey } from './match-by-key.ts';
import { slotsNeeded } from './slots-needed.ts';
import { storeAnswers } from './store-answers.ts';
import { storeScores } from './store-scores.ts';

interface Job {
  file: RowFile;
  plan: ImportPlan;
  options: ImportOptions;
  labels: LabelOptions;
  watcher: ImportWatcher;
  queue: Queue;
  scorers: QueueScorer[];
}

/** Checks every label, then stores the calls unless a key names existing ones, and then the labels. */
export async function importLabels(context: Context, given: Omit<Job, 'queue' | 'scorers'>): Promise<ImportReport> {
  const { file, plan, options, labels, watcher } = given;
  const queue = await liveQueue(context, { project_id: options.project_id, queue_id: labels.queue_id });
  const job = { ...given, queue, scorers: await resolveScorers(context, queue.project_id, queue) };
  const { book, callIds, broken, key_path } = await readLabels(context, job);
  const slots = await slotsNeeded(context, queue, book, labels.extras);
  const report =
    key_path === null
      ? await storeRows(context, file, withIds(plan, callIds), options, watcher)
      : {
          ...file.reading,
          source: plan.source,
          mapping: null,
          broken,
          empty: null,
          added: 0,
          duplicates: 0,
          op_name: null,
        };
  try {
    return { ...report, labels: { ...(await storeLabels(context, job, book, slots)), key_path } };
  } catch (error) {
    if (!(error instanceof Refusal)) context.log.error({ err: error }, 'storing labels failed');
    const status = error instanceof Refusal ? error.status : 500;
    throw new Refusal(status, `Not all labels were stored: ${messageOf(error)}`, { partly_stored: true });
  }
}

interface ReadLabels {
  book: LabelBook;
  /** Each row's call, in order. */
  callIds: (string | undefined)[];
  broken: BrokenRows;
  key_path: string | null;
}

async function readLabels(
  context: Context,
  { file, plan, options, labels, watcher, queue, scorers }: Job,
): Promise<ReadLabels> {
  if (plan.columns.length === 0 && !plan.hasBrokenRows) throw refusalOfEmpty(file.reading);
  const labelsIn = labelReader(labels, scorers, plan.columns);
  const [keyColumn] = findColumns(plan.columns, [labels.key_column ?? []].flat());
  const matcher = keyColumn === undefined && (await ContentMatcher.of(context, queue.project_id, opNameOf(options)));
  const read: ReadLabels = { book: new LabelBook(), callIds: [], broken: { count: 0, first: [] }, key_path: null };
  const { book, callIds, broken } = read;
  const keyed: KeyedRow[] = [];
  const rows = file.rows((share) => watcher.onProgress?.({ stage: 'checking', share: (1 + share) / 2 }));
  for await (const { line, fields, calls } of rowCalls(rows, plan, broken)) {
    const found = labelsIn(fields, (column, reason) => book.noteFault(line, column, reason));
    const [call] = calls;
    if (keyColumn !== undefined) {
      if (found.length > 0) keyed.push({ line, key: asText(valueAt(fields, [keyColumn])).trim(), labels: found });
    } else if (matcher && call) {
      const id =
        labels.annotator_column === undefined
          ? matcher.own(call)
          : matcher.shared(call, (one) => !book.repeats(one, found));
      book.add(id, line, found);
      callIds.push(id);
    } else callIds.push(undefined);
  }
  if (broken.count > 0 && !options.skip_broken) throw refusalOfBroken(broken);
  if (keyColumn !== undefined && keyed.length > 0) {
    read.key_path = await matchByKey(context, queue, { column: keyColumn, path: labels.key_path }, keyed, book);
  }
  book.check();
  return read;
}

/** Gives each row's call the id that was found for it. Of the rows that share one, the first makes the call. */
function withIds(plan: ImportPlan, callIds: ReadLabels['callIds']): ImportPlan {
  const made = new Set<string>();
  let at = 0;
  const callsOf: ImportPlan['callsOf'] = (row) => {
    const id = callIds[at++];
    if (id === undefined) return plan.callsOf(row);
    if (made.has(id)) return [];
    made.add(id);
    return plan
      .callsOf(row)
      .map((call) =>
        'error' in call ? call : { start: { ...call.start, id, trace_id: id }, end: call.end && { ...call.end, id } },
      );
  };
  return { ...plan, callsOf };
}

async function storeLabels(
  context: Context,
  { queue, scorers, labels, watcher }: Job,
  book: LabelBook,
  slots: number,
): Promise<Omit<LabelReport, 'key_path'>> {
  const key = keyOfQueue(queue);
  const raises = slots > queue.annotators_per_item;
  if (raises) await updateQueue(context, { ...key, annotators_per_item: slots });
  const addition = { calls: [...book.byCall.keys()], displayFields: [] };
  const { added_count, missing } = await context.store.items.add(key, addition, stampOf(context));
  for (const callId of missing) {
    noteLine(book.unmatched, book.byCall.get(callId)?.[0]?.line ?? 0, 'Its call has been deleted.');
    book.byCall.delete(callId);
  }
  const steps = book.byCall.size * (Number(labels.answers.length > 0) + Number(labels.judges.length > 0));
  let step = 0;
  const pass = (wanted: unknown[]) => (): void => {
    if (wanted.length > 0) watcher.onProgress?.({ stage: 'labelling', share: step++ / steps });
  };
  const recount = labels.extras === 'raise';
  return {
    ...(await storeAnswers(context, book, { queue, scorers, recount, onCall: pass(labels.answers) })),
    scores: await storeScores(context, queue.project_id, book, pass(labels.judges)),
    queue_id: queue.id,
    items_added: added_count,
    raised_to: raises ? slots : null,
    unmatched: book.unmatched,
    ambiguous: book.ambiguous,
  };
}
