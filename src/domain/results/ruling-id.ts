import { v5 as derivedUuid } from 'uuid';
import { stringifyJson } from '../json/json-text.ts';

/** Returns the id of the ruling that a change makes on a scorer. A page knows it before the server has confirmed the change. */
export function rulingId(itemId: string, changeId: string, scorerRef: string): string {
  return derivedUuid(stringifyJson([itemId, changeId, scorerRef]), derivedUuid.URL);
}
