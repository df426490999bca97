import * as routes from '../../../domain/contract/objects.ts';
import { objectRef } from '../../../domain/refs.ts';
import { requireVisibleAttachment } from '../../services/access/attachments.ts';
import { loadRequestedLabels } from '../../services/objects/object-labels.ts';
import { deleteVersions, requireObject, saveObject } from '../../services/objects/objects.ts';
import { readRefs } from '../../services/objects/read-refs.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const objectEndpoints: Endpoint[] = [
  implement(routes.createObject, (context, { obj }) => saveObject(context, obj)),
  implement(routes.readObject, async (context, request) => {
    await requireVisibleAttachment(
      context,
      request.project_id,
      objectRef(request.project_id, request.object_id, request.digest),
    );
    const obj = await requireObject(context, {
      projectId: request.project_id,
      objectId: request.object_id,
      version: request.digest,
    });
    const labelled = await loadRequestedLabels(context, request, [obj]);
    return { obj: labelled(request.metadata_only ? { ...obj, val: {} } : obj) };
  }),
  implement(routes.queryObjects, async (context, query) => {
    const objs = await context.store.objects.query(query);
    return { objs: objs.map(await loadRequestedLabels(context, query, objs)) };
  }),
  implement(routes.deleteObject, deleteVersions),
  implement(routes.readRefs, async (context, { refs, call_id }) => ({ vals: await readRefs(context, refs, call_id) })),
];
