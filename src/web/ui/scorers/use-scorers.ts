import { annotationSpec } from '../../../domain/base-objects/annotation-spec.ts';
import type { BaseObjectInput } from '../../../domain/base-objects/registry.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import {
  type BaseObjectInstance,
  type BaseObjectInstances,
  useBaseObjectInstances,
  useCreateBaseObjectInstance,
} from '../../api/base-object-hooks.ts';
import type { Loadable } from '../../api/loadable.ts';
import { useProjectId } from '../navigation/project-paths.ts';
import { useUnusedObjectId } from '../use-unused-object-id.ts';

export type ScorerVersion = BaseObjectInstance<'AnnotationSpec'>;

/** Loads every version of every scorer in the project. */
export function useScorerVersions(): Loadable<BaseObjectInstances<'AnnotationSpec'>> {
  return useBaseObjectInstances('AnnotationSpec', { project_id: useProjectId() });
}

export function asQueueScorer({ ref, object_id, val }: ScorerVersion): QueueScorer {
  return { ref, object_id, spec: val, required: true };
}

export function latestScorers(versions: ScorerVersion[]): QueueScorer[] {
  return versions.filter((version) => version.is_latest).map(asQueueScorer);
}

/** Saves a new scorer, or with `objectId` a new version of that one. */
export function useSaveScorer(): (val: BaseObjectInput<'AnnotationSpec'>, objectId?: string) => Promise<QueueScorer> {
  const project_id = useProjectId();
  const { create } = useCreateBaseObjectInstance('AnnotationSpec');
  const freeId = useUnusedObjectId();
  return async (val, objectId) => {
    const object_id = objectId ?? (await freeId(val.name ?? ''));
    const { ref } = await create({ project_id, object_id, val });
    return { ref, object_id, spec: annotationSpec.parse(val), required: true };
  };
}
