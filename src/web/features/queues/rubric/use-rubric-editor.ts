import { useState } from 'react';
import type { RequestOf } from '../../../../domain/contract/route.ts';
import type { changeRubric } from '../../../../domain/contract/rubric.ts';
import { collectConditions } from '../../../../domain/queues/conditions.ts';
import { type Queue, type QueueScorer, toQueueKey } from '../../../../domain/queues/queue.ts';
import type { Rubric } from '../../../../domain/rubrics/rubric.ts';
import { useChangeRubric } from '../../../api/generated/rubric.ts';
import { type CarryChoice, isRewording, isSameRubric, planCarry, type QuestionCarry, toCarry } from './carry-plan.ts';

export type RubricRequest = RequestOf<typeof changeRubric>;

export interface RubricEditor {
  plan: (scorers: QueueScorer[]) => QuestionCarry[];
  choose: (choice: CarryChoice) => void;
  setAskFinished: (on: boolean) => void;
  /** Returns undefined if these are the questions that the queue has. */
  buildRequest: (scorers: QueueScorer[]) => RubricRequest | undefined;
  /** Returns the number of follow-ups that wait after the change, or 0 if there was no change. */
  save: (scorers: QueueScorer[]) => Promise<number>;
}

/** Holds the manager's choices about old answers. A change is based on the version that the form opened with, or last saved. */
export function useRubricEditor(queue: Queue, opened: Rubric): RubricEditor {
  const [saved, setSaved] = useState<Pick<Rubric, 'version' | 'scorers' | 'ask_finished'>>(opened);
  const [choices, setChoices] = useState<CarryChoice[]>([]);
  const [askFinished, setAskFinished] = useState<boolean>();
  const change = useChangeRubric();
  const plan = (scorers: QueueScorer[]): QuestionCarry[] => planCarry(saved.scorers, scorers, choices);
  const buildRequest = (scorers: QueueScorer[]): RubricRequest | undefined => {
    if (isSameRubric(saved.scorers, scorers)) return undefined;
    const planned = plan(scorers);
    return {
      ...toQueueKey(queue),
      scorer_refs: scorers.map(({ ref }) => ref),
      optional_scorer_refs: scorers.filter(({ required }) => !required).map(({ ref }) => ref),
      conditions: collectConditions(scorers),
      carry: toCarry(planned),
      // Fixing a typo must not bring back the items that the last change chose to leave alone.
      ask_finished: askFinished ?? (saved.ask_finished || !isRewording(saved.scorers, scorers, planned)),
      based_on: saved.version,
    };
  };
  const save = async (scorers: QueueScorer[]): Promise<number> => {
    const request = buildRequest(scorers);
    if (!request) return 0;
    const { version, follow_ups } = await change.mutateAsync(request);
    setSaved({ version, scorers, ask_finished: request.ask_finished ?? true });
    setChoices([]);
    setAskFinished(undefined);
    return follow_ups;
  };
  return { plan, choose: (choice) => setChoices([...choices, choice]), setAskFinished, buildRequest, save };
}
