import { mayWorkIn } from '../../../domain/accounts/roles.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { Context } from '../context.ts';

/** By project. A context lasts for one request, in which every call, trace and ref asks again. */
const listed = new WeakMap<Context, Map<string, Promise<Queue[]>>>();

/** The queues in which the caller may work, as they were when this request first asked. */
export function loadAccessibleQueues(context: Context, projectId: string): Promise<Queue[]> {
  const byProject = listed.get(context) ?? new Map<string, Promise<Queue[]>>();
  const queues = byProject.get(projectId) ?? readAccessibleQueues(context, projectId);
  listed.set(context, byProject.set(projectId, queues));
  return queues;
}

async function readAccessibleQueues({ store, user }: Context, projectId: string): Promise<Queue[]> {
  return (await store.queues.query({ project_id: projectId })).filter((queue) => mayWorkIn(user, queue));
}
