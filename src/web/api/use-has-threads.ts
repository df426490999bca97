import { useThreads } from './generated/threads.ts';

/** Whether the project has a thread. Until it does, the app offers nothing about threads. */
export function useHasThreads(projectId: string): boolean {
  return Boolean(useThreads({ project_id: projectId, limit: 1 }).data?.length);
}
