import * as routes from '../../../domain/contract/results.ts';
import { offThread } from '../../services/off-thread/off-thread.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const resultEndpoints: Endpoint[] = [
  implement(routes.readAgreement, (context, request) => offThread(context, 'agreementReport', context.user, request)),
  implement(routes.readResults, (context, request) => offThread(context, 'resultsReport', context.user, request)),
  implement(routes.compareWithJudge, (context, request) => offThread(context, 'judgeReport', context.user, request)),
  implement(routes.queryResultItems, (context, request) => offThread(context, 'resultItems', context.user, request)),
];
