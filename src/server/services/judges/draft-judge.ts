import type { draftJudge as route } from '../../../domain/contract/judges.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { groupBy } from '../../../domain/group-by.ts';
import type { Json } from '../../../domain/json/json.ts';
import { getLabelSet } from '../../../domain/judges/label-sets.ts';
import { draftPrompt, type PromptExample } from '../../../domain/judges/prompt.ts';
import { answerKey } from '../../../domain/questions/question.ts';
import type { Item } from '../../../domain/queues/item.ts';
import { type Queue, scorerName } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { finalValue } from '../../../domain/results/final-value.ts';
import { canBeJudged } from '../../../domain/results/judge-reading.ts';
import { getSheetScorer } from '../../../domain/results/selection.ts';
import type { Context } from '../context.ts';
import { loadItemDetails } from '../items/item-details.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { readSheet } from '../results/read-sheet.ts';
import { loadItemText } from './item-text.ts';
import { loadJudgeVersions } from './load-judge.ts';

const MOST_EXAMPLES = 4;
const CANDIDATES_PER_ANSWER = 10;

export async function draftJudge(
  context: Context,
  request: ParsedRequestOf<typeof route>,
): Promise<ResponseOf<typeof route>> {
  const queue = await getActiveQueue(context, request);
  const sheet = await readSheet(context, queue, [request.scorer_ref]);
  const scorer = getSheetScorer(sheet, request.scorer_ref);
  if (!canBeJudged(scorer.question)) throw new Refusal(400, 'A judge cannot be compared with free-form answers.');
  const labelled = sheet.items.flatMap((item) => {
    const { value } = finalValue(item, scorer);
    return value !== undefined && getLabelSet(item.call_id) === 'examples' ? { call_id: item.call_id, value } : [];
  });
  const byAnswer = [...groupBy(labelled, ({ value }) => answerKey(scorer.question, value)).values()].slice(
    0,
    MOST_EXAMPLES,
  );
  const ranked = await Promise.all(
    byAnswer.map((alike) => rankExamples(context, queue, alike.slice(0, CANDIDATES_PER_ANSWER))),
  );
  // Each answer gets an example before any gets a second.
  const chosen = Array.from({ length: MOST_EXAMPLES }, (_, round) => ranked.flatMap((alike) => alike[round] ?? []))
    .flat()
    .slice(0, MOST_EXAMPLES);
  const examples: PromptExample[] = [];
  for (const { item, value, notes } of chosen)
    examples.push({ text: (await loadItemText(context, queue, item)) ?? '', value, notes });
  return {
    name: `${scorerName(scorer)} judge`,
    model: (await loadJudgeVersions(context, queue.project_id)).at(-1)?.judge.model ?? '',
    prompt: draftPrompt(queue.description, scorer, examples),
    example_call_ids: chosen.map(({ item }) => item.call_id),
  };
}

/** Items with notes come first, since a note says why. */
async function rankExamples(
  context: Context,
  queue: Queue,
  labelled: { call_id: string; value: Json }[],
): Promise<{ item: Item; value: Json; notes: string[] }[]> {
  const items = await context.store.items.readForCalls(
    queue.project_id,
    [queue.id],
    labelled.map(({ call_id }) => call_id),
  );
  return (await loadItemDetails(context, queue, items))
    .map(({ item, work }) => ({
      item,
      value: labelled.find(({ call_id }) => call_id === item.call_id)?.value ?? null,
      notes: work.flatMap(({ counted, note }) => (counted && note ? note : [])),
    }))
    .sort((a, b) => Math.sign(b.notes.length) - Math.sign(a.notes.length));
}
