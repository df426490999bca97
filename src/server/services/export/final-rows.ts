import { isImportedAnnotator } from '../../../domain/accounts/imported.ts';
import { valueAt } from '../../../domain/calls/paths.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { findMissingAnswers } from '../../../domain/queues/missing-answers.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { type Final, finalValue } from '../../../domain/results/final-value.ts';
import { toAnswered } from '../../../domain/results/item-answers.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';
import type { CsvColumn } from '../../formats/csv/write-csv.ts';
import type { Context } from '../context.ts';
import type { ItemDetail } from '../items/item-details.ts';
import { answerColumnName } from './column-name.ts';
import { streamAnsweredItems } from './worked-items.ts';

interface FinalRow extends JsonObject {
  item_id: string;
  call_id: string;
  position: number | null;
  /** By scorer object id. A scorer without a final value has no key. */
  answers: JsonObject;
  /** Says for every scorer how its value was reached, or why it has none. */
  sources: Record<string, Final['source']>;
  /** The names of the annotators whose answers counted. */
  annotators: string[];
  /** Whether any of their answers came from a file. */
  imported: boolean;
  inputs: Json;
  output: Json;
  attributes: Json;
  /** The ids of the required scorers that some counted completion does not answer. */
  missing_answers: string[];
}

export async function* streamFinalRows(
  context: Context,
  queue: Queue,
  scorers: SheetScorer[],
): AsyncGenerator<FinalRow[]> {
  for await (const detail of streamAnsweredItems(context, queue)) yield [finalRow(detail, scorers)];
}

export function finalRow({ item, call, ...said }: ItemDetail, scorers: SheetScorer[]): FinalRow {
  const answered = toAnswered(said);
  const finals = scorers.map((scorer) => ({ id: scorer.object_id, ...finalValue(answered, scorer) }));
  const missing = answered.work.flatMap((one) => (one.counted ? findMissingAnswers(scorers, one) : []));
  return {
    item_id: item.id,
    call_id: item.call_id,
    position: item.position_in_queue,
    answers: Object.fromEntries(finals.flatMap(({ id, value }) => (value === undefined ? [] : [[id, value]]))),
    sources: Object.fromEntries(finals.map(({ id, source }) => [id, source])),
    annotators: said.work.flatMap(({ counted, annotator }) => (counted ? annotator.name : [])).sort(),
    imported: said.work.some(({ counted, annotator }) => counted && isImportedAnnotator(annotator.id)),
    inputs: call?.inputs ?? null,
    output: call?.output ?? null,
    attributes: call?.attributes ?? null,
    missing_answers: scorers.filter(({ ref }) => missing.includes(ref)).map(({ object_id }) => object_id),
  };
}

type Column = CsvColumn<FinalRow>;

const BEFORE_ANSWERS = ['item_id', 'call_id', 'position'];
const AFTER_ANSWERS = ['annotators', 'imported', 'inputs', 'output', 'attributes', 'missing_answers'];

export function finalColumns(ids: string[]): Column[] {
  const fixed = (name: string): Column => [name, (row) => row[name]];
  // No object id holds a colon, so the second name is always free.
  const answer = (id: string): Column[] => [
    [answerColumnName(id, ids, [...BEFORE_ANSWERS, ...AFTER_ANSWERS]), (row) => valueAt(row.answers, [id])],
    [`${id}:source`, (row) => row.sources[id]],
  ];
  return [...BEFORE_ANSWERS.map(fixed), ...ids.flatMap(answer), ...AFTER_ANSWERS.map(fixed)];
}
