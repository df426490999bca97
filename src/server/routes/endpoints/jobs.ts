import * as routes from '../../../domain/contract/jobs.ts';
import { cancelJob, readJob } from '../../services/jobs/jobs.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const jobEndpoints: Endpoint[] = [
  implement(routes.readJob, (context, { project_id, job_id }) => readJob(context, project_id, job_id)),
  implement(routes.cancelJob, (context, { project_id, job_id }) => cancelJob(context, project_id, job_id)),
];
