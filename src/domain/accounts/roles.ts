import { z } from 'zod';
import { person } from '../common-schemas.ts';

export const role = z.enum(['annotator', 'manager']);
export type Role = z.infer<typeof role>;

/** A person and their permissions. An admin manages every project and all accounts. */
export const user = person
  .extend({ admin: z.boolean(), roles: z.record(z.string(), role).describe('By project') })
  .meta({ id: 'User' });
export type User = z.infer<typeof user>;

/** Without accounts, everything is done by this one person. An account adopts their work by taking their id. */
export const SOLO_USER: User = { id: 'local', name: 'local', admin: true, roles: {} };

export function getRole({ admin, roles }: User, projectId: string): Role | undefined {
  if (admin) return 'manager';
  return Object.hasOwn(roles, projectId) ? roles[projectId] : undefined;
}

export function managesProject(caller: User, projectId: string): boolean {
  return getRole(caller, projectId) === 'manager';
}

/** A queue that names no annotators is open to every annotator in its project. */
export function mayWorkInQueue(caller: User, queue: { project_id: string; annotator_ids: string[] }): boolean {
  const held = getRole(caller, queue.project_id);
  const named = queue.annotator_ids.length === 0 || queue.annotator_ids.includes(caller.id);
  return held === 'manager' || (held === 'annotator' && named);
}
