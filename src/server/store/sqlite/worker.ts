import { workerData } from 'node:worker_threads';
import { lowerThreadPriority } from '../../threads/thread-priority.ts';
import { serveOperations } from '../../threads/serve-operations.ts';
import { Connection } from './connection.ts';
import { workerOperations } from './worker-operations.ts';

lowerThreadPriority();
serveOperations(workerOperations, new Connection(String(workerData)));
