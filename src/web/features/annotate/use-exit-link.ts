import type { Queue } from '../../../domain/queues/queue.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { useIsManager } from '../../ui/session.ts';

/** The link that leaves the page. It takes a manager to the queue's page, and an annotator to their list of queues. */
export function useExitLink({ project_id, id }: Queue): { to: string; label: string } {
  return useIsManager()
    ? { to: projectPath(project_id, 'queues', id), label: 'Back to the queue' }
    : { to: projectPath(project_id, 'queues'), label: 'Back to your queues' };
}
