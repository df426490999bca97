import { useMemo } from 'react';
import { useCallPaths, useCallScores } from '../../../api/generated/call-grid.ts';
import { useQueues } from '../../../api/generated/queues.ts';
import { useProjectId } from '../../../ui/project.ts';
import { latestScorers, useScorerVersions } from '../../../ui/scorers/use-scorers.ts';
import { type Field, listFields } from './fields.ts';
import type { Filters } from './filters.ts';

export interface Fields {
  list: Field[];
  /** Why the list may be incomplete. */
  gap: string | undefined;
}

/**
 * Paths come from the chosen ops' calls and ignore the other filters, so that a filter that matches nothing can still
 * be edited.
 */
export function useFields({ ops, rootsOnly }: Filters): Fields {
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
  const gap = missing?.error ? `Some fields could not be listed. ${missing.error.message}` : 'Looking for more fields…';
  return { list, gap: missing && gap };
}
