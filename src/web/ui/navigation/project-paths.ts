import { useParams } from 'react-router';

/** Returns the `entity/project` of the page. */
export function useProjectId(): string {
  const { entity = '', project = '' } = useParams();
  return `${entity}/${project}`;
}

export function useQueueId(): string {
  return useParams().queueId ?? '';
}

/** Builds the URL path of a project's page, from segments such as `'queues', queueId, 'annotate'`. */
export function projectPath(projectId: string, ...segments: string[]): string {
  return `/${[...projectId.split('/'), ...segments].map(encodeURIComponent).join('/')}`;
}

/** Builds the URL that opens one item, over its queue's grid or on another of the queue's pages. */
export function itemPath(projectId: string, queueId: string, item: string, ...page: string[]): string {
  return `${projectPath(projectId, 'queues', queueId, ...page)}?${new URLSearchParams({ item })}`;
}
