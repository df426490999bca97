import { expect, test } from 'vitest';
import { findRouteBreaks, type OpenApi } from './compare-routes.ts';
import { readPinnedJson } from './pinned-releases.ts';

const readDocument = () => readPinnedJson<OpenApi>('0.1.0', 'openapi.json');
const body = (operation) => operation.requestBody.content['application/json'].schema;

test.each([
  ['GET /tags: it is gone', ({ paths }) => delete paths['/tags']],
  ['GET /tags: the name listTags is gone', ({ paths }) => (paths['/tags'].get.operationId = 'readTags')],
  ['GET /tags: it now needs admin access', ({ paths }) => (paths['/tags'].get['x-access'] = 'admin')],
  ['GET /tags: query.project_id is gone', ({ paths }) => paths['/tags'].get.parameters.pop()],
  [
    'GET /tags: query.kind is newly required',
    ({ paths }) => paths['/tags'].get.parameters.push({ name: 'kind', in: 'query', required: true, schema: {} }),
  ],
  [
    'POST /calls/query: request.limit is newly required',
    ({ paths }) => body(paths['/calls/query'].post).required.push('limit'),
  ],
  [
    'GET /calls/export: response as text/csv is gone',
    ({ paths }) => delete paths['/calls/export'].get.responses[200].content['text/csv'],
  ],
  [
    'POST /call/read: response.call.trace_id is gone',
    ({ components }) => delete components.schemas.Call.properties.trace_id,
  ],
  ['GET /tags: refusal.reason is no longer guaranteed', ({ components }) => (components.schemas.Refusal.required = [])],
])('it finds "%s"', (problem, change) => {
  const today = readDocument();
  change(today);
  expect(findRouteBreaks(readDocument(), today)).toContain(problem);
});

test('a new route breaks nothing', () => {
  const released = readDocument();
  delete released.paths['/tags'];
  expect(findRouteBreaks(released, readDocument())).toEqual([]);
});
