import { z } from 'zod';
import { objectId, objectsFilter, storedObject } from '../base-objects/stored-object.ts';
import { count, inProject, jsonValue, paging, containingCallId, sortBy } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

export const createObject = defineRoute({
  method: 'POST',
  path: '/obj/create',
  summary: 'Save a version of an object; a builtin class is validated and filled in',
  access: 'manager',
  projectIn: 'obj',
  request: z.object({
    obj: inProject.extend({
      object_id: objectId,
      val: jsonValue,
      builtin_object_class: z.string().nullish(),
      set_base_object_class: z.string().nullish().describe('The older name of builtin_object_class'),
      expected_digest: z.string().nullish(),
    }),
  }),
  response: z.object({ digest: z.string(), object_id: z.string() }),
  hook: { name: 'useCreateObject', writes: ['objects'] },
});

export const readObject = defineRoute({
  method: 'POST',
  path: '/obj/read',
  summary: 'Read one version of an object',
  access: 'annotator',
  request: inProject.extend({
    object_id: z.string(),
    digest: z.string().describe('A digest, "latest", "v<N>" or an alias'),
    metadata_only: z.boolean().nullish(),
    include_tags_and_aliases: z.boolean().nullish(),
  }),
  response: z.object({ obj: storedObject }),
  hook: { name: 'useObject', reads: ['objects'] },
});

export const queryObjects = defineRoute({
  method: 'POST',
  path: '/objs/query',
  summary: 'List versions of objects',
  access: 'manager',
  request: inProject.extend({
    ...paging,
    filter: objectsFilter.nullish(),
    sort_by: sortBy.nullish(),
    metadata_only: z.boolean().nullish(),
    include_tags_and_aliases: z.boolean().nullish(),
  }),
  response: z.object({ objs: z.array(storedObject) }),
  hook: { name: 'useObjects', reads: ['objects'] },
});

export const deleteObject = defineRoute({
  method: 'POST',
  path: '/obj/delete',
  summary: 'Delete versions of an object, or without digests all of them',
  access: 'manager',
  request: inProject.extend({ object_id: z.string(), digests: z.array(z.string()).nullish() }),
  response: z.object({
    num_deleted: count,
    deleted_versions: z.array(storedObject.pick({ digest: true, base_object_class: true, leaf_object_class: true })),
  }),
  hook: { name: 'useDeleteObject', writes: ['objects'] },
});

export const readRefs = defineRoute({
  method: 'POST',
  path: '/refs/read_batch',
  summary: 'Read the values that object and op refs lead to; null for a deleted object or a missing key',
  access: 'annotator',
  projectIn: 'each',
  request: z.object({ refs: z.array(z.string()), call_id: containingCallId }),
  response: z.object({ vals: z.array(jsonValue) }),
  hook: { name: 'useRefValues', reads: ['objects'] },
});
