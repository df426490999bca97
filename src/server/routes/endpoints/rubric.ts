import * as routes from '../../../domain/contract/rubric.ts';
import { getActiveQueue } from '../../services/queues/queues.ts';
import { readRubricHistory } from '../../services/rubrics/history.ts';
import { changeRubricOnWorker } from '../../services/rubrics/list-upkeep.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const rubricEndpoints: Endpoint[] = [
  implement(routes.changeRubric, changeRubricOnWorker),
  implement(routes.readRubricHistory, async (context, key) =>
    readRubricHistory(context, await getActiveQueue(context, key)),
  ),
];
