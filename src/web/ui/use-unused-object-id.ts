import { createUnusedScorerId } from '../../domain/questions/scorer-id.ts';
import { useObjects } from '../api/generated/objects.ts';
import { useProjectId } from './navigation/project-paths.ts';

/**
 * Makes an unused object id from a name. It refetches the ids of all classes, because saving under an existing id would
 * replace that object's latest version.
 */
export function useUnusedObjectId(): (name: string) => Promise<string> {
  const request = { project_id: useProjectId(), filter: { latest_only: true }, metadata_only: true };
  const objects = useObjects(request, { enabled: false });
  return async (name) => {
    const { data } = await objects.refetch({ throwOnError: true });
    return createUnusedScorerId(name, data?.objs.map((object) => object.object_id) ?? []);
  };
}
