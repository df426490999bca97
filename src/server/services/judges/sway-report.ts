import type { readSway as route } from '../../../domain/contract/judges.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { groupBy } from '../../../domain/group-by.ts';
import { hasShapedPrompt } from '../../../domain/judges/label-sets.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { answersMatch, MatchTally } from '../../../domain/results/matches.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { readSheet } from '../results/read-sheet.ts';
import { loadScoredVersions, sawSuggestion } from './fair-labels.ts';

/** Answers without a suggestion are compared with the same versions that made the suggestions. */
export async function swayReport(context: Context, key: QueueKey): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, key);
  const { items, scorers } = await readSheet(context, queue);
  const questions: ResponseOf<typeof route>['questions'] = [];
  for (const { ref, object_id, question } of scorers) {
    const usedRefs = new Set(
      items.flatMap(({ work }) => work.flatMap(({ suggestions }) => suggestions?.[object_id]?.judge_ref ?? [])),
    );
    for (const judgeId of new Set(Array.from(usedRefs, nameInRef))) {
      const versions = (await loadScoredVersions(context, queue.project_id, judgeId)).filter((one) =>
        usedRefs.has(one.ref),
      );
      const tally = new MatchTally();
      for (const { call_id, work } of items) {
        const version = versions.findLast(({ judgements }) => judgements.has(call_id));
        const said =
          version && !hasShapedPrompt(version.sources, call_id) ? version.judgements.get(call_id) : undefined;
        const answered = work.filter(({ counted, answers }) => counted && answers[ref] !== undefined);
        for (const [seen, alike] of groupBy(answered, (one) => sawSuggestion(one, judgeId))) {
          const outcomes = alike.flatMap(({ answers, suggestions }) => {
            const value = seen ? suggestions?.[object_id]?.value : said && 'value' in said ? said.value : undefined;
            return value === undefined ? [] : answersMatch(question, answers[ref] ?? null, value);
          });
          tally.addItem(seen ? 'seen' : 'unseen', outcomes.filter(Boolean).length, outcomes.length);
        }
      }
      questions.push({ scorer_ref: ref, judge_id: judgeId, seen: tally.get('seen'), unseen: tally.get('unseen') });
    }
  }
  return { questions };
}
