import { expect, test } from 'vitest';
import { parseJson } from '../../../domain/json/json-text.ts';
import { bytesDigest, tableDigest, valueDigest } from './digests.ts';

const dataset = (table) =>
  `{"_type":"Dataset","name":null,"description":null,"rows":"weave:///shawn/test-project/table/${table}","_class_name":"Dataset","_bases":["Object","BaseModel"]}`;

// Weave's own server gives these digests for these values.
test.each([
  ['{"b":6,"a":5}', 'XfhC9dNA5D4taMvhKT4MKN2uce7F56Krsyv4Q6mvVMA'],
  [
    '{"_type":"TestOnlyNestedBaseObject","name":null,"description":null,"b":3,"_class_name":"TestOnlyNestedBaseObject","_bases":["BaseObject","BaseModel"]}',
    'zg8WgbAC5GBqld3Ka5XMY8YpAQkEVoJDXePQqXgrA4E',
  ],
  [
    dataset('6ca638095afa4d3b33fe2314375de840dc058c55a0ef5d466818d81c8a417944'),
    'FkWFKCRcl9wsGp3yclN7v1IIAICTPenpZYrWo0otI4Y',
  ],
  [
    dataset('97126095885a61df726e0d1d6197db7c55784b083b33a2c10e6ca8e0a1d4889e'),
    'YLYVrBqCtlMOa770T1oPssqYnf9rgqdnY5hVCwRcrm8',
  ],
  [
    '{"_type":"MyScorer","name":null,"description":null,"column_map":null,"score":"weave:///shawn/test-project/op/MyScorer.score:lwLZn8tYQ025uYUv8SPwa1TlVfWSbzVSyw4aDynz1yQ","summarize":"weave:///shawn/test-project/op/Scorer.summarize:LYcmOkxmx4hRYtJ65hnd4uy7jhdYJCnhYXys5aakzfo","_class_name":"MyScorer","_bases":["Scorer","Object","BaseModel"]}',
    'PsKeaqLtvkkwDLD9x3HZlIn4Srt8LgDH6rTiMAQM8jg',
  ],
])('the digest of %s', (text, digest) => {
  expect(valueDigest(parseJson(text))).toBe(digest);
});

test.each([
  ['CxQFcFPlpWhtgyAfl3OyBe8Pvg9siZOzi7RFr2SOApk', 'N6xx3axeMF8B1vX0mYxLghiiXVJyQLwewF19MzMnsLo'],
  ['oKyWpRrHWg5AtuM6dCGDiqzYY3OaozIwkLIx995b1s0', 'e1nS8rg9KiOooLOkLsYf4NAIYGwv7xxeBZ7tZE9wmL0'],
  ['Tc7t52CyPXGxXQLJmz0LdSApkcJotoRRCh0gt973MNM', 'oyxZlZEsOQd7LSH9GYEMeQVenamIlRTTuxpn3SHdmZA'],
  ['bDUl9kLLYCdQ7dk15Y26cjzH6yVPPnN9TokEOpi6XTo', 'x9qlkXYPcUQYqPOsi5zRreneU043i3SzZoOnIgHfTlc'],
  ['Y7lSNR7UXFYVtxWyD8GOE3CFXRWfdLX2n1mcYfbSErs', 'lwLZn8tYQ025uYUv8SPwa1TlVfWSbzVSyw4aDynz1yQ'],
  ['fRY5WjYY6bLcWxTHn3ymVTCU1OUC4I19qKMwPdYp9k8', 'YX1LHRCfMQoUADiL4qkOb5cZNf6rSPfRiaxx0nGY6ZU'],
  ['ZHD4K7uUDPT93NdVQO3I6F9Xah9AEceWYBSQXg1bZPM', 'jd4m1EJuNnrGmHeiGY1T2CUngsk9x7knOgRJ2sYpU2g'],
  ['vY6VtT9xBAKNfqhozgQdWEGuijncPtmZLYKrXexUERY', 'Y0s05NYTuqlmXieehHPogfq2JXKl4Y1Xgy8CKumdmjI'],
  ['mfCJxTVupdfb98h8MKgrxYxRwh4ZkEfjqVKvRKpzcZo', 'LYcmOkxmx4hRYtJ65hnd4uy7jhdYJCnhYXys5aakzfo'],
  ['fqXqYs4C4l0HpQOaRfbVXwsvwYUZhMYyn4cvK0wnCMU', '6xWBXgbLjYI67G1Uvms2dCWP2izbVABBwvqmx00CUT4'],
  ['DiAZb8kCdeyJthXvVuKMe1CwwaPbSuFxH0JNGZsmenY', 'D8Tc450nEd4JKoyD3w5cPnCujWCaXJqWVzlL57rZ6Yw'],
])('the digest of the op with the source file %s', (file, digest) => {
  expect(valueDigest({ _type: 'CustomWeaveType', weave_type: { type: 'Op' }, files: { 'obj.py': file } })).toBe(digest);
});

test.each([
  [
    [
      { a: 5, b: 6 },
      { a: 7, b: 10 },
    ],
    '6ca638095afa4d3b33fe2314375de840dc058c55a0ef5d466818d81c8a417944',
  ],
  [
    [{ user_input: 'Tim' }, { user_input: 'Sweeney' }],
    '97126095885a61df726e0d1d6197db7c55784b083b33a2c10e6ca8e0a1d4889e',
  ],
])('the digest of the table %j', (rows, digest) => {
  expect(tableDigest(rows.map(valueDigest))).toBe(digest);
});

// Each value is spelled differently from how Python's serialiser spells it.
test.each([
  [
    '{"a":1,"b":1.00,"c":10000000000000000.0,"d":0.00001,"e":-0e0,"f":1e-4,"g":1e2}',
    'IJ3ICNKAcQHybZspJ6ay70jzCJmXQcVHTK9bm1HdlJA',
  ],
  ['[1e15,123456789012345678901234567890,15e299,-0]', 'NZwj8eXWGoHhvv6fA1o6UB43Bs2NY1g2WmU7yIKjNlk'],
  ['{"s":"é😀\u007f\\n\\/"}', 'SmxBIkjwegmxizR9DWReDgYhTcsL0FlW2XV5g3XYRS4'],
  ['{"😀":2,"\uffff":1,"9":4,"10":3}', 'o2xBeXPFhDcr5VbOQc4yUUQNz05XzVRr75SvjE4Ojek'],
])('numbers, escapes and key order follow Python: %s', (text, digest) => {
  expect(valueDigest(parseJson(text))).toBe(digest);
});

test('the digest of a file', () => {
  expect(bytesDigest('{"_type": "wave.Wave_read"}')).toBe('k3eN5qEgVIyMLbUc8sQrx1LRU0gxf7l6dD9LIoSoa0M');
  expect(bytesDigest(Buffer.alloc(1024, 'a'))).toBe('LtyYaEfiCbQBbhQabchxbTIHNQ9BaWk4LUMVOb8pLko');
});
