import { managesProject, mayWorkInQueue, type Role, getRole, type User } from '../../../domain/accounts/roles.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { QueueKey } from '../../store/interfaces/queue-store.ts';
import type { Context } from '../context.ts';

export function findRoleError(user: User, projectId: string, needed: Role): string | undefined {
  const held = getRole(user, projectId);
  if (held === 'manager' || held === needed) return undefined;
  return held ? `This is for the managers of ${projectId}.` : `You are not a member of ${projectId}.`;
}

export function requireRole(user: User, projectId: string, needed: Role): void {
  const fault = findRoleError(user, projectId, needed);
  if (fault) throw new Refusal(403, fault);
}

/** A queue that does not exist passes this check, and the route reports it. */
export async function requireQueueAccess({ store, user }: Context, key: QueueKey): Promise<void> {
  if (managesProject(user, key.project_id)) return;
  const queue = await store.queues.read(key);
  if (queue && !mayWorkInQueue(user, queue)) throw new Refusal(403, 'This queue is limited to other annotators.');
}
