import type { Call } from '../../../domain/calls/call.ts';
import { increaseCount } from '../../../domain/counts.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { followRefs, type ResolvedRef, shownRefs, withRefsResolved } from '../../../domain/reading/resolved-refs.ts';
import { parseObjectRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { finalValue } from '../../../domain/results/final-value.ts';
import { toAnswered } from '../../../domain/results/item-answers.ts';
import { type SheetScorer, sheetScorers } from '../../../domain/results/sheet.ts';
import { chatExample, preferenceExample } from '../../../domain/training/examples.ts';
import { LEFT_OUT, type LeftOut, type TrainingSummary } from '../../../domain/training/left-out.ts';
import { findTrainingUse, type TrainingKind, trainingScorers } from '../../../domain/training/training-kinds.ts';
import type { Context } from '../context.ts';
import type { ItemDetail } from '../items/item-details.ts';
import { createRefReader } from '../objects/ref-reader.ts';
import { resolveScorers } from '../queues/scorers.ts';
import { inlineSavedImages } from './saved-images.ts';
import { streamAnsweredItems } from './worked-items.ts';

const QUESTION = { chat: 'correction', preference: 'choice between A and B or ranking of candidates' };

interface TrainingRows {
  rows: AsyncIterable<JsonObject[]>;
  /** The summary is complete only after the rows have been read. */
  summary: () => TrainingSummary;
}

/** `scorerId` is needed only where several scorers would do. */
export async function loadTrainingRows(
  context: Context,
  queue: Queue,
  kind: TrainingKind,
  scorerId: string | undefined,
): Promise<TrainingRows> {
  const scorer = await chosenScorer(context, queue, kind, scorerId);
  const [stats] = await context.store.queues.readStats(queue.project_id, [queue.id]);
  const leftOut = new Map<LeftOut, number>();
  let examples = 0;
  async function* rows(): AsyncGenerator<JsonObject[]> {
    let unseen = stats?.total_items ?? 0;
    for await (const detail of streamAnsweredItems(context, queue)) {
      // The queue's total leaves out the items of deleted calls.
      if (detail.call) unseen--;
      const built = await buildExamples(context, detail, scorer);
      const lines = built.filter((example) => typeof example !== 'string');
      // An item counts as left out only if none of its pairs makes a line.
      if (lines.length === 0) increaseCount(leftOut, built.find((example) => typeof example === 'string') ?? 'tie');
      else yield lines;
      examples += lines.length;
    }
    if (unseen > 0) increaseCount(leftOut, 'unanswered', unseen);
  }
  const summary = (): TrainingSummary => ({
    examples,
    left_out: Array.from(leftOut, ([reason, items]) => ({ reason, meaning: LEFT_OUT[reason], items })).sort(
      (a, b) => b.items - a.items,
    ),
  });
  return { rows: rows(), summary };
}

async function chosenScorer(context: Context, queue: Queue, kind: TrainingKind, id?: string): Promise<SheetScorer> {
  const fitting = trainingScorers(kind, sheetScorers(await resolveScorers(context, queue.project_id, queue)));
  const [scorer, another] = fitting.filter(({ object_id }) => (id ?? object_id) === object_id);
  if (scorer && !another) return scorer;
  if (fitting.length === 0) throw new Refusal(400, `This export needs a ${QUESTION[kind]}, and the queue asks none.`);
  const ids = fitting.map(({ object_id }) => object_id).join(' or ');
  throw new Refusal(400, `Name the ${QUESTION[kind]} to export as the scorer: ${ids}.`);
}

async function buildExamples(
  context: Context,
  detail: ItemDetail,
  scorer: SheetScorer,
): Promise<(JsonObject | LeftOut)[]> {
  const final = finalValue(toAnswered(detail), scorer);
  if (final.value === undefined) return [final.source];
  if (!detail.call) return ['deleted'];
  const fields = detail.item.display_fields;
  const call = await resolveShownRefs(context, detail.call, fields);
  const use = findTrainingUse(scorer);
  if (use?.file === 'chat') {
    const text = typeof final.value === 'string' ? final.value : '';
    return [chatExample(await inlineSavedImages(context, call, fields), fields, use.field, text)];
  }
  return (use?.listPairs(final.value) ?? []).map((letters) => preferenceExample(call, fields, letters));
}

/** Returns the call as annotators saw it, with values in place of refs. */
async function resolveShownRefs(context: Context, call: Call, fields: string[]): Promise<Call> {
  const refs = shownRefs(call, fields);
  if (refs.length === 0) return call;
  const readRef = createRefReader(context, call.project_id);
  const read = async (text: string): Promise<ResolvedRef> => {
    const ref = parseObjectRef(text);
    const value = ref && (await readRef(ref));
    return value == null ? { problem: LEFT_OUT.ref } : { value };
  };
  return withRefsResolved(call, await followRefs(refs, (wanted) => Promise.all(wanted.map(read))));
}
