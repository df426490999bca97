// Small things that outlive a reload. localStorage writes at once, so even the last keystroke is kept.
import { z } from 'zod';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { answers } from '../../../domain/queues/item.ts';
import { ifPossible } from '../../ui/if-possible.ts';
import { keep, readKept } from '../../ui/kept-json.ts';

const draft = z.object({ answers, note: z.string() });
export type Draft = z.infer<typeof draft>;

export function draftKey(userId: string, itemId: string): string {
  return `heddle-draft:${userId}:${itemId}`;
}

export function readDraft(key: string): Draft | undefined {
  return readKept(key, draft);
}

export function writeDraft(key: string, value: Draft): void {
  keep(key, value);
}

/** Leaves a draft that has changed since `submitted`. */
export function dropDraft(key: string, submitted: Draft): void {
  ifPossible(() => localStorage.getItem(key) === stringifyJson(submitted) && localStorage.removeItem(key));
}

export function hasSeenGuidelines(userId: string, queueId: string): boolean {
  return ifPossible(() => localStorage.getItem(`heddle-guidelines:${userId}:${queueId}`)) !== null;
}

export function markGuidelinesSeen(userId: string, queueId: string): void {
  ifPossible(() => localStorage.setItem(`heddle-guidelines:${userId}:${queueId}`, 'seen'));
}

/** The item that this tab last showed, to which a reload returns. */
export function readPlace(userId: string, queueId: string): string | undefined {
  return ifPossible(() => sessionStorage.getItem(`heddle-place:${userId}:${queueId}`)) ?? undefined;
}

export function writePlace(userId: string, queueId: string, itemId: string | undefined): void {
  const key = `heddle-place:${userId}:${queueId}`;
  ifPossible(() => (itemId ? sessionStorage.setItem(key, itemId) : sessionStorage.removeItem(key)));
}
