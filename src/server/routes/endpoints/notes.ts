import * as routes from '../../../domain/contract/notes.ts';
import { changeGrouping } from '../../services/notes/change-grouping.ts';
import { detectNotes } from '../../services/notes/read-notes.ts';
import { runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import { getActiveQueue } from '../../services/queues/queues.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const noteEndpoints: Endpoint[] = [
  implement(routes.readNotes, async (context, key) =>
    runOnWorker(context, 'readNotes', await getActiveQueue(context, key)),
  ),
  implement(routes.detectNotes, async (context, key) => ({
    any: await detectNotes(context, await getActiveQueue(context, key)),
  })),
  implement(routes.changeGrouping, changeGrouping),
];
