import { z } from 'zod';
import { inProject } from '../common-schemas.ts';
import { job } from '../jobs/job.ts';
import { defineRoute } from './route.ts';

const ofJob = inProject.extend({ job_id: z.string() });

export const readJob = defineRoute({
  method: 'GET',
  path: '/jobs/{job_id}',
  summary: "Read a job's state, progress and errors",
  access: 'manager',
  request: ofJob,
  response: job,
  hook: { name: 'useJob', reads: ['jobs'] },
});

export const cancelJob = defineRoute({
  method: 'POST',
  path: '/jobs/{job_id}/cancel',
  summary: 'Stop a job. What it has done stays',
  access: 'manager',
  request: ofJob,
  response: job,
  hook: { name: 'useCancelJob', writes: ['jobs'] },
});
