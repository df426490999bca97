import { z } from 'zod';
import { inProject, emptyObject, time, wiped } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

export const readHealth = defineRoute({
  method: 'GET',
  path: '/health',
  summary: 'Say whether the server and its store are up',
  access: 'anyone',
  request: emptyObject,
  response: z.object({ status: z.literal('ok') }),
});

export const queryProjects = defineRoute({
  method: 'POST',
  path: '/projects/query',
  summary: "List the caller's projects, by name",
  access: 'account',
  request: emptyObject,
  response: z.object({
    projects: z.array(
      z.object({ project_id: z.string(), created_at: time.nullable().describe('Null before its first write') }),
    ),
  }),
  hook: { name: 'useProjects', reads: ['session', 'projects', 'calls', 'objects', 'queues'] },
});

export const loadSample = defineRoute({
  method: 'POST',
  path: '/projects/sample',
  summary: 'Make the synthetic sample project, or find it if it is there',
  access: 'admin',
  request: emptyObject,
  response: z.object({ project_id: z.string(), queue_id: z.string() }),
  hook: { name: 'useLoadSample', writes: ['projects', 'calls', 'objects', 'queues', 'items'] },
});

export const deleteProject = defineRoute({
  method: 'POST',
  path: '/projects/delete',
  summary: 'Erase a project, with everything in it and its roles',
  access: 'admin',
  request: inProject,
  response: z.object({ wiped }),
  hook: {
    name: 'useDeleteProject',
    writes: ['projects', 'calls', 'objects', 'queues', 'items', 'feedback', 'team', 'session'],
  },
});
