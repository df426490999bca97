import * as grid from '../../../domain/contract/item-grid.ts';
import * as routes from '../../../domain/contract/items.ts';
import { countIncomplete } from '../../../domain/results/incomplete.ts';
import {
  addItems,
  listItems,
  loadQueueFacets,
  readItemDetail,
  readItemGrid,
  removeItems,
  requeueItems,
} from '../../services/items/items.ts';
import { loadIncomplete, requeueIncomplete } from '../../services/work/incomplete.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const itemEndpoints: Endpoint[] = [
  implement(routes.addItems, addItems),
  implement(routes.queryItems, async (context, query) => ({ items: await listItems(context, query) })),
  implement(routes.readItem, readItemDetail),
  implement(routes.removeItems, async (context, request) => ({
    changed: await removeItems(context, request, request.item_ids),
  })),
  implement(routes.restoreItems, async (context, request) => ({
    changed: await context.store.items.restore(request, request.item_ids, context.now()),
  })),
  implement(routes.requeueItems, async (context, request) => ({
    changed: await requeueItems(context, request, request.item_ids),
  })),
  implement(routes.countIncomplete, async (context, key) => countIncomplete(await loadIncomplete(context, key))),
  implement(routes.requeueIncomplete, async (context, key) => ({ changed: await requeueIncomplete(context, key) })),
  implement(grid.queryItemGrid, readItemGrid),
  implement(grid.readQueueFacets, loadQueueFacets),
];
