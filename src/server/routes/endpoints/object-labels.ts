import * as routes from '../../../domain/contract/labels.ts';
import { labelVersion, listLabels, removeAliases } from '../../services/objects/object-labels.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const labelEndpoints: Endpoint[] = [
  implement(routes.addTags, (context, request) =>
    labelVersion(context, request, { kind: 'tag', names: request.tags, on: true }).then(() => ({})),
  ),
  implement(routes.removeTags, (context, request) =>
    labelVersion(context, request, { kind: 'tag', names: request.tags, on: false }).then(() => ({})),
  ),
  implement(routes.listTags, async (context, { project_id }) => ({
    tags: await listLabels(context, project_id, 'tag'),
  })),
  implement(routes.setAliases, (context, request) =>
    labelVersion(context, request, { kind: 'alias', names: request.aliases, on: true }).then(() => ({})),
  ),
  implement(routes.removeAliases, (context, request) => removeAliases(context, request).then(() => ({}))),
  implement(routes.listAliases, async (context, { project_id }) => ({
    aliases: await listLabels(context, project_id, 'alias'),
  })),
];
