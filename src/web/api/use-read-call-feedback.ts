import { readCallFeedback } from '../../domain/contract/feedback.ts';
import { type Mutation, useRouteMutation } from './route-hooks.ts';

/** Reads a call's feedback on demand, never from the cache. */
export function useReadCallFeedback(): Mutation<typeof readCallFeedback>['mutateAsync'] {
  return useRouteMutation(readCallFeedback).mutateAsync;
}
