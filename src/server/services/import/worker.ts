import { workerData } from 'node:worker_threads';
import { serveOperations } from '../../threads/serve-operations.ts';
import { type ImportThread, threadOperations } from './thread-operations.ts';

// It does not give way, since it would then be kept waiting while it holds the write lock. Only `importOnThread` starts this thread.
serveOperations(threadOperations, workerData as ImportThread);
