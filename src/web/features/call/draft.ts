import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { jsonValue } from '../../../domain/fields.ts';
import { type JsonObject, sameJson } from '../../../domain/json/json.ts';
import { keep, readKept } from '../../ui/kept-json.ts';

const draft = z.record(z.string(), z.object({ id: z.string(), value: jsonValue }));

/** Unsaved answers by scorer ref. Each has its row's id already, so that saving it twice stores it once. */
export type Draft = z.infer<typeof draft>;

export function answersIn(entries: Draft): JsonObject {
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

export function recallDraft(key: string): Draft {
  return readKept(key, draft) ?? {};
}

export function keepDraft(key: string, entries: Draft): void {
  keep(key, Object.keys(entries).length > 0 ? entries : undefined);
}
