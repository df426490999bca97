import type { User } from '../../domain/accounts/roles.ts';
import type { Route } from '../../domain/contract/route.ts';
import { isJsonObject } from '../../domain/json/json.ts';
import { Refusal } from '../../domain/refusal.ts';
import { requireQueueAccess, requireRole } from '../services/access/roles.ts';
import type { Context } from '../services/context.ts';

/** Refuses the requests that can be refused before their body is read. */
export function checkAccessEarly({ access }: Route, user: User): void {
  if (access === 'anyone' || access === 'account' || user.admin) return;
  if (access === 'admin') throw new Refusal(403, 'This is for admins.');
  if (!Object.values(user.roles).some((role) => role === 'manager' || role === access)) {
    throw new Refusal(403, `This is for a project's ${access === 'manager' ? 'managers' : 'members'}.`);
  }
}

export async function authorise(route: Route, context: Context, request: Record<string, unknown>): Promise<void> {
  const { access, projectIn } = route;
  if (request.expected_user_id != null && request.expected_user_id !== context.user.id) {
    throw new Refusal(401, 'Someone else is logged in now; log in again to send this.');
  }
  if ((access !== 'annotator' && access !== 'manager') || projectIn === 'each') return;
  const holder = projectIn ? request[projectIn] : request;
  const projectId = isJsonObject(holder) ? holder.project_id : undefined;
  if (typeof projectId !== 'string') throw new Error(`${route.path} needs a role, but names no project.`);
  requireRole(context.user, projectId, access);
  if (typeof request.queue_id === 'string') {
    await requireQueueAccess(context, { project_id: projectId, queue_id: request.queue_id });
  }
}
