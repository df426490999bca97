import { Refusal } from '../../../domain/refusal.ts';
import type { Context } from '../context.ts';
import { wipeDisk } from './wipe.ts';

/** A project with members but no data also counts as existing. */
export async function requireProject({ store }: Context, projectId: string): Promise<void> {
  if ((await store.projects.list()).some(({ project_id }) => project_id === projectId)) return;
  if ((await store.accounts.list()).some(({ roles }) => Object.hasOwn(roles, projectId))) return;
  throw new Refusal(404, `There is no project ${projectId}.`);
}

export async function deleteProject(context: Context, projectId: string): Promise<{ wiped: boolean }> {
  await requireProject(context, projectId);
  await context.store.erasure.eraseProject(projectId);
  context.log.info({ project: projectId, by: context.user.id }, 'project erased');
  return { wiped: await wipeDisk(context) };
}
