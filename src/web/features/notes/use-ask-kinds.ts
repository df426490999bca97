import { useState } from 'react';
import type { changeRubric } from '../../../domain/contract/rubric.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { sameJson } from '../../../domain/json/json.ts';
import type { KindsQuestion } from '../../../domain/notes/kinds-question.ts';
import { collectConditions } from '../../../domain/queues/conditions.ts';
import { type Condition, type Queue, type QueueScorer, toQueueKey } from '../../../domain/queues/queue.ts';
import { useChangeRubric } from '../../api/generated/rubric.ts';
import { latestScorers, useSaveScorer, useScorerVersions } from '../../ui/scorers/use-scorers.ts';

export type Effects = ResponseOf<typeof changeRubric>;

type AskKinds = (choices: { name: string; condition: Condition | undefined; dryRun: boolean }) => Promise<Effects>;

/** Saves the question as a scorer, and changes the rubric with the grouping as the manager's rulings. */
export function useAskKinds(queue: Queue, scorers: QueueScorer[], plan: KindsQuestion): AskKinds {
  const saveScorer = useSaveScorer();
  const versions = useScorerVersions();
  const { mutateAsync } = useChangeRubric();
  const [objectId, setObjectId] = useState(plan.existing?.object_id);
  return async ({ name, condition, dryRun }) => {
    const spec = { description: 'Pick all that apply.', ...plan.existing?.spec, name, field_schema: plan.schema };
    // A preview needs a saved scorer. One that an earlier preview left behind is used again.
    const leftBehind = latestScorers(versions.data?.instances ?? []).find(
      (one) =>
        one.spec?.name === name &&
        sameJson(one.spec.field_schema, plan.schema) &&
        !scorers.some(({ object_id }) => object_id === one.object_id),
    );
    const { ref, object_id } = await saveScorer(spec, objectId ?? leftBehind?.object_id);
    setObjectId(object_id);
    const refs = scorers.map((one) => (one === plan.existing ? ref : one.ref));
    return mutateAsync({
      ...toQueueKey(queue),
      based_on: queue.rubric_version,
      dry_run: dryRun,
      scorer_refs: plan.existing ? refs : [...refs, ref],
      conditions: condition && { ...collectConditions(scorers), [object_id]: condition },
      carry: plan.carry.length > 0 ? { [ref]: plan.carry } : undefined,
      rulings: Array.from(plan.answers, ([item_id, value]) => ({ item_id, scorer_ref: ref, value })),
    });
  };
}
