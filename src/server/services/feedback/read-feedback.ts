import { splitPath, valueAt } from '../../../domain/calls/paths.ts';
import type { queryFeedback as queryRoute, readCallFeedback } from '../../../domain/contract/feedback.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { type Feedback, feedback } from '../../../domain/feedback/feedback.ts';
import { findScores, isScoreType, type Score } from '../../../domain/feedback/scores.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { readVisibleFeedback, restrictFeedbackQuery } from '../access/feedback-rights.ts';
import type { Context } from '../context.ts';
import { loadPeople } from '../accounts/people.ts';

const COUNT = 'count(*)';
const ROWS_SAMPLED_FOR_SCORES = 200;

export async function queryFeedback(
  context: Context,
  { fields, ...asked }: ParsedRequestOf<typeof queryRoute>,
): Promise<ResponseOf<typeof queryRoute>> {
  const { store } = context;
  const query = { ...asked, query: await restrictFeedbackQuery(context, asked.project_id, asked.query) };
  if (fields?.includes(COUNT)) {
    const { total } = await store.feedback.query({ ...query, limit: 0 });
    return { result: [{ [COUNT]: total }], total_count: total };
  }
  const readers = (fields ?? []).map((path) => [path, createFieldReader(path)] as const);
  const { rows, total } = await store.feedback.query(query);
  const pick = (row: Feedback): Record<string, unknown> =>
    Object.fromEntries(readers.map(([path, read]) => [path, read(row) ?? null]));
  return { result: readers.length > 0 ? rows.map(pick) : rows, total_count: total };
}

function createFieldReader(path: string): (row: Feedback) => unknown {
  const [first, ...segments] = splitPath(path);
  if (first === 'payload') return (row) => valueAt(row.payload, segments);
  const { data: column } = feedback.keyof().safeParse(path);
  if (!column) throw new Refusal(422, `Feedback rows have no field "${path}".`);
  return (row) => row[column];
}

export async function listCallFeedback(
  context: Context,
  request: ParsedRequestOf<typeof readCallFeedback>,
): Promise<ResponseOf<typeof readCallFeedback>> {
  const rows = await readVisibleFeedback(context, request.project_id, [request.call_id]);
  const getPerson = await loadPeople(
    context,
    rows.map((row) => row.wb_user_id),
  );
  return { feedback: rows.map((row) => ({ ...row, author: row.creator ?? getPerson(row.wb_user_id).name })) };
}

export async function listScores({ store }: Context, projectId: string): Promise<Score[]> {
  const rows = await store.feedback.sampleByType(projectId, ROWS_SAMPLED_FOR_SCORES);
  return [...groupBy(rows, (row) => row.feedback_type)]
    .filter(([type]) => isScoreType(type))
    .flatMap(([type, ofType]) => findScores(type, ofType));
}
