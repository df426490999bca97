import * as routes from '../../../domain/contract/projects.ts';
import { deleteProject } from '../../services/erasure/delete-project.ts';
import { loadSample } from '../../services/sample/load-sample.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const projectEndpoints: Endpoint[] = [
  implement(routes.readHealth, async ({ store }) => {
    await store.ping();
    return { status: 'ok' as const };
  }),
  implement(routes.queryProjects, async ({ store, user }) => {
    const written = new Map(
      (await store.projects.list()).map(({ project_id, created_at }) => [project_id, created_at]),
    );
    const ids = new Set([...(user.admin ? written.keys() : []), ...Object.keys(user.roles)]);
    return { projects: [...ids].sort().map((id) => ({ project_id: id, created_at: written.get(id) ?? null })) };
  }),
  implement(routes.deleteProject, (context, { project_id }) => deleteProject(context, project_id)),
  implement(routes.loadSample, loadSample),
];
