import type { CallSelection } from '../../../domain/calls/call.ts';
import { limits } from '../../../domain/limits.ts';
import { pickLatestTurns, type ThreadPosition } from '../../../domain/threads/turns.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { withoutJudges } from './without-judges.ts';

/** Narrows calls to each thread's latest turn. An unknown id stays, so that it is reported as missing. */
export async function keepOnePerThread(
  context: Context,
  projectId: string,
  calls: string[] | CallSelection,
): Promise<string[]> {
  const selections = Array.isArray(calls)
    ? Array.from(splitIntoChunks(calls, limits.filterEntries), (ids) => ({ filter: { call_ids: ids } }))
    : [calls];
  const parts: ThreadPosition[][] = [];
  for (const selection of selections)
    parts.push(await context.store.threads.findPositions({ ...selection, project_id: projectId }));
  const found = parts.flat();
  const latest = pickLatestTurns(await withoutJudges(context, projectId, found));
  const known = new Set(found.map(({ id }) => id));
  return (Array.isArray(calls) ? calls : [...known]).filter((id) => latest.has(id) || !known.has(id));
}
