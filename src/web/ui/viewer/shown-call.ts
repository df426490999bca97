import { createContext, use } from 'react';
import { useProjectId } from '../navigation/project-paths.ts';

export interface ShownCall {
  projectId: string;
  callId: string;
  /**
   * Explains why a ref is shown instead of its value. It returns undefined for a ref that is not meant to be resolved.
   */
  refNote: (ref: string) => { text: string; failed: boolean } | undefined;
}

/** Undefined where a value is shown outside any call. */
export const ShownCallContext = createContext<ShownCall | undefined>(undefined);

/**
 * Returns the request fields for a saved file. They name the call, because an annotator may read a file only through a
 * call that shows it.
 */
export function useFileKey(digest: string): { project_id: string; digest: string; call_id?: string } {
  const shown = use(ShownCallContext);
  const pageProject = useProjectId();
  return { project_id: shown?.projectId ?? pageProject, digest, call_id: shown?.callId };
}
