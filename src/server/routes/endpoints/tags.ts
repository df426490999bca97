import * as routes from '../../../domain/contract/tags.ts';
import { listTagsInUse } from '../../services/notes/tags-in-use.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const tagEndpoints: Endpoint[] = [implement(routes.listTagsInUse, listTagsInUse)];
