import { Readable } from 'node:stream';
import type { HttpBindings } from '@hono/node-server';
import type { Context as Exchange, HonoRequest } from 'hono';
import { z } from 'zod';
import { hasJsonBody, type Route } from '../../domain/contract/route.ts';
import { describeZodError } from '../../domain/describe-zod-error.ts';
import { isJsonObject, type JsonObject } from '../../domain/json/json.ts';
import { parseJsonTruncatingDepth, parseIncomingJson, tryParseJson } from '../../domain/json/json-text.ts';
import { describeBytes, limits } from '../../domain/limits.ts';
import { getErrorMessage, Refusal } from '../../domain/refusal.ts';

type Incoming = Pick<HonoRequest, 'raw' | 'queries'> & { param(): Record<string, string> };

/** Reads and validates the parameters in the request's path, URL query and body. */
export async function readRequest(route: Route, exchange: Exchange): Promise<Record<string, unknown>> {
  const request: Incoming = exchange.req;
  const form = route.body === 'form' ? await readForm(request.raw) : undefined;
  const fields =
    form?.fields ?? (hasJsonBody(route) ? await readJsonBody(route, request.raw) : readUrlQuery(route, request));
  const { data, error } = route.request.safeParse({ ...fields, ...request.param() });
  if (error) throw malformedRefusal(describeZodError(error), error.issues);
  if (form) return { ...data, file: form.file };
  if (route.body === 'bytes') return { ...data, bytes: await readBytes(request.raw), headers: request.raw.headers };
  return route.body === 'file' ? { ...data, file: bodyStream(exchange) } : data;
}

/** Prefers Node's own stream, because a web stream would copy every chunk and keep the garbage collector busy. */
function bodyStream({ env, req }: Exchange): Readable {
  // Node's server passes these bindings, but a test that calls the app directly does not.
  return (env as HttpBindings | undefined)?.incoming ?? Readable.from(req.raw.body ?? [], { objectMode: false });
}

/** Weave's clients read `detail`; people read `reason`. */
function malformedRefusal(reason: string, issues: z.core.$ZodIssue[] = []): Refusal {
  const detail = issues
    .slice(0, 20)
    .map(({ path, message, code }) => ({ loc: ['body', ...path], msg: message, type: code }));
  return new Refusal(422, reason, {
    detail: detail.length > 0 ? detail : [{ loc: ['body'], msg: reason, type: 'json_invalid' }],
  });
}

async function readBytes(request: Request): Promise<Buffer> {
  const checkSize = (bytes: number): void => {
    if (bytes > limits.requestBytes) {
      throw new Refusal(413, `The request is larger than the limit of ${describeBytes(limits.requestBytes)}.`);
    }
  };
  const declared = request.headers.get('Content-Length');
  if (declared !== null) {
    checkSize(Number(declared));
    return Buffer.from(await request.arrayBuffer());
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readForm(request: Request): Promise<{ fields: Record<string, unknown>; file: Buffer }> {
  const body = new Response(new Uint8Array(await readBytes(request)), { headers: request.headers });
  const form = await body.formData().catch(() => undefined);
  const { file, ...fields } = Object.fromEntries(form ?? []);
  if (file === undefined) throw malformedRefusal('The body must be a multipart form with a part named "file".');
  return { fields, file: typeof file === 'string' ? Buffer.from(file) : Buffer.from(await file.arrayBuffer()) };
}

async function readJsonBody(route: Route, request: Request): Promise<JsonObject> {
  const bytes = await readBytes(request);
  try {
    const text = bytes.length === 0 ? '{}' : new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    const body = route.body === 'batch' ? parseJsonTruncatingDepth(text) : parseIncomingJson(text);
    if (isJsonObject(body)) return body;
  } catch (error) {
    throw error instanceof Refusal ? error : malformedRefusal(`The body is not JSON: ${getErrorMessage(error)}`);
  }
  throw malformedRefusal('The body must be a JSON object.');
}

const requestSchemas = new WeakMap<Route, z.core.JSONSchema.BaseSchema>();

/** A URL query holds only text, so the schema says which parameters are lists, numbers or booleans. */
function readUrlQuery(route: Route, request: Incoming): Record<string, unknown> {
  const described = requestSchemas.get(route) ?? z.toJSONSchema(route.request, { io: 'input', unrepresentable: 'any' });
  requestSchemas.set(route, described);
  const { properties = {} } = described;
  const entries = Object.entries(request.queries()).map(([name, values]): [string, unknown] => {
    const schema = Object.hasOwn(properties, name) ? properties[name] : undefined;
    const type = typeof schema === 'object' ? schema.type : undefined;
    const [first = ''] = values;
    if (type === 'array') return [name, values];
    return [name, type === undefined || type === 'string' ? first : (tryParseJson(first) ?? first)];
  });
  return Object.fromEntries(entries);
}
