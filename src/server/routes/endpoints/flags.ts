import * as routes from '../../../domain/contract/flags.ts';
import { flagItem, listFlags, resolveFlag } from '../../services/work/flags.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const flagEndpoints: Endpoint[] = [
  implement(routes.flagItem, (context, request) => flagItem(context, request).then(() => ({}))),
  implement(routes.listFlags, listFlags),
  implement(routes.resolveFlag, (context, { id, resolved, ...key }) =>
    resolveFlag(context, key, id, resolved).then(() => ({})),
  ),
];
