import { useParams } from 'react-router';

/** The `entity/project` of the page. */
export function useProjectId(): string {
  const { entity = '', project = '' } = useParams();
  return `${entity}/${project}`;
}

export function useQueueId(): string {
  return useParams().queueId ?? '';
}

/** The address of a page of a project: `pageOf(id, 'queues', queueId, 'annotate')`. */
export function pageOf(projectId: string, ...segments: string[]): string {
  return `/${[...projectId.split('/'), ...segments].map(encodeURIComponent).join('/')}`;
}

/** The address at which one item stands open: over its queue's grid, or on another of the queue's pages. */
export function itemPage(projectId: string, queueId: string, item: string, ...page: string[]): string {
  return `${pageOf(projectId, 'queues', queueId, ...page)}?${new URLSearchParams({ item })}`;
}
