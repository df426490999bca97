import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import fc from 'fast-check';
import { prerender } from 'react-dom/static';
import { expect, test } from 'vitest';
import { findPaths } from '../../../domain/calls/found-paths.ts';
import { ExactNumber } from '../../../domain/json/json.ts';
import { parseJson, stringifyJson } from '../../../domain/json/json-text.ts';
import { callMessages } from '../../../domain/training/call-messages.ts';
import { callWith } from '../../../domain/testing/call-with.ts';
import { CallView } from './call-view.tsx';

/** Rejects with what any component throws, even beneath a Suspense boundary. */
async function render(call, raw = false) {
  const errors = [];
  const { prelude } = await prerender(
    <QueryClientProvider client={new QueryClient()}>
      <CallView call={call} fields={['inputs', 'output', 'attributes']} raw={raw} />
    </QueryClientProvider>,
    { onError: (error) => void errors.push(error) },
  );
  if (errors.length > 0) throw errors[0];
  return new Response(prelude).text();
}

// Random keys would never reach the message readers, so most keys are ones that a reader looks for.
const oneOf = (words) => fc.constantFrom(...words.split(' '));
const key = oneOf(
  'role content type text parts name id tool_calls function arguments input output result choices message candidates ' +
    'generations kwargs lc data from value source url image_url inlineData functionCall functionResponse summary ' +
    'tools system documents page_content metadata node score response1 response2 chosen rejected answers _type ' +
    'weave_type files val markup _bases traceback __proto__ constructor toString a.b \\ 0',
);
const word = oneOf(
  'user assistant system tool human ai function_call observation text image tool_use tool_result thinking reasoning ' +
    'tool_call tool_call_response blob uri file input_audio function_call_output CustomWeaveType constructor ' +
    'data:image/png;base64,AA data:audio/wav;base64,AA weave:///a/b/object/o:v1 weave:/// https://[',
);
const marks = fc.array(
  fc.constantFrom(
    ...'$|$$|\\(|\\)|\\[|\\]|*|_|`|```js|\n|\n\n|> |- |1. |[ ] |[|](|)|![|<think>|#| |x'.split('|'),
    '|',
    '---',
  ),
  { size: 'medium' },
);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 5 },
    fc.oneof(
      word,
      marks.map((all) => all.join('')),
      fc.jsonValue({ maxDepth: 1 }),
      fc.constant(new ExactNumber('1.0')),
    ),
    { arbitrary: tie('object'), weight: 3 },
    fc.array(tie('object'), { maxLength: 3 }),
    fc.array(tie('json'), { maxLength: 3 }),
    tie('json').map((value) => stringifyJson(value)),
  ),
  object: fc
    .tuple(
      fc.array(fc.tuple(oneOf('role type _type from'), word), { maxLength: 2 }),
      fc.array(fc.tuple(key, tie('json')), { maxLength: 4 }),
    )
    .map((entries) => Object.fromEntries(entries.flat())),
}));

test('no JSON value makes the viewer throw', async () => {
  const object = fc.dictionary(key, json, { maxKeys: 3 });
  const exception = fc.option(
    json.map((value) => stringifyJson(value)),
    { freq: 2 },
  );
  const calls = fc
    .record({ inputs: object, output: fc.oneof(json, fc.jsonValue()), attributes: object, exception })
    .map(callWith);
  await fc.assert(
    fc.asyncProperty(calls, fc.boolean(), async (call, raw) => {
      expect(await render(call, raw)).toContain('chat');
      findPaths([call]);
      callMessages(call, []);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test.each(
  Object.entries({
    'deep lists': parseJson('['.repeat(199) + ']'.repeat(199)),
    'deep objects': parseJson(`${'{"content":'.repeat(199)}1${'}'.repeat(199)}`),
    'deep quotes': `${'>'.repeat(5000)} x`,
    'deep emphasis': `${'*a **b '.repeat(1200)}c${' b** a*'.repeat(1200)}`,
    'many numbers': Array.from({ length: 200_000 }, (_, at) => at),
    'many messages': Array.from({ length: 20_000 }, () => ({ role: 'user', content: 'Hi' })),
  }),
)('%s make a page of bounded size', async (_, output) => {
  expect((await render(callWith({ output }))).length).toBeLessThan(500_000);
});
