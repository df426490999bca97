import { workerData } from 'node:worker_threads';
import { giveWay } from '../../threads/thread-priority.ts';
import { serveOperations } from '../../threads/serve-operations.ts';
import { Connection } from './connection.ts';
import { longOperations } from './worker-operations.ts';

giveWay();
serveOperations(longOperations, new Connection(String(workerData)));
