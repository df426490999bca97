import { workerData } from 'node:worker_threads';
import { giveWay } from '../../threads/give-way.ts';
import { serveOperations } from '../../threads/serve-operations.ts';
import { Connection } from './connection.ts';
import { longOperations } from './long-operations.ts';

giveWay();
serveOperations(longOperations, new Connection(String(workerData)));
