import type { ParsedRequestOf } from '../../../domain/contract/route.ts';
import type { changeRubric } from '../../../domain/contract/rubric.ts';
import type { Conditions, Queue, QueueScorer } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { carryConditions, findCarryFault } from '../../../domain/rubrics/carry-fault.ts';
import { type Carry, listCarriedRubrics, type Rubric } from '../../../domain/rubrics/rubric.ts';
import type { ScorerSet } from '../../store/interfaces/queue-store.ts';
import { pickScorerSet } from '../../store/rules/queue-history.ts';
import type { Context } from '../context.ts';
import { applyQueueChanges } from '../queues/queues.ts';
import { pinScorerRefs, resolveScorers } from '../queues/scorers.ts';
import { loadRubrics } from './history.ts';

export type RubricRequest = ParsedRequestOf<typeof changeRubric>;

interface RubricPlan {
  scorerSet: Required<ScorerSet>;
  rubric: Rubric;
  /** The versions through which answers will be read. The last is `rubric`. */
  rubrics: Rubric[];
}

/** Works out the version that a request makes, or refuses it by name. Nothing is written. */
export async function planRubric(context: Context, queue: Queue, request: RubricRequest): Promise<RubricPlan> {
  const { project_id: projectId } = queue;
  const refs = await pinScorerRefs(context, projectId, request.scorer_refs);
  const scorers = await resolveScorers(context, projectId, { scorer_refs: refs, optional_scorer_refs: [] });
  const unknown = scorers.find(({ ref, spec }) => !spec && !queue.scorer_refs.includes(ref));
  if (unknown)
    throw new Refusal(400, `scorer_refs names ${unknown.ref}, which is no scorer of this project.`, {
      scorer_ref: unknown.ref,
    });
  const earlier = listCarriedRubrics(await loadRubrics(context, queue));
  const carry = await checkCarry(context, projectId, request.carry ?? {}, scorers, earlier);
  const optionalIds = queue.optional_scorer_refs.map(nameInRef);
  const settings = await applyQueueChanges(context, projectId, queue, {
    scorer_refs: refs,
    optional_scorer_refs: request.optional_scorer_refs ?? refs.filter((ref) => optionalIds.includes(nameInRef(ref))),
    conditions: request.conditions
      ? carryConditions(request.conditions, scorers, carry, 'given')
      : carryConditions(keepOwnConditions(scorers, queue.conditions), scorers, carry, 'inherited'),
  });
  const rubric: Rubric = {
    version: queue.rubric_version + 1,
    source: 'rubric',
    scorers: await resolveScorers(context, projectId, settings),
    carry,
    ask_finished: request.ask_finished,
  };
  return { scorerSet: pickScorerSet(settings), rubric, rubrics: [...earlier, rubric] };
}

function keepOwnConditions(scorers: QueueScorer[], conditions: Conditions): Conditions {
  return Object.fromEntries(
    Object.entries(conditions).filter(([id]) => scorers.some(({ object_id }) => object_id === id)),
  );
}

/** Returns the scorer that a ref in the request's `field` names, by its digest or an alias. */
export async function requireNewScorer(
  context: Context,
  projectId: string,
  scorers: QueueScorer[],
  { field, ref }: { field: string; ref: string },
): Promise<QueueScorer> {
  const [pinned] = await pinScorerRefs(context, projectId, [ref]);
  const scorer = scorers.find((one) => one.ref === pinned && one.spec);
  if (!scorer) throw new Refusal(400, `${field} names ${ref}, which is not among scorer_refs.`, { scorer_ref: ref });
  return scorer;
}

/** Returns the carry by pinned refs. */
async function checkCarry(
  context: Context,
  projectId: string,
  given: Carry,
  scorers: QueueScorer[],
  earlier: Rubric[],
): Promise<Carry> {
  const carry: Carry = {};
  for (const [ref, mappings] of Object.entries(given)) {
    const scorer = await requireNewScorer(context, projectId, scorers, { field: 'carry', ref });
    const all = (carry[scorer.ref] = [...(carry[scorer.ref] ?? []), ...mappings]);
    const former = earlier
      .flatMap((rubric) => rubric.scorers)
      .filter(({ object_id }) => object_id === scorer.object_id);
    const fault = findCarryFault(scorer, former, all);
    if (fault) throw new Refusal(400, fault, { scorer_ref: scorer.ref });
  }
  return carry;
}
