import { runsFilter, toEvaluationRuns } from '../../../src/domain/leaderboards/runs.ts';
import { type LeaderboardColumn, sortByRank, computeStandings } from '../../../src/domain/leaderboards/standings.ts';
import type { Client } from '../../../src/server/testing/client.ts';

/** The rows that the app shows for a leaderboard with this one column. */
export async function rankedModels(api: Client, column: LeaderboardColumn) {
  const filter = runsFilter(api.projectId, [column.evaluation_object_ref]);
  const runs = toEvaluationRuns(await api.post('/calls/stream_query', { filter }));
  return sortByRank(computeStandings([column], runs), 0).map(({ model, cells }) => ({ model, ...cells[0] }));
}
