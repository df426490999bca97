// Written by `npm run generate` from src/domain/contract. Do not edit.
import { deleteProject, loadSample, queryProjects } from '../../../domain/contract/projects.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Erase a project, with everything in it and its roles. */
export function useDeleteProject(): Mutation<typeof deleteProject> {
  return useRouteMutation(deleteProject);
}

/** Make the synthetic sample project, or find it if it is there. */
export function useLoadSample(): Mutation<typeof loadSample> {
  return useRouteMutation(loadSample);
}

/** List the caller's projects, by name. */
export function useProjects(
  request: RequestOf<typeof queryProjects> = {},
  options?: QueryOptions,
): Query<typeof queryProjects> {
  return useRouteQuery(queryProjects, request, options);
}
