import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { jsonValue } from '../../../domain/common-schemas.ts';
import { type JsonObject, sameJson } from '../../../domain/json/json.ts';
import { writeStoredJson, readStoredJson } from '../../ui/storage/stored-json.ts';

const draft = z.record(z.string(), z.object({ id: z.string(), value: jsonValue }));

/** Unsaved answers by scorer ref. Each has its row's id already, so that saving it twice stores it once. */
export type Draft = z.infer<typeof draft>;

export function getDraftAnswers(entries: Draft): JsonObject {
  return Object.fromEntries(Object.entries(entries).map(([ref, { value }]) => [ref, value]));
}

/** A changed answer gets a new id, since the server may have stored the old one although its response was lost. */
export function withAnswers(entries: Draft, answers: JsonObject): Draft {
  return Object.fromEntries(
    Object.entries(answers).map(([ref, value]) => {
      const before = entries[ref];
      return [ref, before && sameJson(before.value, value) ? before : { id: uuid(), value }];
    }),
  );
}

/** Leaves out the answers that are among the call's `feedback` already. */
export function readCallDraft(key: string, feedback: { id: string }[]): Draft {
  const entries = Object.entries(readStoredJson(key, draft) ?? {});
  return Object.fromEntries(entries.filter(([, entry]) => !feedback.some(({ id }) => id === entry.id)));
}

export function writeCallDraft(key: string, entries: Draft): void {
  writeStoredJson(key, Object.keys(entries).length > 0 ? entries : undefined);
}
