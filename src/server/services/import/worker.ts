// This thread does not give way, or it would be kept from a core while it holds the write lock.
import { workerData } from 'node:worker_threads';
import { serveOperations } from '../../threads/serve-operations.ts';
import { type ImportThread, threadOperations } from './thread-operations.ts';

// Only `importOnThread` starts it.
serveOperations(threadOperations, workerData as ImportThread);
