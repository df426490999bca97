import { expect, test } from 'vitest';
import { ActionRegistry } from './action-registry.ts';
import type { KeyPress } from './key-press.ts';

const complete = { label: 'Complete', keys: ['Enter', 'Mod+Enter'] } as const;
const next = { label: 'Next', keys: ['ArrowDown'], repeats: true } as const;
const skip = { label: 'Skip', keys: ['S'] } as const;

function setUp() {
  const registry = new ActionRegistry();
  const ran: string[] = [];
  const register = (name: string, ...actions) =>
    registry.register(() => actions.map((action) => [action, (key) => ran.push(`${name} ${key}`)]));
  const press = (name: string, more: Partial<KeyPress> = {}) =>
    registry.handleKey({ name, code: name, shift: false, repeat: false, focus: 'page', inOverlay: false, ...more });
  register('form', complete, next, skip);
  return { registry, ran, register, press };
}

test('a key goes to the latest part that handles it, and back when that part leaves', () => {
  const { registry, ran, register, press } = setUp();
  const leave = register('end', complete);
  registry.register(() => [[complete, undefined]]);
  press('Enter');
  leave();
  registry.run(complete);
  expect(press('X')).toBe(false);
  expect(ran).toEqual(['end Enter', 'form Enter']);
});

test('a held key acts once and types nothing, unless its action repeats', () => {
  const { ran, press } = setUp();
  press('S');
  expect(press('S', { repeat: true, focus: 'text-area' })).toBe(true);
  press('ArrowDown');
  press('ArrowDown', { repeat: true });
  expect(press('Enter', { repeat: true })).toBe(true);
  expect(ran).toEqual(['form S', 'form ArrowDown', 'form ArrowDown']);
});

test('Enter belongs to a button that was reached with Tab, and not to one that was clicked', () => {
  const { registry, press } = setUp();
  press('Tab');
  expect(press('Enter', { focus: 'control' })).toBe(false);
  registry.handlePointerDown();
  expect(press('Enter', { focus: 'control' })).toBe(true);
});

test.for<[string, Partial<KeyPress>, boolean]>([
  ['S', { inOverlay: true }, false],
  ['S', { focus: 'line' }, false],
  ['Enter', { focus: 'line' }, true],
  ['Enter', { focus: 'line', shift: true }, false],
  ['Enter', { focus: 'text-area' }, false],
  ['Mod+Enter', { focus: 'text-area' }, true],
  ['ArrowDown', { focus: 'text-area', caret: { atStart: true, atEnd: false } }, false],
  ['ArrowDown', { focus: 'text-area', caret: { atStart: false, atEnd: true } }, true],
])('%s with %o is a shortcut: %s', ([name, where, isUsed]) => {
  const { ran, press } = setUp();
  expect([press(name, where), ran.length]).toEqual([isUsed, Number(isUsed)]);
});
