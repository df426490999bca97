import { z } from 'zod';
import { contract, type NamedRoute } from './index.ts';
import { hasJsonBody, pathParameters, type Route } from './route.ts';

type Schema = z.core.JSONSchema.BaseSchema;
type Describe = (schema: z.ZodType, io: 'input' | 'output') => Schema;

const refusal = z.object({ reason: z.string() }).meta({ id: 'Refusal' });

/** Builds the OpenAPI 3.1 document of the whole contract. */
export function openApiDocument(): object {
  const schemas: Record<string, unknown> = {};
  const describe: Describe = (schema, io) => {
    // The schema is wrapped, so that a named schema at the root becomes a reference too.
    const text = JSON.stringify(z.toJSONSchema(z.object({ root: schema }), { io, unrepresentable: 'any' }));
    // The cast is safe because the text is the schema written above, with only its references changed.
    const { $defs, properties } = JSON.parse(text.replaceAll('"#/$defs/', '"#/components/schemas/')) as Schema;
    // Where requests and responses share a schema, the requests' form stands, since it allows more.
    Object.assign(schemas, io === 'input' ? $defs : { ...$defs, ...schemas });
    return typeof properties?.root === 'object' ? properties.root : {};
  };
  const paths: Record<string, object> = {};
  for (const named of contract) {
    const { path, method } = named.route;
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation(named, describe) };
  }
  const securitySchemes = {
    basic: { type: 'http', scheme: 'basic', description: 'The user "api", with an API key as the password' },
    bearer: { type: 'http', scheme: 'bearer', description: 'An API key' },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'Heddle', version: '1' },
    security: [{ basic: [] }, { bearer: [] }],
    paths,
    components: { schemas, securitySchemes },
  };
}

function operation({ file, name, route }: NamedRoute, describe: Describe): object {
  const { properties = {}, required = [] } = describe(route.request, 'input');
  const inPath = pathParameters(route);
  const inBody = (key: string): boolean => (hasJsonBody(route) || route.body === 'form') && !inPath.includes(key);
  const fields = Object.entries(properties);
  const body = {
    type: 'object',
    properties: Object.fromEntries(fields.filter(([key]) => inBody(key))),
    required: required.filter(inBody),
  };
  const content = requestContent(route, body);
  return {
    operationId: name,
    tags: [file],
    summary: route.summary,
    'x-access': route.access,
    ...(route.access === 'anyone' && { security: [] }),
    parameters: fields
      .filter(([key]) => !inBody(key))
      .map(([key, schema]) => ({
        name: key,
        in: inPath.includes(key) ? 'path' : 'query',
        required: required.includes(key),
        schema,
      })),
    ...(content && { requestBody: { required: true, content } }),
    responses: {
      200: { description: 'Done', content: replyContent(route, describe) },
      default: { description: 'Refused', content: { 'application/json': { schema: describe(refusal, 'output') } } },
    },
  };
}

function requestContent(route: Route, schema: { properties: object }): object | undefined {
  if (hasJsonBody(route)) return { 'application/json': { schema } };
  if (route.body === 'bytes') return { '*/*': {} };
  if (route.body !== 'form') return route.body && { 'application/octet-stream': {} };
  const file = { type: 'string', contentMediaType: 'application/octet-stream' };
  return { 'multipart/form-data': { schema: { ...schema, properties: { ...schema.properties, file } } } };
}

function replyContent({ reply, response }: Route, describe: Describe): object {
  if (!reply) return { 'application/json': { schema: describe(response, 'output') } };
  if ('lines' in reply) return { [reply.lines]: { schema: describe(response, 'output').items } };
  return Object.fromEntries(reply.download.map((type) => [type, {}]));
}
