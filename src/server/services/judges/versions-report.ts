import type { readJudgeVersions as route } from '../../../domain/contract/judges.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { getLabelSet, type LabelSet } from '../../../domain/judges/label-sets.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { finalValue } from '../../../domain/results/final-value.ts';
import { answersMatch, MatchTally } from '../../../domain/results/matches.ts';
import { getSheetScorer } from '../../../domain/results/selection.ts';
import type { Context } from '../context.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { requireScorerRef } from '../queues/scorers.ts';
import { readSheet } from '../results/read-sheet.ts';
import { loadScoredVersions, type ScoredVersion, withoutSwayedWork } from './fair-labels.ts';

const DISAGREEMENTS_LISTED = 200;

type Report = ResponseOf<typeof route>;

export async function judgeVersionsReport(
  context: Context,
  { object_id: judgeId, ...key }: ParsedRequestOf<typeof route>,
): Promise<Report> {
  const queue = await getActiveQueue(context, key);
  const versions = await loadScoredVersions(context, queue.project_id, judgeId);
  const latest = versions.at(-1);
  if (!latest) throw new Refusal(404, `There is no judge "${judgeId}" in this project.`);
  const scorerRef = requireScorerRef(queue, nameInRef(latest.judge.scorer_ref));
  const sheet = await readSheet(context, queue, [scorerRef]);
  const scorer = getSheetScorer(sheet, scorerRef);
  const labels = sheet.items.flatMap((item) => {
    const { value: final } = finalValue(withoutSwayedWork(item, judgeId), scorer);
    // A prompt that was written by other means may quote any call.
    const set = latest.sources.exampleCallIds.has(item.call_id) ? 'examples' : getLabelSet(item.call_id);
    return final === undefined ? [] : { item, final, set };
  });
  const countSet = (wanted: LabelSet): number => labels.filter(({ set }) => set === wanted).length;

  const measure = ({ ref, number, judge, judgements }: ScoredVersion): Report['versions'][number] => {
    const tally = new MatchTally();
    const disagreements: Report['versions'][number]['disagreements'] = [];
    for (const { item, final, set } of labels) {
      const said = judgements.get(item.call_id);
      if (!said || 'cause' in said) continue;
      const matches = answersMatch(scorer.question, final, said.value);
      tally.addItem(set, Number(matches), 1);
      if (!matches && set === 'working') disagreements.push({ item_id: item.id, final, ...said });
    }
    const inQueue = sheet.items.flatMap(({ call_id }) => judgements.get(call_id) ?? []);
    const failures = inQueue.filter((said) => 'cause' in said);
    return {
      ref,
      number,
      judge,
      scored: inQueue.length - failures.length,
      failures: Array.from(
        groupBy(failures, ({ cause }) => cause),
        ([cause, alike]) => ({ cause, calls: alike.length, example: alike[0]?.message ?? '' }),
      ),
      working: tally.get('working'),
      held_out: tally.get('held_out'),
      disagreements: disagreements.slice(0, DISAGREEMENTS_LISTED),
    };
  };
  return {
    labelled: { examples: countSet('examples'), working: countSet('working'), held_out: countSet('held_out') },
    versions: versions.map(measure),
  };
}
