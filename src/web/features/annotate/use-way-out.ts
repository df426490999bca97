import type { Queue } from '../../../domain/queues/queue.ts';
import { pageOf } from '../../ui/project.ts';
import { useManages } from '../../ui/session.ts';

/** The link that leaves the page. It takes a manager to the queue's page, and an annotator to their list of queues. */
export function useWayOut({ project_id, id }: Queue): { to: string; label: string } {
  return useManages()
    ? { to: pageOf(project_id, 'queues', id), label: 'Back to the queue' }
    : { to: pageOf(project_id, 'queues'), label: 'Back to your queues' };
}
