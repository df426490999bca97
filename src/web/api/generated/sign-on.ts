// Written by `npm run generate` from src/domain/contract. Do not edit.
import { finishSignOn, startSignOn } from '../../../domain/contract/sign-on.ts';
import { type Mutation, useRouteMutation } from '../route-hooks.ts';

/** Check the provider's answer, and get the session cookie. */
export function useFinishSignOn(): Mutation<typeof finishSignOn> {
  return useRouteMutation(finishSignOn);
}

/** Start a log-in by single sign-on, and get the provider's address. */
export function useStartSignOn(): Mutation<typeof startSignOn> {
  return useRouteMutation(startSignOn);
}
