import { type AnnotationSpec, annotationSpec } from '../../../domain/base-objects/annotation-spec.ts';
import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import { findConditionFault } from '../../../domain/queues/condition-fault.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { nameInRef, objectRef, parseObjectRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { ScorerSet } from '../../store/interfaces/queue-store.ts';
import type { Store } from '../../store/store.ts';
import type { Services } from '../context.ts';

const SPECS_KEPT = 1000;

/**
 * Deleted versions are returned too, because queues and answers keep using them. A ref to another project finds
 * nothing.
 */
async function readScorerObject(
  { store }: Services,
  projectId: string,
  text: string,
): Promise<StoredObject | undefined> {
  const ref = parseObjectRef(text);
  return ref?.kind === 'object' && ref.projectId === projectId && ref.extra.length === 0
    ? store.objects.read(ref)
    : undefined;
}

/** Replaces each alias with its digest, and drops repeats. A ref that names nothing stays as it is. */
export async function pinScorerRefs(services: Services, projectId: string, refs: string[]): Promise<string[]> {
  const pinned = refs.map(async (ref) => {
    const object = await readScorerObject(services, projectId, ref);
    return object ? objectRef(projectId, object.object_id, object.digest) : ref;
  });
  return [...new Set(await Promise.all(pinned))];
}

/** Specs are cached by project and pinned ref. A digest always names the same value, so an entry never goes stale. */
const knownSpecs = new WeakMap<Store, Map<string, AnnotationSpec>>();

async function loadScorerSpec(services: Services, projectId: string, ref: string): Promise<AnnotationSpec | null> {
  const known = knownSpecs.get(services.store) ?? new Map<string, AnnotationSpec>();
  const key = `${projectId} ${ref}`;
  const cached = known.get(key);
  if (cached) return cached;
  const object = await readScorerObject(services, projectId, ref);
  // An alias that named nothing when the queue was saved must not start to follow an object now.
  const pinned = object?.base_object_class === 'AnnotationSpec' && ref.endsWith(`:${object.digest}`);
  const spec = pinned ? annotationSpec.safeParse(object.val).data : undefined;
  if (known.size >= SPECS_KEPT) known.clear();
  if (spec) knownSpecs.set(services.store, known.set(key, spec));
  return spec ?? null;
}

export function resolveScorers(services: Services, projectId: string, set: ScorerSet): Promise<QueueScorer[]> {
  const conditions = new Map(Object.entries(set.conditions ?? {}));
  return Promise.all(
    set.scorer_refs.map(async (ref) => {
      const spec = await loadScorerSpec(services, projectId, ref);
      const condition = conditions.get(nameInRef(ref));
      return {
        ref,
        object_id: nameInRef(ref),
        spec,
        required: spec !== null && !set.optional_scorer_refs.includes(ref),
        ...(condition && { condition }),
      };
    }),
  );
}

export async function checkConditions(services: Services, projectId: string, set: ScorerSet): Promise<void> {
  const ids = set.scorer_refs.map(nameInRef);
  const stray = Object.keys(set.conditions ?? {}).find((id) => !ids.includes(id));
  if (stray !== undefined)
    throw new Refusal(400, `conditions names "${stray}", which is not a question of this queue.`);
  const fault = findConditionFault(await resolveScorers(services, projectId, set));
  if (fault) throw new Refusal(400, fault);
}

export function requireScorerRef({ scorer_refs: refs }: ScorerSet, objectId: string): string {
  const ref = refs.find((one) => nameInRef(one) === objectId);
  if (ref) return ref;
  throw new Refusal(400, `This queue has no scorer "${objectId}"; it has ${refs.map(nameInRef).join(', ')}.`);
}
