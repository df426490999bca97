import * as grid from '../../../domain/contract/call-grid.ts';
import * as routes from '../../../domain/contract/calls.ts';
import { readCallGrid, listCallOps, listCallPaths } from '../../services/calls/call-grid.ts';
import { countCalls, listCalls, readCall, renameCall, streamCalls } from '../../services/calls/read-calls.ts';
import { deleteCalls, eraseCalls } from '../../services/erasure/erase-calls.ts';
import { listScores } from '../../services/feedback/read-feedback.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const callEndpoints: Endpoint[] = [
  implement(routes.readCall, async (context, request) => ({ call: await readCall(context, request) })),
  implement(routes.streamCalls, streamCalls),
  implement(routes.queryCalls, async (context, query) => ({ calls: await listCalls(context, query) })),
  implement(routes.countCalls, async (context, query) => {
    const count = await countCalls(context, query);
    return { count, has_more: count === query.limit };
  }),
  implement(routes.updateCall, (context, request) => renameCall(context, request).then(() => ({}))),
  implement(routes.deleteCalls, async (context, { project_id, call_ids }) => ({
    num_deleted: await deleteCalls(context, project_id, call_ids),
  })),
  implement(routes.eraseCalls, eraseCalls),
  implement(grid.queryCallGrid, readCallGrid),
  implement(grid.queryCallPaths, listCallPaths),
  implement(grid.queryCallOps, (context, { project_id }) => listCallOps(context, project_id)),
  implement(grid.queryCallScores, async (context, { project_id }) => ({
    scores: await listScores(context, project_id),
  })),
];
