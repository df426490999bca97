import { useMemo } from 'react';
import { type EvaluationRun, runsFilter, toEvaluationRuns } from '../../../domain/leaderboards/runs.ts';
import { nameInRef, parseObjectRef } from '../../../domain/refs.ts';
import { useCalls } from '../../api/generated/calls.ts';
import { useObjects } from '../../api/generated/objects.ts';
import type { Loadable } from '../../api/loadable.ts';
import { slowPolling } from '../../ui/loading/polling.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';

/** How many recent runs are searched for metrics to offer as columns. */
const RECENT_RUNS = 1000;

/** Loads every run of these evaluations or, if none is given, the project's recent runs. */
export function useRuns(evaluationRefs: string[] = []): Loadable<EvaluationRun[]> {
  const project_id = useProjectId();
  const { data, error, refetch } = useCalls(
    {
      project_id,
      filter: runsFilter(project_id, evaluationRefs),
      columns: ['inputs', 'output'],
      sort_by: [{ field: 'started_at', direction: 'desc' }],
      limit: evaluationRefs.length === 0 ? RECENT_RUNS : null,
    },
    { ...slowPolling, keepPrevious: true },
  );
  return { data: useMemo(() => data && toEvaluationRuns(data), [data]), error, refetch };
}

/** Returns a function that names a ref as "exam v2", or by its name alone if the version is unknown. */
export function useVersionNames(refs: string[]): (ref: string) => string {
  const object_ids = [...new Set(refs.map(nameInRef))].sort();
  const { data } = useObjects(
    { project_id: useProjectId(), filter: { object_ids }, metadata_only: true },
    { ...slowPolling, enabled: refs.length > 0, keepPrevious: true },
  );
  const versions = useMemo(
    () => new Map(data?.objs.map((object) => [`${object.object_id}:${object.digest}`, object.version_index])),
    [data],
  );
  return (ref) => {
    const version = versions.get(`${nameInRef(ref)}:${parseObjectRef(ref)?.version ?? ''}`);
    return version === undefined ? nameInRef(ref) : `${nameInRef(ref)} v${version}`;
  };
}
