import * as routes from '../../../domain/contract/sign-on.ts';
import { finishSignOn, startSignOn } from '../../services/sign-on/sign-on.ts';
import { type Endpoint, implement } from '../endpoint.ts';

export const signOnEndpoints: Endpoint[] = [
  implement(routes.startSignOn, async (context, { cookie, ...request }) => {
    const started = await startSignOn(context, request, cookie.token);
    cookie.setSignOn(started.cookie);
    return { url: started.url };
  }),
  implement(routes.finishSignOn, async (context, { query, cookie }) => {
    const { session, returnTo } = await finishSignOn(context, query, {
      flow: cookie.takeSignOn(),
      session: cookie.token,
    });
    cookie.set(session);
    return { return_to: returnTo };
  }),
];
