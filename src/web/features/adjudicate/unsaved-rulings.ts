// A half-filled ruling form survives a reload. Only its changes are kept, so that it hides no ruling made since.
import { z } from 'zod';
import { jsonObject } from '../../../domain/fields.ts';
import type { RulingChanges } from '../../saving/ruling-entries.ts';
import { keep, readKept } from '../../ui/kept-json.ts';
import { isChange, NO_CHANGES, type Subject } from './ruling-form.ts';

const kept = z.object({ values: jsonObject, withdraw: z.array(z.string()) });

export function unsavedKey(userId: string, { item, only }: Subject): string {
  return `heddle-ruling:${userId}:${item.id}:${only ?? ''}`;
}

export function readUnsaved(key: string): RulingChanges {
  return readKept(key, kept) ?? NO_CHANGES;
}

export function keepUnsaved(key: string, changes: RulingChanges): void {
  keep(key, isChange(changes) ? changes : undefined);
}
