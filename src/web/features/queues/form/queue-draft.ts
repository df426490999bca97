import { limits } from '../../../../domain/limits.ts';
import { findScorerConditionFault } from '../../../../domain/queues/condition-fault.ts';
import { collectConditions } from '../../../../domain/queues/conditions.ts';
import {
  queueDefaults,
  type QueueScorer,
  type QueueSettings,
  queueSettings,
  scorerName,
} from '../../../../domain/queues/queue.ts';

/** A queue's settings as the form holds them: numbers as typed, and scorers resolved. */
export interface QueueDraft extends Omit<
  QueueSettings,
  'scorer_refs' | 'optional_scorer_refs' | 'conditions' | 'annotators_per_item' | 'claim_timeout_seconds'
> {
  scorers: QueueScorer[];
  annotators: string;
  claimMinutes: string;
}

type QueueFaults = Partial<Record<keyof QueueDraft | 'conditions', string>>;

export function toQueueDraft(
  queue: Pick<QueueSettings, 'name'> & Partial<QueueSettings>,
  scorers: QueueScorer[],
): QueueDraft {
  const { annotators_per_item, claim_timeout_seconds, ...settings } = { ...queueDefaults, ...queue };
  const claimMinutes = String(Number((claim_timeout_seconds / 60).toFixed(3)));
  return { ...settings, scorers, annotators: String(annotators_per_item), claimMinutes };
}

export function toQueueSettings({ scorers, annotators, claimMinutes, ...same }: QueueDraft): QueueSettings {
  return {
    ...same,
    name: same.name.trim(),
    scorer_refs: scorers.map(({ ref }) => ref),
    optional_scorer_refs: scorers.filter(({ required }) => !required).map(({ ref }) => ref),
    conditions: collectConditions(scorers),
    annotators_per_item: Number(annotators),
    claim_timeout_seconds: Math.round(Number(claimMinutes) * 60),
  };
}

export function findDraftConditionFault(scorers: QueueScorer[], scorer: QueueScorer): string | undefined {
  if (scorer.condition?.in.length === 0) return 'Choose at least one answer after which this question is asked.';
  return findScorerConditionFault(scorers, scorer, (one) => `“${scorerName(one)}”`);
}

/** The questions that depended on the removed one are always asked from then on. */
export function removeScorer(scorers: QueueScorer[], removed: QueueScorer): QueueScorer[] {
  return scorers
    .filter((scorer) => scorer !== removed)
    .map((scorer) => (scorer.condition?.scorer === removed.object_id ? { ...scorer, condition: undefined } : scorer));
}

/** Returns the error message of each invalid field. */
export function findQueueFaults(draft: QueueDraft): QueueFaults {
  const faults: QueueFaults = {};
  if (draft.scorers.length === 0) faults.scorers = 'Add at least one question.';
  const [conditionFault] = draft.scorers.flatMap((scorer) => findDraftConditionFault(draft.scorers, scorer) ?? []);
  if (conditionFault) faults.conditions = conditionFault;
  for (const { path, message } of queueSettings.safeParse(toQueueSettings(draft)).error?.issues ?? []) {
    if (path[0] === 'name') faults.name = `${message}.`;
    if (path[0] === 'scorer_refs') faults.scorers = `${message}.`;
    if (path[0] === 'annotators_per_item')
      faults.annotators = `Enter a whole number from 1 to ${limits.annotatorsPerItem}.`;
    if (path[0] === 'claim_timeout_seconds') faults.claimMinutes = 'Enter a number of minutes above 0, up to a year.';
  }
  return faults;
}
