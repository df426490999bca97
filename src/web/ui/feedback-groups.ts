import {
  ANSWER_PREFIX,
  type Feedback,
  JUDGE_PREFIX,
  NOTE_TYPE,
  REACTION_TYPE,
  RULING_TYPE,
} from '../../domain/feedback/feedback.ts';
import { groupBy } from '../../domain/group-by.ts';
import type { Json } from '../../domain/json/json.ts';
import { formatAnswer, parseQuestion } from '../../domain/questions/question.ts';
import { scorerName } from '../../domain/queues/queue.ts';
import { nameInRef } from '../../domain/refs.ts';
import { parseRuling } from '../../domain/results/rulings.ts';
import type { ScorerVersion } from './scorers/use-scorers.ts';
import { getKindUi } from './questions/kinds/registry.ts';

export type AuthoredFeedback = Feedback & { author: string };

const RULING_PREFIX = `${RULING_TYPE}/`;

/** Rulings share one type, but are listed by scorer as answers are. */
function getGroupType(row: Feedback): string {
  const ruling = parseRuling(row);
  return ruling ? RULING_PREFIX + nameInRef(ruling.scorer_ref) : row.feedback_type;
}

/** The kinds of feedback, in the order in which they are listed. */
const KINDS = [
  { kind: 'ruling', prefix: RULING_PREFIX, key: 'value', lead: 'Ruling on ' },
  { kind: 'answer', prefix: ANSWER_PREFIX, key: 'value' },
  { kind: 'judge', prefix: JUDGE_PREFIX, key: 'output' },
  { kind: 'note', prefix: NOTE_TYPE, key: 'note', title: 'Notes' },
  { kind: 'reaction', prefix: REACTION_TYPE, key: 'emoji', title: 'Reactions' },
];

interface FeedbackGroup {
  type: string;
  title: string;
  byJudge: boolean;
  entries: { row: AuthoredFeedback; value: Json }[];
}

/** Groups a call's feedback by type. Each answer is labelled by the version of the scorer that it answered. */
export function groupFeedback(
  rows: AuthoredFeedback[],
  versions: Pick<ScorerVersion, 'ref' | 'val'>[],
): FeedbackGroup[] {
  const specs = new Map(versions.map(({ ref, val }) => [ref, val]));
  const findSpec = (row: Feedback | undefined): ScorerVersion['val'] | null =>
    specs.get((row && parseRuling(row)?.scorer_ref) ?? row?.annotation_ref ?? '') ?? null;
  const byKind = groupBy(rows, (row) => KINDS.find(({ prefix }) => getGroupType(row).startsWith(prefix)));
  return [...KINDS, undefined].flatMap((known) =>
    Array.from(groupBy(byKind.get(known) ?? [], getGroupType), ([type, ofType]) => ({
      type,
      title:
        known?.title ??
        (known?.lead ?? '') +
          scorerName({ object_id: type.slice(known?.prefix.length), spec: findSpec(ofType.at(-1)) }),
      byJudge: known?.kind === 'judge',
      entries: ofType.map((row) => {
        const value = known ? (row.payload[known.key] ?? null) : row.payload;
        const question = parseQuestion(findSpec(row)?.field_schema ?? {});
        return { row, value: getKindUi(question).showsAnswersAsJson ? value : formatAnswer(question, value) };
      }),
    })),
  );
}
