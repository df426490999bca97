import * as routes from '../../../domain/contract/exports.ts';
import { saveDataset } from '../../services/export/save-dataset.ts';
import { exportOnWorker, runOnWorker } from '../../services/off-thread/run-on-worker.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const exportEndpoints: Endpoint[] = [
  implement(routes.exportCalls, (context, request) => exportOnWorker(context, 'exportCalls', context.user, request)),
  implement(routes.exportQueue, (context, request) => exportOnWorker(context, 'exportQueue', context.user, request)),
  implement(routes.previewTraining, (context, request) =>
    runOnWorker(context, 'previewTraining', context.user, request),
  ),
  implement(routes.saveDataset, saveDataset),
];
