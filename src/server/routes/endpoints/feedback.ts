import * as routes from '../../../domain/contract/feedback.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { listCallFeedback, queryFeedback } from '../../services/feedback/read-feedback.ts';
import {
  createFeedback,
  createFeedbackBatch,
  purgeFeedback,
  replaceFeedback,
} from '../../services/feedback/write-feedback.ts';
import { type Endpoint, implement } from '../endpoint.ts';

const receipt = (row: unknown): ResponseOf<typeof routes.createFeedback> => routes.createFeedback.response.parse(row);

export const feedbackEndpoints: Endpoint[] = [
  implement(routes.createFeedback, async (context, given) => receipt((await createFeedback(context, [given]))[0])),
  implement(routes.createFeedbackBatch, async (context, { batch }) => ({
    res: (await createFeedbackBatch(context, batch)).map(receipt),
  })),
  implement(routes.queryFeedback, queryFeedback),
  implement(routes.readCallFeedback, listCallFeedback),
  implement(routes.replaceFeedback, async (context, { feedback_id: id, ...given }) =>
    receipt(await replaceFeedback(context, id, given)),
  ),
  implement(routes.purgeFeedback, (context, { project_id, query }) =>
    purgeFeedback(context, project_id, query.$expr).then(() => ({})),
  ),
];
