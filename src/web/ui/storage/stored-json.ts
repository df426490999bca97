// Stores JSON in localStorage, keeping the exact digits of its numbers.
import type { z } from 'zod';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { tryStorage } from './try-storage.ts';

/** Returns undefined if nothing is stored, or the value does not fit the schema. */
export function readStoredJson<T>(key: string, schema: z.ZodType<T>): T | undefined {
  return tryStorage(() => schema.parse(parseJson(localStorage.getItem(key) ?? '')));
}

/** An undefined value removes the key. */
export function writeStoredJson(key: string, value: object | undefined): void {
  tryStorage(() => (value ? localStorage.setItem(key, stringifyJson(value)) : localStorage.removeItem(key)));
}

/** Removes a draft once the outbox has stored the work made from it, unless the draft has changed by then. */
export async function removeOnceStored(key: string, isStored: Promise<boolean>): Promise<void> {
  const readText = (): string | null | undefined => tryStorage(() => localStorage.getItem(key));
  const text = readText();
  if ((await isStored) && readText() === text) writeStoredJson(key, undefined);
}
