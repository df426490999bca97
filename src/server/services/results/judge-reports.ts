import type { Json } from '../../../domain/json/json.ts';
import { getKind, listCategories, listSeparateOptions } from '../../../domain/questions/question.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { estimateForQueue, type EstimateReport } from '../../../domain/results/estimate.ts';
import { canBeJudged, judgedQuestion, type Pairing } from '../../../domain/results/judge-reading.ts';
import { compareJudge } from '../../../domain/results/judge.ts';
import { findOnlyJudge } from '../../../domain/results/only-judge.ts';
import { countedAnswers, type SheetScorer } from '../../../domain/results/sheet.ts';
import { DEFAULT_EPSILON } from '../../../domain/statistics/alt-test.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';
import { loadJudgedItems } from '../judges/fair-labels.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { listQueueJudges } from './queue-judges.ts';
import { readSheet } from './read-sheet.ts';
import { loadServing } from './serving.ts';

export interface JudgeChoice {
  /** Without it, the queue's only judge is taken. */
  path?: string;
  threshold?: number;
  /** Each entry names its scorer by object id, and gives the answer as text. */
  mapping: { scorer: string; from: string; to: Json }[];
}

export interface JudgeReport extends Pairing {
  comparison: ReturnType<typeof compareJudge>;
  /** There is one for each answer's share, or one without a value for the mean. */
  estimates: (EstimateReport & { value?: Json })[];
}

/** Compares one judge with every question that can be judged, and with each separate option of one that has them. */
export async function listJudgeReports(context: Context, key: QueueKey, choice: JudgeChoice): Promise<JudgeReport[]> {
  const path = choice.path ?? findOnlyJudge((await listQueueJudges(context, key)).scores);
  if (path === undefined) {
    if (choice.mapping.length === 0 && choice.threshold === undefined) return [];
    throw new Refusal(400, 'The queue has no single judge to read that way. Name one by its path.');
  }
  const queue = await getActiveQueue(context, key);
  const sheet = await readSheet(context, queue);
  const judged = sheet.scorers.filter(({ question }) => canBeJudged(question));
  const stray = choice.mapping.find(({ scorer }) => !judged.some(({ object_id }) => object_id === scorer));
  if (stray) throw new Refusal(400, `The queue has no scorer "${stray.scorer}" that a judge can be compared with.`);
  const { items, texts, keptOutIds } = await loadJudgedItems(context, queue, sheet.items, path);
  const serving = await loadServing(context, queue, keptOutIds);
  return judged.flatMap((scorer) => {
    const question = judgedQuestion(scorer.question);
    const values = getKind(question).measuring.hasMean
      ? [undefined]
      : (listCategories(question) ?? []).map(({ value }) => value);
    const options = listSeparateOptions(scorer.question, () =>
      items.flatMap((item) => countedAnswers(item, scorer.ref)),
    );
    return (options?.map(({ value }) => value) ?? [undefined]).map((option) => {
      const pairing = {
        scorer_ref: scorer.ref,
        option,
        path,
        mapping: readMapping(choice, scorer),
        threshold: choice.threshold,
      };
      return {
        ...pairing,
        comparison: {
          ...compareJudge(items, scorer, { ...pairing, epsilon: DEFAULT_EPSILON }, texts),
          kept_out: keptOutIds.size,
        },
        estimates: values.map((value) => ({
          value,
          ...estimateForQueue(items, scorer, { ...pairing, value }, texts, serving),
        })),
      };
    });
  });
}

/** A text that is no answer stays as it is, so that the comparison refuses it by name. */
function readMapping({ mapping }: JudgeChoice, scorer: SheetScorer): Pairing['mapping'] {
  const question = judgedQuestion(scorer.question);
  return mapping
    .filter((entry) => entry.scorer === scorer.object_id)
    .map(({ from, to }) => ({ from, to: getKind(question).importing.readCell(question, to) ?? to }));
}
