import { expect, test } from 'vitest';
import { unwrapJson } from '../calls/embedded-json.ts';
import { canonicalJson } from './canonical-json.ts';
import { mapLeaves, withoutKeyOrder } from './json.ts';
import { parseJson, stringifyJson } from './json-text.ts';

test.for([
  '{"30":"best","10":"middle","20":"worst"}',
  '{"name":1,"2":{"9":1.0,"1":["8",{"b":0,"7":"3"}]},"1st":null,"__proto__":{"5":1,"4":2}}',
  '["1","0",{"1":"a:","0":"\\""}]',
])('keys keep their order through reading, copying and writing: %s', (text) => {
  expect(stringifyJson(mapLeaves(parseJson(text), (leaf) => leaf))).toBe(text);
});

test('the order changes neither equality nor a digest, and can be dropped', () => {
  const value = parseJson('{"2":"b","1":"a"}');
  expect(value).toEqual({ 1: 'a', 2: 'b' });
  expect(canonicalJson(value)).toBe('{"1": "a", "2": "b"}');
  expect(stringifyJson(withoutKeyOrder(value))).toBe('{"1":"a","2":"b"}');
});

test('a text that gives a key twice stays a text, so that both values are shown', () => {
  for (const text of ['{"verdict": "safe", "verdict": "unsafe"}', '[{"a": {"1": 0, "1": 0}}]']) {
    expect(unwrapJson(text)).toBe(text);
  }
  expect(unwrapJson('{"a:": "b: c", "d": {"a:": 1}}')).toEqual({ 'a:': 'b: c', d: { 'a:': 1 } });
});
