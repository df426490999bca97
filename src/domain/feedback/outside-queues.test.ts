import { expect, test } from 'vitest';
import { appliesToOp } from './outside-queues.ts';

const op = (name: string) => `weave:///acme/support/op/${name}`;

test.each([
  [null, op('chat:a'), true],
  [[], 'chat', true],
  [['chat'], 'chat', true],
  [[op('chat:a')], op('chat:a'), true],
  [[op('chat:a')], op('chat:b'), false],
  [[op('search:*'), op('chat:*')], op('chat:b'), true],
  [[op('chat:*')], op('chatter:b'), false],
])('the scope %j and the op %s: %s', (op_scope, opName, admitted) => {
  expect(appliesToOp({ op_scope }, opName)).toBe(admitted);
});
