import { groupBy } from '../../../domain/group-by.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { finalValue } from '../../../domain/results/final-value.ts';
import type { Sheet, SheetScorer } from '../../../domain/results/sheet.ts';
import type { Services } from '../context.ts';
import { requireScorerRef } from '../queues/scorers.ts';
import { readSheet } from '../results/read-sheet.ts';
import { loadJudgements } from './judgements.ts';
import type { JudgeVersion } from './load-judge.ts';

interface RunPlan {
  /** The calls that the version has not been asked about. The labelled ones come first, so that figures appear early. */
  callIds: string[];
  total: number;
  failed: number;
}

export function getJudgedScorer({ scorers }: Pick<Sheet, 'scorers'>, { judge }: JudgeVersion): SheetScorer | undefined {
  return scorers.find(({ object_id }) => object_id === nameInRef(judge.scorer_ref));
}

/** Its time grows with the queue, so a server calls it from one of `threadOperations`. */
export async function planJudgeRun(
  services: Services,
  queue: Queue,
  version: JudgeVersion,
  onlyLabelled: boolean,
): Promise<RunPlan> {
  const sheet = await readSheet(services, queue, [requireScorerRef(queue, nameInRef(version.judge.scorer_ref))]);
  const scorer = getJudgedScorer(sheet, version);
  const byLabel = groupBy(sheet.items, (item) => scorer !== undefined && finalValue(item, scorer).value !== undefined);
  const wanted = [...(byLabel.get(true) ?? []), ...(onlyLabelled ? [] : (byLabel.get(false) ?? []))].map(
    ({ call_id }) => call_id,
  );
  const judged = await loadJudgements(services, queue.project_id, version);
  return {
    callIds: wanted.filter((id) => !judged.has(id)),
    total: wanted.length,
    failed: wanted.filter((id) => 'cause' in (judged.get(id) ?? {})).length,
  };
}
