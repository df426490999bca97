import type { readTimeSpan, readTrend } from '../../../domain/contract/charts.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { inQueueQuery } from '../../../domain/query/expression.ts';
import { measureTrend } from '../../../domain/results/trend.ts';
import { toMicrosecondTime } from '../../../domain/time.ts';
import { listCalls } from '../calls/read-calls.ts';
import type { Context } from '../context.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadCallTexts } from './call-texts.ts';
import { readSheet } from './read-sheet.ts';

export async function trendReport(
  context: Context,
  { counting, ...key }: ParsedRequestOf<typeof readTrend>,
): Promise<ResponseOf<typeof readTrend>> {
  const queue = await getActiveQueue(context, key);
  const times = new Map<string, number>();
  for (const [id, text] of await loadCallTexts(context, queue, 'started_at')) {
    times.set(id, Date.parse(toMicrosecondTime(text) ?? ''));
  }
  return measureTrend(await readSheet(context, queue), times, counting);
}

/** Reads only two calls, so that the page can tell whether to offer a trend without paying for one. */
export async function timeSpanReport(
  context: Context,
  key: ParsedRequestOf<typeof readTimeSpan>,
): Promise<ResponseOf<typeof readTimeSpan>> {
  const { project_id, id } = await getActiveQueue(context, key);
  const readEnd = async (direction: 'asc' | 'desc'): Promise<string | undefined> => {
    const sort_by = [{ field: 'started_at', direction }];
    return (await listCalls(context, { project_id, query: inQueueQuery(id), sort_by, limit: 1 }))[0]?.started_at;
  };
  const [first, last] = [await readEnd('asc'), await readEnd('desc')];
  return { span: first && last ? { first, last } : null };
}
