import type { readModelRanking, readTrend } from '../../../domain/contract/charts.ts';
import type { readResults } from '../../../domain/contract/results.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { canRankModels } from '../../../domain/results/candidate-games.ts';
import type { ModelSource } from '../../../domain/results/model-source.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import type { Context } from '../context.ts';
import { type JudgeChoice, type JudgeReport, listJudgeReports } from './judge-reports.ts';
import { rankingReport } from './ranking-report.ts';
import { resultsReport } from './reports.ts';
import { trendReport } from './trend-report.ts';

interface FullReport extends ResponseOf<typeof readResults> {
  rankings: (ResponseOf<typeof readModelRanking> & { scorer_ref: string })[];
  judges: JudgeReport[];
  trend: ResponseOf<typeof readTrend>;
}

/** Gathers what the Results page loads in several requests. */
export async function fullReport(
  context: Context,
  request: ParsedRequestOf<typeof readResults>,
  source: ModelSource,
  judge: JudgeChoice,
): Promise<FullReport> {
  const results = await resultsReport(context, request);
  const { project_id, queue_id, counting } = request;
  const common = { project_id, queue_id, counting };
  const rankings: FullReport['rankings'] = [];
  for (const { ref: scorer_ref, question } of sheetScorers(results.scorers.map(({ scorer }) => scorer))) {
    if (!canRankModels(question)) continue;
    rankings.push({ scorer_ref, ...(await rankingReport(context, { ...common, ...source, scorer_ref })) });
  }
  const judges = await listJudgeReports(context, { project_id, queue_id }, judge);
  return { ...results, rankings, judges, trend: await trendReport(context, common) };
}
