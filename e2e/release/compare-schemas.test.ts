import { expect, test } from 'vitest';
import { z } from 'zod';
import { findSchemaBreaks, type Side } from './compare-schemas.ts';

function findBreaks(side: Side, before: z.ZodType, after: z.ZodType) {
  const io = side === 'request' ? 'input' : 'output';
  const [released, today] = [before, after].map((a) => z.toJSONSchema(z.object({ a }), { io }));
  return findSchemaBreaks(side, { released, today }, { released: released.$defs ?? {}, today: today.$defs ?? {} });
}

const text = z.string();
const shape = (kind: string, fields = {}) => z.object({ kind: z.literal(kind), ...fields });
const tree = (leaf: z.ZodType) => {
  const node = z.object({ leaf, children: z.array(z.lazy(() => node)) });
  return node;
};

test.each([
  [text.optional(), text, '.a is newly required'],
  [z.object({}), z.object({ b: text }), '.a.b is newly required'],
  [z.object({ b: text.optional() }), z.object({}), '.a.b is gone'],
  [z.object({}), z.strictObject({}), '.a has additionalProperties false now'],
  [text.nullable(), text, '.a no longer takes null'],
  [z.number(), z.int(), '.a no longer takes number'],
  [z.unknown(), text, '.a no longer takes any value'],
  [text, z.enum(['x']), '.a no longer takes string'],
  [z.enum(['x', 'y']), z.enum(['x']), '.a no longer takes "y"'],
  [text.max(9), text.max(8), '.a has maxLength 8 now'],
  [z.number(), z.number().min(0), '.a has minimum 0 now'],
  [text.regex(/x/), text.regex(/x/).regex(/y/), '.a must now match y'],
  [text.default('x'), text.default('y'), '.a has default "y" now'],
  [z.array(text), z.array(z.number()), '.a[] no longer takes string'],
  [z.tuple([text]), z.tuple([z.number()]), '.a[0] no longer takes string'],
  [z.record(text, text), z.record(text, z.number()), '.a.* no longer takes string'],
  [z.record(text, text), z.record(text.max(1), text), ".a's keys has maxLength 1 now"],
  [z.union([shape('x'), shape('y')]), shape('x'), '.a.kind no longer takes "y"'],
  [tree(text.nullable()), tree(text), '.a.leaf no longer takes null'],
])('a request is narrowed (%#)', (before, after, problem) => {
  expect(findBreaks('request', before, after)).toContain(problem);
});

test.each([
  [z.object({ b: text }), z.object({}), '.a.b is gone'],
  [text, text.optional(), '.a is no longer guaranteed'],
  [text, text.nullable(), '.a may now be null'],
  [text, z.unknown(), '.a may now be any value'],
  [z.int(), z.number(), '.a may now be number'],
  [z.enum(['x', 'y']), z.enum(['x']), '.a no longer gives "y"'],
  [z.array(z.object({ b: text })), z.array(z.object({ c: text })), '.a[].b is gone'],
  [z.union([shape('x'), shape('y', { b: text })]), z.union([shape('y'), shape('x')]), '.a.b is gone'],
])('a response promises less (%#)', (before, after, problem) => {
  expect(findBreaks('response', before, after)).toContain(problem);
});

test.each([
  ['request', text, text.nullish()],
  ['request', z.object({}), z.object({ b: text.optional() })],
  ['request', z.enum(['x']), z.enum(['y', 'x'])],
  ['request', z.enum(['x']), text],
  ['request', z.int().max(1), z.number()],
  ['request', shape('x'), z.union([shape('y', { b: text }), shape('x')])],
  ['request', tree(text), tree(text.nullable())],
  ['response', text.nullish(), text],
  ['response', z.object({}), z.object({ b: text })],
  ['response', z.enum(['x']), z.enum(['y', 'x'])],
  ['response', z.unknown(), z.object({ b: text })],
])('an addition to a %s breaks nothing (%#)', (side, before, after) => {
  expect(findBreaks(side, before, after)).toEqual([]);
});
