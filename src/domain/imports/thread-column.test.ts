import { expect, test } from 'vitest';
import { findThreadId } from './thread-column.ts';

test.each([
  [{ 'Session ID': ' s1 ' }, 's1'],
  [{ session_id: 's1', conversationId: 0 }, '0'],
  [{ thread_id: '', session: 's1' }, 's1'],
  [{ thread: 'A post\nand its replies' }, undefined],
  [{ session: { id: 's1' }, id: 'row' }, undefined],
])('the thread of %j is %s', (row, id) => {
  expect(findThreadId(row)).toBe(id);
});
