import { Fragment, type ReactElement } from 'react';
import { toShownScorer } from '../../../domain/comparing/shown-scorers.ts';
import { NOTE_TYPE } from '../../../domain/feedback/feedback.ts';
import { plainText } from '../../../domain/json/json-text.ts';
import type { Json } from '../../../domain/json/json.ts';
import { formatAnswer, parseQuestion } from '../../../domain/questions/question.ts';
import { scorerName } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { collectAnswers } from '../../../domain/results/item-answers.ts';
import { useQueueScorers } from '../../api/generated/queues.ts';
import { ValueList } from '../../ui/light/text.ts';
import type { Entry, UnseenWork } from '../entry.ts';

export type EntrySummary = Pick<UnseenWork, 'answers' | 'note' | 'skipped'> & { withdrawn?: string[] };

export function summariseEntry({ kind, request }: Entry): EntrySummary {
  switch (kind) {
    case 'submission':
      return {
        answers: request.answers ?? {},
        note: request.note ?? null,
        skipped: request.annotation_state === 'skipped',
      };
    case 'ruling':
      return { answers: request.values, note: null, skipped: false, withdrawn: request.withdraw };
    case 'flag':
      return { answers: {}, note: request.reason, skipped: false };
    case 'call-answers': {
      const note = request.batch.find((row) => row.feedback_type === NOTE_TYPE)?.payload.note;
      return {
        answers: collectAnswers(request.batch),
        note: note === undefined ? null : plainText(note),
        skipped: false,
      };
    }
  }
}

/**
 * Lists the answers in a piece of work. It uses the form's labels if the scorers can be loaded, and otherwise the
 * stored values.
 */
export function WorkSummary({ entry: { request }, summary }: { entry: Entry; summary: EntrySummary }): ReactElement {
  const queue_id = 'queue_id' in request ? request.queue_id : '';
  const { data } = useQueueScorers(
    { project_id: request.project_id, queue_id },
    { enabled: queue_id !== '', staleTime: Infinity },
  );
  // Both sides of a conflict are worded as their author saw the candidates.
  const order = 'shown_order' in request ? request.shown_order : undefined;
  const describe = (ref: string, value: Json | undefined): [string, string] => {
    const asked = data?.scorers.find((one) => one.ref === ref);
    const scorer = asked ? toShownScorer(asked, order ?? []) : { object_id: nameInRef(ref), spec: null };
    const question = parseQuestion(scorer.spec?.field_schema ?? { type: 'boolean' });
    return [scorerName(scorer), value === undefined ? 'Withdrawn' : formatAnswer(question, value)];
  };
  const lines = [
    ...(summary.skipped ? [['Item', 'Skipped']] : []),
    ...Object.entries(summary.answers).map(([ref, value]) => describe(ref, value)),
    ...(summary.withdrawn ?? []).map((ref) => describe(ref, undefined)),
    ...(summary.note?.trim() ? [['Note', summary.note]] : []),
  ];
  return (
    <ValueList>
      {(lines.length > 0 ? lines : [['Item', 'Completed with no answers']]).map(([name, text], at) => (
        <Fragment key={at}>
          <dt dir="auto">{name}</dt>
          <dd dir="auto">{text}</dd>
        </Fragment>
      ))}
    </ValueList>
  );
}
