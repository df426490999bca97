import { expect, test } from 'vitest';
import { keyName } from './key-press.ts';

const plain = { isComposing: false, ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, keyCode: 0 };

test.for([
  ['a letter', { key: 's', code: 'KeyS' }, 'S'],
  ['a letter on Dvorak', { key: 'o', code: 'KeyS' }, 'O'],
  ['a Cyrillic letter', { key: 'ы', code: 'KeyS' }, 'S'],
  ['a digit on AZERTY', { key: '&', code: 'Digit1' }, '1'],
  ['a numpad that moves the caret', { key: 'End', code: 'Numpad1' }, '1'],
  ['an Arabic question mark', { key: '؟', code: 'Slash' }, '?'],
  ['a bracket typed with AltGr', { key: '[', code: 'Digit8', ctrlKey: true, altKey: true }, '['],
  ['the place of a bracket on a German layout', { key: 'ü', code: 'BracketLeft' }, '['],
  ['Shift and Space', { key: ' ', code: 'Space', shiftKey: true }, 'Shift+Space'],
  ['Command and Enter', { key: 'Enter', code: 'Enter', metaKey: true }, 'Mod+Enter'],
  ["the browser's own shortcut", { key: 's', code: 'KeyS', ctrlKey: true }, undefined],
  ['a key within an input method', { key: 'Enter', code: 'Enter', keyCode: 229 }, undefined],
] as const)('names %s', ([, press, name]) => {
  expect(keyName({ ...plain, ...press })).toBe(name);
});
