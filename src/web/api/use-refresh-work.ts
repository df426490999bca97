import { useRefresh } from './route-hooks.ts';

/** Reads items and feedback again, for a page that has learnt of work done elsewhere. */
export function useRefreshWork(): () => void {
  return useRefresh(['items', 'feedback']);
}
