import { useMemo } from 'react';
import { useCallPaths, useCallScores } from '../../../api/generated/call-grid.ts';
import { useQueues } from '../../../api/generated/queues.ts';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { latestScorers, useScorerVersions } from '../../../ui/scorers/use-scorers.ts';
import { type FilterField, listFields } from './fields.ts';
import type { Filters } from './filters.ts';

export interface FilterFields {
  list: FilterField[];
  /** Why the list may be incomplete. */
  incompleteNote: string | undefined;
}

/**
 * Paths come from the chosen ops' calls and ignore the other filters, so that a filter that matches nothing can still
 * be edited.
 */
export function useFilterFields({ ops, rootsOnly }: Filters): FilterFields {
  const project_id = useProjectId();
  const filter = { op_names: ops, trace_roots_only: rootsOnly };
  const paths = useCallPaths({ project_id, filter }, { keepPrevious: true });
  const scores = useCallScores({ project_id });
  const queues = useQueues({ project_id });
  const scorers = useScorerVersions();
  const list = useMemo(
    () =>
      listFields({
        paths: paths.data?.paths ?? [],
        scores: scores.data?.scores ?? [],
        queues: queues.data ?? [],
        scorers: latestScorers(scorers.data?.instances ?? []),
      }),
    [paths.data, scores.data, queues.data, scorers.data],
  );
  const missing = [paths, scores, queues, scorers].find(({ data }) => data === undefined);
  const incompleteNote = missing?.error
    ? `Some fields could not be listed. ${missing.error.message}`
    : 'Looking for more fields…';
  return { list, incompleteNote: missing && incompleteNote };
}
