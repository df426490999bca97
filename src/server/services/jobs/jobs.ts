import { v7 as uuid } from 'uuid';
import { type Job, job as jobSchema, type JobKind } from '../../../domain/jobs/job.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { StoredJob } from '../../store/interfaces/job-store.ts';
import type { Context } from '../context.ts';

type NewJob = Pick<StoredJob, 'kind'> & Partial<Pick<StoredJob, 'id' | 'project_id' | 'queue_id' | 'params'>>;

/** Returns the job's id. With an id that is taken, nothing changes. */
export async function createJob(context: Context, { id = uuid(), ...given }: NewJob): Promise<string> {
  const now = context.now();
  await context.store.jobs.create({
    project_id: '',
    queue_id: '',
    params: {},
    ...given,
    id,
    state: 'waiting',
    progress: { done: 0, total: 0, failed: 0 },
    errors: [],
    created_by: context.user.id,
    created_at: now,
    updated_at: now,
  });
  context.jobEvents.emit('due');
  return id;
}

/** There is one job of such a kind for all projects. It is made when it is first needed. */
export async function ensureStandingJob(context: Context, kind: JobKind): Promise<void> {
  await createJob(context, { id: kind, kind });
}

export function toPublicJob(job: StoredJob): Job {
  return jobSchema.parse(job);
}

export async function readJob({ store }: Context, projectId: string, id: string): Promise<Job> {
  const job = await store.jobs.read(id);
  if (job?.project_id !== projectId) throw new Refusal(404, `There is no job ${id} in this project.`);
  return toPublicJob(job);
}

export async function cancelJob(context: Context, projectId: string, id: string): Promise<Job> {
  await readJob(context, projectId, id);
  await context.store.jobs.cancel(id, context.now());
  // Another server notices when it next renews its lease.
  context.jobEvents.emit(`cancelled ${id}`);
  return readJob(context, projectId, id);
}
