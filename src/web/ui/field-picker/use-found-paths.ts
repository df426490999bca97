import type { CallSelection } from '../../../domain/calls/call.ts';
import { useCallPaths } from '../../api/generated/call-grid.ts';

/** The paths that can be shown of the selected calls. Callers with the same selection share one request. */
export function useFoundPaths(
  projectId: string,
  selection: CallSelection,
  options?: { enabled: boolean },
): ReturnType<typeof useCallPaths> {
  return useCallPaths({ project_id: projectId, ...selection, through_refs: true }, options);
}
