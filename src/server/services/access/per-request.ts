import type { Context } from '../context.ts';

/** Makes a cache with a separate map for each request and project. The maps are dropped with the request's context. */
export function perRequestMap<Value>(): (context: Context, projectId: string) => Map<string, Value> {
  const maps = new WeakMap<Context, Map<string, Map<string, Value>>>();
  return (context, projectId) => {
    const byProject = maps.get(context) ?? new Map<string, Map<string, Value>>();
    const map = byProject.get(projectId) ?? new Map<string, Value>();
    maps.set(context, byProject.set(projectId, map));
    return map;
  };
}
