import { beforeEach, expect, test, vi } from 'vitest';
import { clearSubmittedDraft, readDraft, writeDraft } from './local-state.ts';

const draft = { answers: { good: true }, note: '', basedOn: null };

beforeEach(() => {
  const items = new Map<string, string>();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  });
  writeDraft('key', draft);
  return () => void vi.unstubAllGlobals();
});

test('a submitted draft revises its submission at once, and goes when that is stored', async () => {
  const cleared = clearSubmittedDraft('key', draft, 'first', Promise.resolve(true));
  expect(readDraft('key')).toEqual({ ...draft, basedOn: 'first' });
  await cleared;
  expect(readDraft('key')).toBeUndefined();
});

test('it stays if the submission could not be stored, or if it has changed since', async () => {
  await clearSubmittedDraft('key', draft, 'first', Promise.resolve(false));
  expect(readDraft('key')).toEqual({ ...draft, basedOn: 'first' });
  const cleared = clearSubmittedDraft('key', draft, 'second', Promise.resolve(true));
  writeDraft('key', { ...draft, note: 'A second thought', basedOn: 'second' });
  await cleared;
  expect(readDraft('key')?.note).toBe('A second thought');
});
