import * as routes from '../../../domain/contract/exports.ts';
import { saveDataset } from '../../services/export/save-dataset.ts';
import { exportOffThread, offThread } from '../../services/off-thread/off-thread.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const exportEndpoints: Endpoint[] = [
  implement(routes.exportCalls, (context, request) => exportOffThread(context, 'exportCalls', context.user, request)),
  implement(routes.exportQueue, (context, request) => exportOffThread(context, 'exportQueue', context.user, request)),
  implement(routes.previewTraining, (context, request) => offThread(context, 'previewTraining', context.user, request)),
  implement(routes.saveDataset, saveDataset),
];
