// Routes for the tags and aliases of objects.
import { z } from 'zod';
import { aliases, tags } from '../base-objects/tags-and-aliases.ts';
import { inProject, emptyObject } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

const onObject = inProject.extend({ object_id: z.string() });
const onVersion = onObject.extend({ digest: z.string() });

export const addTags = defineRoute({
  method: 'PUT',
  path: '/objs/{object_id}/versions/{digest}/tags',
  summary: 'Add tags to a version of an object',
  access: 'manager',
  request: onVersion.extend({ tags }),
  response: emptyObject,
});

export const removeTags = defineRoute({
  ...addTags,
  method: 'POST',
  path: '/objs/{object_id}/versions/{digest}/tags/remove',
  summary: 'Take tags off a version of an object',
});

export const listTags = defineRoute({
  method: 'GET',
  path: '/tags',
  summary: "List a project's tags",
  access: 'manager',
  request: inProject,
  response: z.object({ tags: z.array(z.string()) }),
});

export const setAliases = defineRoute({
  method: 'PUT',
  path: '/objs/{object_id}/aliases',
  summary: 'Point aliases at a version of an object, moving them from any other',
  access: 'manager',
  request: onVersion.extend({ aliases }),
  response: emptyObject,
});

export const removeAliases = defineRoute({
  method: 'POST',
  path: '/objs/{object_id}/aliases/remove',
  summary: 'Take aliases off an object',
  access: 'manager',
  request: onObject.extend({ aliases }),
  response: emptyObject,
});

export const listAliases = defineRoute({
  method: 'GET',
  path: '/aliases',
  summary: 'List the aliases set in a project, which "latest" is not',
  access: 'manager',
  request: inProject,
  response: z.object({ aliases: z.array(z.string()) }),
});
