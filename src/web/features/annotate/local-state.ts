// Drafts and other state that must survive a reload. localStorage writes at once, so even the last keystroke is kept.
import { z } from 'zod';
import { answers } from '../../../domain/queues/item.ts';
import { tryStorage } from '../../ui/storage/try-storage.ts';
import { writeStoredJson, readStoredJson, removeOnceStored } from '../../ui/storage/stored-json.ts';

const draft = z.object({
  answers,
  note: z.string(),
  /** The submission that the form started from, or null. A draft of the first format does not say. */
  basedOn: z.string().nullish(),
  /** The version of the rubric that the answers are for. Older drafts do not say. */
  rubricVersion: z.number().optional(),
});
export type Draft = z.infer<typeof draft>;

export function draftKey(userId: string, itemId: string): string {
  return `heddle-draft:${userId}:${itemId}`;
}

export function readDraft(key: string): Draft | undefined {
  return readStoredJson(key, draft);
}

export function writeDraft(key: string, value: Draft): void {
  writeStoredJson(key, value);
}

/**
 * Call it when a draft is submitted. From then on the draft is a revision of that submission, since the annotator may
 * return to the item at once. It is removed when the outbox has stored the submission, unless it has changed by then.
 */
export async function clearSubmittedDraft(
  key: string,
  submitted: Draft,
  submissionId: string,
  isStored: Promise<boolean>,
): Promise<void> {
  if (!tryStorage(() => localStorage.getItem(key))) return;
  writeDraft(key, { ...submitted, basedOn: submissionId });
  await removeOnceStored(key, isStored);
}

export function hasSeenGuidelines(userId: string, queueId: string): boolean {
  return tryStorage(() => localStorage.getItem(`heddle-guidelines:${userId}:${queueId}`)) !== null;
}

export function markGuidelinesSeen(userId: string, queueId: string): void {
  tryStorage(() => localStorage.setItem(`heddle-guidelines:${userId}:${queueId}`, 'seen'));
}

/** How many versions of a queue's rubric and of its guidelines there were when the annotator last looked. */
const seenVersions = z.object({ rubrics: z.int().min(1), guidelines: z.int().min(1) });
type SeenVersions = z.infer<typeof seenVersions>;

export function readSeenVersions(userId: string, queueId: string): SeenVersions | undefined {
  return readStoredJson(`heddle-seen:${userId}:${queueId}`, seenVersions);
}

export function writeSeenVersions(userId: string, queueId: string, seen: SeenVersions): void {
  writeStoredJson(`heddle-seen:${userId}:${queueId}`, seen);
}

/** The item that this tab last showed, to which a reload returns. */
export function readLastItemId(userId: string, queueId: string): string | undefined {
  return tryStorage(() => sessionStorage.getItem(`heddle-place:${userId}:${queueId}`)) ?? undefined;
}

export function writeLastItemId(userId: string, queueId: string, itemId: string | undefined): void {
  const key = `heddle-place:${userId}:${queueId}`;
  tryStorage(() => (itemId ? sessionStorage.setItem(key, itemId) : sessionStorage.removeItem(key)));
}
