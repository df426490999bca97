import * as bulk from '../../../domain/contract/bulk-rulings.ts';
import * as routes from '../../../domain/contract/rulings.ts';
import { runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import { getActiveQueue } from '../../services/queues/queues.ts';
import { ruleOnItems, undoRulings } from '../../services/work/bulk-rulings.ts';
import { ruleOnItem } from '../../services/work/rulings.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const rulingEndpoints: Endpoint[] = [
  implement(routes.listDisputes, async (context, { scorer, ...key }) =>
    runOnWorker(context, 'listDisputes', await getActiveQueue(context, key), scorer ?? null),
  ),
  implement(routes.ruleOnItem, ruleOnItem),
  implement(bulk.ruleOnItems, ruleOnItems),
  implement(bulk.undoRulings, async (context, { batch_id, ...key }) => ({
    undone: await undoRulings(context, key, batch_id),
  })),
];
