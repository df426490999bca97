import { mayWorkInQueue } from '../../../domain/accounts/roles.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { Context } from '../context.ts';

/** The queues are cached by request and project, because one request asks again for every call, trace and ref. */
const listed = new WeakMap<Context, Map<string, Promise<Queue[]>>>();

/** Returns the queues in which the caller may work, as they were when this request first asked. */
export function loadAccessibleQueues(context: Context, projectId: string): Promise<Queue[]> {
  const byProject = listed.get(context) ?? new Map<string, Promise<Queue[]>>();
  const queues = byProject.get(projectId) ?? readAccessibleQueues(context, projectId);
  listed.set(context, byProject.set(projectId, queues));
  return queues;
}

async function readAccessibleQueues({ store, user }: Context, projectId: string): Promise<Queue[]> {
  return (await store.queues.query({ project_id: projectId })).filter((queue) => mayWorkInQueue(user, queue));
}
