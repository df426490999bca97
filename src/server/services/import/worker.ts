// This thread keeps its normal priority. Otherwise it could be left waiting for a core while it holds the write lock.
import { workerData } from 'node:worker_threads';
import { serveOperations } from '../../threads/serve-operations.ts';
import { type ImportThread, threadOperations } from './thread-operations.ts';

// The cast is safe, because only `importOnThread` starts this thread.
serveOperations(threadOperations, workerData as ImportThread);
