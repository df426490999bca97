import type { CallSelection } from '../../../domain/calls/call.ts';
import { suggestedFields } from './suggested-fields.ts';
import { useFoundPaths } from './use-found-paths.ts';

/**
 * For a form that is submitted before its field picker has made a suggestion. The function joins the picker's request
 * if that is still under way, and answers undefined if no call matches.
 */
export function useFetchSuggestedFields(
  projectId: string,
  selection: CallSelection,
): () => Promise<string[] | undefined> {
  const { refetch } = useFoundPaths(projectId, selection, { enabled: false });
  return async () => {
    const { data } = await refetch({ cancelRefetch: false, throwOnError: true });
    return data?.sampled ? suggestedFields(data.paths) : undefined;
  };
}
