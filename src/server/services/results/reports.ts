import { measureFirstPlace } from '../../../domain/comparing/first-place.ts';
import { findShuffleReach } from '../../../domain/comparing/shown-scorers.ts';
import {
  type compareWithJudge,
  type estimateResult,
  PAIRS_LISTED,
  type readAgreement,
  type readResults,
} from '../../../domain/contract/results.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { isSetAside } from '../../../domain/queues/queue.ts';
import { type Agreement, measureScorerAgreement } from '../../../domain/results/agreement.ts';
import { measureAnnotators } from '../../../domain/results/annotator-quality.ts';
import { countDistribution, countNotAsked } from '../../../domain/results/distribution.ts';
import { estimateForQueue } from '../../../domain/results/estimate.ts';
import { countIncomplete, findIncomplete } from '../../../domain/results/incomplete.ts';
import { compareJudge } from '../../../domain/results/judge.ts';
import { getSheetScorer } from '../../../domain/results/selection.ts';
import { findSplitDifferences } from '../../../domain/results/split-differences.ts';
import { splitItems } from '../../../domain/results/split.ts';
import { countDisputes, tallyAnnotators } from '../../../domain/results/tallies.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import { loadDistinctNames, loadPeople } from '../accounts/people.ts';
import type { Context } from '../context.ts';
import { loadJudgedItems } from '../judges/fair-labels.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadCallTexts } from './call-texts.ts';
import { compareAnswers } from './compare-answers.ts';
import { readSheet } from './read-sheet.ts';
import { loadServing } from './serving.ts';

export async function agreementReport(context: Context, key: QueueKey): Promise<ResponseOf<typeof readAgreement>> {
  const queue = await getActiveQueue(context, key);
  const { items, scorers } = await readSheet(context, queue);
  const compared = await compareAnswers(context, queue, items, scorers);
  const getName = await loadDistinctNames(context, [...tallyAnnotators(items).keys()]);
  return { scorers: scorers.map((scorer) => measureScorerAgreement(items, scorer, getName, compared.get(scorer.ref))) };
}

export async function resultsReport(
  context: Context,
  { counting, split: path, ...key }: ParsedRequestOf<typeof readResults>,
): Promise<ResponseOf<typeof readResults>> {
  const queue = await getActiveQueue(context, key);
  const texts = path ? await loadCallTexts(context, queue, path) : undefined;
  const sheet = await readSheet(context, queue);
  const items = sheet.items.filter(({ work, rulings }) => work.length + rulings.length > 0);
  const groups = texts && splitItems(items, texts);
  const compared = await compareAnswers(context, queue, items, sheet.scorers);
  const annotators = measureAnnotators({ ...sheet, items });
  const annotatorIds = annotators.map(({ id }) => id);
  const getPerson = await loadPeople(context, annotatorIds);
  const nameOf = await loadDistinctNames(context, annotatorIds);
  return {
    counting,
    split: path && groups ? { path, groups: groups.map(({ text, label }) => ({ text, label })) } : null,
    split_differences: groups && findSplitDifferences(groups, sheet.scorers, counting),
    disputes: countDisputes({ ...sheet, items }),
    incomplete: countIncomplete(findIncomplete(sheet)),
    annotators: annotators
      .map(({ id, ...figures }) => ({ annotator: getPerson(id), ...figures, set_aside: isSetAside(queue, id) }))
      .sort((a, b) => b.completed - a.completed || a.annotator.name.localeCompare(b.annotator.name)),
    scorers: sheet.scorers.map((scorer) => {
      const { ref, object_id, spec, required, condition } = scorer;
      const agreement = measureScorerAgreement(items, scorer, nameOf, compared.get(ref));
      return {
        scorer: { ref, object_id, spec, required, condition },
        not_asked: condition && countNotAsked(items, scorer, counting),
        distribution: countDistribution(groups?.map((group) => group.items) ?? [items], scorer, counting),
        first_place: measureFirstPlace(items, scorer, findShuffleReach(sheet.scorers)),
        agreement: { ...withFewPairs(agreement), options: agreement.options.map(withFewPairs) },
      };
    }),
  };
}

/** The list of pairs is cut short, since a hundred annotators make 4,950 of them. */
function withFewPairs<A extends Agreement>(agreement: A): A {
  if (agreement.pairs.length <= PAIRS_LISTED) return agreement;
  const pairs = agreement.pairs.toSorted((a, b) => (a.cohen_kappa ?? 2) - (b.cohen_kappa ?? 2));
  return { ...agreement, pairs: pairs.slice(0, PAIRS_LISTED) };
}

export async function judgeReport(
  context: Context,
  request: ParsedRequestOf<typeof compareWithJudge>,
): Promise<ResponseOf<typeof compareWithJudge>> {
  const queue = await getActiveQueue(context, request);
  const sheet = await readSheet(context, queue, [request.scorer_ref]);
  const scorer = getSheetScorer(sheet, request.scorer_ref);
  const { items, texts, keptOutIds } = await loadJudgedItems(context, queue, sheet.items, request.path);
  return { ...compareJudge(items, scorer, request, texts), kept_out: keptOutIds.size };
}

export async function estimateReport(
  context: Context,
  request: ParsedRequestOf<typeof estimateResult>,
): Promise<ResponseOf<typeof estimateResult>> {
  const queue = await getActiveQueue(context, request);
  const sheet = await readSheet(context, queue, [request.scorer_ref]);
  const scorer = getSheetScorer(sheet, request.scorer_ref);
  const judged = request.path ? await loadJudgedItems(context, queue, sheet.items, request.path) : undefined;
  const serving = await loadServing(context, queue, judged?.keptOutIds);
  return estimateForQueue(
    judged?.items ?? sheet.items,
    scorer,
    request,
    judged?.texts ?? new Map<string, string>(),
    serving,
  );
}
