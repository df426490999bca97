import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { contract } from '../../domain/contract/index.ts';
import { hasJsonBody } from '../../domain/contract/route.ts';
import { PROJECT } from '../testing/client.ts';
import { testServer } from '../testing/test-server.ts';

const MIB = 2 ** 20;
const many = (length: number) => Array.from({ length }, (_, at) => `entry-${at}`);

test('past each limit, the refusal names it', async () => {
  const { api } = await testServer();
  const queue = await api.seedQueue();
  const start = (inputs: object) => ({ start: { project_id: PROJECT, op_name: 'a', started_at: new Date(), inputs } });
  const cases: [string, object, number, string][] = [
    ['/call/start', start({ text: 'x'.repeat(32 * MIB) }), 413, '32 MiB'],
    ['/call/start', start({ text: 'x'.repeat(16 * MIB) }), 413, '16 MiB'],
    ['/call/start', start({ deep: JSON.parse('['.repeat(200) + ']'.repeat(200)) }), 413, '200'],
    ['/feedback/create', { weave_ref: 'a', feedback_type: 'a', payload: { text: 'x'.repeat(MIB) } }, 400, '1 MiB'],
    ['/annotation_queues', { name: 'a', scorer_refs: many(101) }, 422, '100 scorers'],
    ['/annotation_queues', { name: 'a', scorer_refs: [], annotators_per_item: 101 }, 422, '100 annotators'],
    [`${queue.path}/claims`, { count: 21 }, 422, '20 claims'],
    ['/calls/stream_query', { filter: { call_ids: many(1001) } }, 400, '1000'],
    ['/calls/query_stats', { query: { $expr: { $or: many(2500).map(($literal) => ({ $literal })) } } }, 400, '2500'],
    ['/calls/delete', { call_ids: many(1001) }, 413, '1000'],
    ['/refs/read_batch', { refs: many(1001) }, 400, '1000'],
    ['/obj/delete', { object_id: 'a', digests: many(101) }, 400, '100'],
    ['/objs/a/aliases/remove', { aliases: many(101) }, 422, '100 tags or aliases'],
    ['/objs/a/aliases/remove', { aliases: ['x'.repeat(257)] }, 422, '256 characters'],
  ];
  for (const [path, fields, status, named] of cases) {
    expect(await api.send('POST', path, fields)).toMatchObject({
      status,
      body: { reason: expect.stringContaining(named) },
    });
  }
});

/** Makes values that mostly fit a JSON Schema, so that they pass validation, with some odd ones mixed in. */
function nearly(schema, defs, known: Record<string, string[]>, name = '', depth = 0): fc.Arbitrary<unknown> {
  const odd = fc.constantFrom(
    null,
    '',
    -1,
    0,
    1e308,
    2 ** 53,
    0.5,
    true,
    [],
    {},
    [[]],
    '\0',
    '\ud800',
    '%',
    "';--",
    '__proto__',
    'a.\\',
    'weave:///',
    'x'.repeat(70_000),
  );
  const inner = (part, key = name) => nearly(part, defs, known, key, depth + 1);
  const fitting = (): fc.Arbitrary<unknown> => {
    if (depth > 9) return odd;
    if (schema.$ref) return fc.constant(0).chain(() => inner(defs[schema.$ref.split('/').at(-1)]));
    if (schema.anyOf ?? schema.oneOf) return fc.oneof(...(schema.anyOf ?? schema.oneOf).map((part) => inner(part)));
    if (schema.enum ?? schema.const) return fc.constantFrom(...(schema.enum ?? [schema.const]));
    if (schema.prefixItems) return fc.tuple(...schema.prefixItems.map((part) => inner(part)));
    if (schema.type === 'array') return fc.array(inner(schema.items), { maxLength: 2 });
    if (schema.properties) {
      const fields = Object.entries(schema.properties).map(([key, part]) => [key, inner(part, key)] as const);
      if (schema.properties.$and) return fc.oneof(...fields.map(([key, value]) => fc.record({ [key]: value })));
      return fc.record(Object.fromEntries(fields), { requiredKeys: schema.required ?? [] });
    }
    if (schema.format === 'date-time') return fc.constant('2026-01-01T00:00:00Z');
    if (schema.type === 'string') return fc.constantFrom(...(known[name] ?? Object.values(known).flat()));
    if (schema.type === 'object')
      return fc.dictionary(fc.constantFrom('value', 'output', 'note', 'a'), fc.jsonValue({ maxDepth: 1 }));
    return (
      { integer: fc.nat(3), number: fc.nat(3), boolean: fc.boolean(), null: fc.constant(null) }[schema.type] ??
      fc.jsonValue({ maxDepth: 1 })
    );
  };
  return fc.oneof({ weight: 12, arbitrary: fitting() }, { weight: 1, arbitrary: odd });
}

test.for(contract)('no request to $name fails the server', async ({ route }) => {
  const { api } = await testServer();
  const queue = await api.seedQueue();
  const paths = [
    'inputs.question',
    'output',
    'started_at',
    'id',
    'payload.value',
    'summary.weave.status',
    'feedback.[*].payload.value',
  ];
  const known = {
    project_id: [PROJECT],
    queue_id: [queue.id],
    item_id: queue.itemIds,
    id: queue.callIds,
    field: paths,
    $getField: paths,
    refs: Object.values(queue.refs),
  };
  const schema = z.toJSONSchema(route.request, { io: 'input', unrepresentable: 'any' });
  const junk = fc.oneof(fc.uint8Array(), fc.json());
  await fc.assert(
    fc.asyncProperty(nearly(schema, schema.$defs, known), fc.option(junk, { freq: 2 }), async (fields, bytes) => {
      const text = (value) => Buffer.from(typeof value === 'string' ? value : JSON.stringify(value ?? 0)).toString();
      const path = route.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(text(fields?.[name]) || 'none'));
      const query = hasJsonBody(route) ? [] : Object.entries(fields ?? {}).map(([name, value]) => [name, text(value)]);
      const bodies = route.method === 'GET' ? [undefined] : [JSON.stringify(fields), ...(bytes ? [bytes] : [])];
      for (const body of bodies) {
        const response = await api.fetch(`${path}?${new URLSearchParams(query)}`, { method: route.method, body });
        expect(response.status, await response.text()).toBeLessThan(500);
      }
    }),
    // Each upload starts a thread.
    { seed: 3, numRuns: route.body === 'file' ? 4 : 40, endOnFailure: true },
  );
});
