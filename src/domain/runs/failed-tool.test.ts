import { expect, test } from 'vitest';
import { hasToolFailed } from './failed-tool.ts';

test.each(
  [
    'Error: payment method not found',
    'requests.ConnectionError: refused',
    "ValueError('no')",
    'Traceback (most recent call last):\n  File',
    '{"error": {"code": 404}}',
    { status: 'failed' },
    { success: false },
    { stdout: '', exit_code: 2 },
    [[{ type: 'text', text: 'Error executing tool search' }]],
  ].map((result) => [Array.isArray(result) ? result[0] : result]),
)('%j is a failure', (result) => {
  expect(hasToolFailed({ kind: 'tool', result })).toBe(true);
});

test.each([
  [undefined],
  ['No error: all is well'],
  ['Error handling in Rust'],
  ['Errors: 0'],
  [{ error: null, exit_code: 0, ok: true }],
  [{ error: 0.03 }],
  [[{ status: 'failed' }, { status: 'paid' }]],
])('%j is no failure', (result) => {
  expect(hasToolFailed({ kind: 'tool', result })).toBe(false);
});
