// Finds what today's OpenAPI document breaks for a program that was written against a released one.
import { type Definitions, findSchemaBreaks, type Schema, type Side } from './compare-schemas.ts';

type Content = Record<string, { schema?: Schema }>;

interface Operation {
  operationId: string;
  'x-access': string;
  parameters: { name: string; in: string; required: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content: Content }>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Definitions };
}

/** Each lets in fewer people than the one before. */
const ACCESS = ['anyone', 'account', 'annotator', 'manager', 'admin'];

function parametersAsSchema({ parameters }: Operation, place: string): Schema {
  const here = parameters.filter((parameter) => parameter.in === place);
  return {
    type: 'object',
    properties: Object.fromEntries(here.map(({ name, schema }) => [name, schema])),
    required: here.filter(({ required }) => required).map(({ name }) => name),
  };
}

function compareOperations(old: Operation, now: Operation, definitions: Record<'released' | 'today', Definitions>) {
  const compare = (place: string, side: Side, released: Schema = {}, today: Schema = {}) =>
    findSchemaBreaks(side, { released, today }, definitions).map((text) => place + text);
  const compareContent = (place: string, side: Side, released: Content = {}, today: Content = {}) =>
    Object.entries(released).flatMap(([type, { schema }]) =>
      type in today ? compare(place, side, schema, today[type].schema) : [`${place} as ${type} is gone`],
    );
  return [
    ...(now.operationId === old.operationId ? [] : [`the name ${old.operationId} is gone`]),
    ...(ACCESS.indexOf(now['x-access']) > ACCESS.indexOf(old['x-access'])
      ? [`it now needs ${now['x-access']} access`]
      : []),
    ...(now.requestBody && !old.requestBody ? ['a body is newly required'] : []),
    ...['path', 'query'].flatMap((place) =>
      compare(place, 'request', parametersAsSchema(old, place), parametersAsSchema(now, place)),
    ),
    ...compareContent('request', 'request', old.requestBody?.content, now.requestBody?.content),
    ...Object.entries(old.responses).flatMap(([status, { content }]) =>
      compareContent(
        status === 'default' ? 'refusal' : 'response',
        'response',
        content,
        now.responses[status]?.content,
      ),
    ),
  ];
}

export function findRouteBreaks(released: OpenApi, today: OpenApi): string[] {
  const definitions = { released: released.components.schemas, today: today.components.schemas };
  return Object.entries(released.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, old]) => {
      const now = today.paths[path]?.[method];
      const breaks = now ? compareOperations(old, now, definitions) : ['it is gone'];
      return breaks.map((text) => `${method.toUpperCase()} ${path}: ${text}`);
    }),
  );
}
