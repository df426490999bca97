import { type Judge, judge as judgeSchema } from '../../../domain/base-objects/judge.ts';
import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { isCheckedAgainstCall } from '../../../domain/questions/answer-fault.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { nameInRef, objectRef, parseObjectRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Services } from '../context.ts';
import { pinScorerRefs, resolveScorers } from '../queues/scorers.ts';

/** One version of a judge. */
export interface JudgeVersion {
  ref: string;
  objectId: string;
  number: number;
  judge: Judge;
}

export interface QueueJudge extends JudgeVersion {
  /** The schema of the scorer version that the judge names. */
  fieldSchema: JsonObject;
}

function toJudgeVersion({ project_id, object_id, digest, version_index, val }: StoredObject): JudgeVersion[] {
  const { data: judge } = judgeSchema.safeParse(val);
  return judge
    ? [{ ref: objectRef(project_id, object_id, digest), objectId: object_id, number: version_index + 1, judge }]
    : [];
}

/** Returns one judge's versions, oldest first, or without `objectId` the latest version of each. */
export async function loadJudgeVersions(
  { store }: Services,
  projectId: string,
  objectId?: string,
): Promise<JudgeVersion[]> {
  const which = objectId === undefined ? { latest_only: true } : { object_ids: [objectId] };
  const objects = await store.objects.query({
    project_id: projectId,
    filter: { base_object_classes: ['Judge'], ...which },
  });
  return objects.flatMap(toJudgeVersion).sort((a, b) => a.number - b.number);
}

/** Refuses a ref unless it names a judge of one of the queue's questions. */
export async function loadQueueJudge(
  services: Services,
  { project_id: projectId, scorer_refs: refs }: Pick<Queue, 'project_id' | 'scorer_refs'>,
  text: string,
): Promise<QueueJudge> {
  const ref = parseObjectRef(text);
  const object = ref?.projectId === projectId ? await services.store.objects.read(ref) : undefined;
  const [version] = object?.base_object_class === 'Judge' && !object.deleted_at ? toJudgeVersion(object) : [];
  if (!version) throw new Refusal(400, `${text} names no Judge in this project.`);
  const scorer_refs = await pinScorerRefs(services, projectId, [version.judge.scorer_ref]);
  const [scorer] = await resolveScorers(services, projectId, { scorer_refs, optional_scorer_refs: [] });
  if (!scorer?.spec || !refs.some((own) => nameInRef(own) === scorer.object_id))
    throw new Refusal(
      400,
      `The judge "${version.objectId}" answers "${nameInRef(version.judge.scorer_ref)}", which this queue does not ask.`,
    );
  if (isCheckedAgainstCall(scorer.spec.field_schema))
    throw new Refusal(400, `A judge cannot answer "${scorer.object_id}", whose answers point into the call.`);
  return { ...version, fieldSchema: scorer.spec.field_schema };
}
