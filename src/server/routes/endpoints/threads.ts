import * as routes from '../../../domain/contract/threads.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const threadEndpoints: Endpoint[] = [
  implement(routes.streamThreads, ({ store }, query) => store.threads.query(query)),
];
