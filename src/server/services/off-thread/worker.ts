import { workerData } from 'node:worker_threads';
import { lowerThreadPriority } from '../../threads/thread-priority.ts';
import { serveOperations } from '../../threads/serve-operations.ts';
import { openServices, type StoreLocation } from '../context.ts';
import { threadOperations } from './thread-operations.ts';

lowerThreadPriority();
// `runOnWorker` starts this thread with the store's location.
serveOperations(threadOperations, await openServices(workerData as StoreLocation));
