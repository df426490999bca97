import type { Json } from '../json/json.ts';
import type { AnswerKey } from '../questions/answer-values.ts';
import { answerKey, getKind } from '../questions/question.ts';
import { type AltTest, type JudgedItem, runAltTest } from '../statistics/alt-test.ts';
import { createJudgeReader, judgedQuestion, judgedValue, type Pairing } from './judge-reading.ts';
import type { SheetItem, SheetScorer } from './sheet.ts';

/** Tests whether the judge can replace a person. It goes by the counted answers, so unresolved items take part too. */
export function testReplacement(
  items: SheetItem[],
  { ref, question }: SheetScorer,
  paired: Pairing & { epsilon: number },
  texts: ReadonlyMap<string, string>,
): AltTest {
  const read = createJudgeReader(paired, question);
  const judged = judgedQuestion(question);
  const toKey = (value: Json): AnswerKey => answerKey(judged, value);
  const compared: JudgedItem<AnswerKey>[] = [];
  for (const { call_id: callId, work } of items) {
    const text = work.length > 1 && texts.get(callId);
    const score = text ? read(text) : undefined;
    if (score === undefined) continue;
    const people: JudgedItem<AnswerKey>['people'] = [];
    for (const { counted, annotator_id: id, answers } of work) {
      const value = counted ? judgedValue(paired, question, answers[ref]) : undefined;
      if (value !== undefined) people.push({ id, answer: toKey(value) });
    }
    compared.push({ judge: toKey(score), people });
  }
  // These order two candidates just as the root mean squared error and the share that match do.
  const distance = getKind(judged).measuring.hasMean
    ? (a: AnswerKey, b: AnswerKey): number => (Number(a) - Number(b)) ** 2
    : (a: AnswerKey, b: AnswerKey): number => Number(a !== b);
  return runAltTest(compared, distance, paired.epsilon);
}
