import { workerData } from 'node:worker_threads';
import { giveWay } from '../../threads/thread-priority.ts';
import { serveOperations } from '../../threads/serve-operations.ts';
import { openServices, type StoreLocation } from '../context.ts';
import { threadOperations } from './thread-operations.ts';

giveWay();
// `offThread` starts this thread with the store's location.
serveOperations(threadOperations, await openServices(workerData as StoreLocation));
