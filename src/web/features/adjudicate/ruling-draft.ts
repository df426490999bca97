// A half-filled ruling form survives a reload. Only its changes are kept, so that it hides no ruling made since.
import { z } from 'zod';
import { jsonObject } from '../../../domain/common-schemas.ts';
import type { RulingChanges } from '../../saving/ruling-entries.ts';
import { writeStoredJson, readStoredJson } from '../../ui/storage/stored-json.ts';
import { hasChanges, NO_CHANGES, type ItemUnderReview } from './ruling-form.ts';

const kept = z.object({ values: jsonObject, withdraw: z.array(z.string()) });

export function rulingDraftKey(userId: string, { item, only }: ItemUnderReview): string {
  return `heddle-ruling:${userId}:${item.id}:${only ?? ''}`;
}

export function readRulingDraft(key: string): RulingChanges {
  return readStoredJson(key, kept) ?? NO_CHANGES;
}

export function writeRulingDraft(key: string, changes: RulingChanges): void {
  writeStoredJson(key, hasChanges(changes) ? changes : undefined);
}
