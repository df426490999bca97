// Routes that Weave's SDKs call before they log anything.
import { z } from 'zod';
import { jsonObject, emptyObject } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

export const readServerInfo = defineRoute({
  method: 'GET',
  path: '/server_info',
  summary: 'Say which SDK versions may connect',
  access: 'anyone',
  request: emptyObject,
  response: z.object({ min_required_weave_python_version: z.string(), trace_server_version: z.string() }),
});

export const answerGraphql = defineRoute({
  method: 'POST',
  path: '/graphql',
  summary: "Answer the three GraphQL operations of an SDK's init: DefaultEntity, Project and UpsertModel",
  access: 'account',
  request: z.object({ query: z.string(), variables: jsonObject.nullish() }),
  response: z.object({ data: jsonObject }),
});
