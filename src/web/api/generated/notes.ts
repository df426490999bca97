// Written by `npm run generate` from src/domain/contract. Do not edit.
import { changeGrouping, detectNotes, readNotes } from '../../../domain/contract/notes.ts';
import { type RequestOf } from '../../../domain/contract/route.ts';
import { type Mutation, type Query, type QueryOptions, useRouteMutation, useRouteQuery } from '../route-hooks.ts';

/** Change a kind of failure, or the notes in it. Repeating it changes nothing. */
export function useChangeGrouping(): Mutation<typeof changeGrouping> {
  return useRouteMutation(changeGrouping);
}

/** Say whether a queue has any notes or tags. */
export function useHasNotes(request: RequestOf<typeof detectNotes>, options?: QueryOptions): Query<typeof detectNotes> {
  return useRouteQuery(detectNotes, request, options);
}

/** List a queue's notes, text answers and tags, with the kinds of failure that they are grouped into. */
export function useNotes(request: RequestOf<typeof readNotes>, options?: QueryOptions): Query<typeof readNotes> {
  return useRouteQuery(readNotes, request, options);
}
