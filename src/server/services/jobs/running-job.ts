import type { JobProgress } from '../../../domain/jobs/job.ts';
import type { StoredJob } from '../../store/interfaces/job-store.ts';
import type { Context } from '../context.ts';

/** What a handler gets. It may be stopped at any moment and started again, so each of its steps must be repeatable. */
export interface RunningJob {
  job: StoredJob;
  /** It acts for the job's author, with a manager's rights. */
  context: Context;
  /** It is aborted when the job is cancelled, the lease is lost or the server stops. */
  signal: AbortSignal;
  /** The handler changes this in place, and the runner stores it every few seconds. */
  progress: JobProgress;
  noteError: (message: string) => void;
}

export interface JobHandler {
  run: (running: RunningJob) => Promise<void>;
  /** How many jobs of this kind one server runs at once. */
  atOnce: number;
  /** A `kept` job stays for people to read. A `passing` one is removed when it ends. A `standing` one never ends. */
  life: 'kept' | 'passing' | 'standing';
}
