import type { Job, JobKind } from '../../../domain/jobs/job.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import type { QueueKey } from './queue-store.ts';

export interface StoredJob extends Job {
  /** These two are empty for a job that serves all projects. */
  project_id: string;
  queue_id: string;
  params: JsonObject;
  created_by: string;
}

export interface JobChanges extends Pick<Job, 'state' | 'progress' | 'errors' | 'updated_at'> {
  /** Nobody else takes the job before this time, in milliseconds since 1970. */
  lease_until: number;
}

export interface JobStore {
  /** A job whose id is taken is left as it is. */
  create(job: StoredJob): Promise<void>;
  read(id: string): Promise<StoredJob | undefined>;
  /** Returns a queue's latest jobs of one kind, the latest first. */
  list(queue: QueueKey, kind: JobKind, limit: number): Promise<StoredJob[]>;
  /** Returns the oldest few of each kind among the unfinished jobs whose lease has run out. */
  findDue(now: number, limitPerKind: number): Promise<Pick<Job, 'id' | 'kind'>[]>;
  /** Of those who ask at once, only one gets the job. */
  acquire(id: string, owner: string, now: number, leaseUntil: number): Promise<StoredJob | undefined>;
  /** Returns false, and changes nothing, if the job has been cancelled or has another owner. */
  update(id: string, owner: string, changes: JobChanges): Promise<boolean>;
  count(): Promise<(Pick<Job, 'kind' | 'state'> & { total: number })[]>;
  cancel(id: string, now: string): Promise<void>;
  remove(id: string): Promise<void>;
}
