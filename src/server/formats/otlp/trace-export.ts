// This file converts an OTLP trace export in its JSON form into calls.
import { valueAt } from '../../../domain/calls/paths.ts';
import { projectId } from '../../../domain/common-schemas.ts';
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { plainText, stringifyJson } from '../../../domain/json/json-text.ts';
import { EXCEEDS_LIMITS, limits } from '../../../domain/limits.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { nestedAttributes } from './attributes.ts';
import { parseKeyValues } from './key-values.ts';
import { span } from './span.ts';
import { type SpanCall, spanCall } from './span-call.ts';

/** This is a span as it was sent, with the resource and scope that it shares with other spans. */
export interface SentSpan {
  span: Json;
  origin: Origin;
}

interface Origin {
  /** The project has not been validated yet. */
  project: string;
  resource: Json;
  scope: Json;
}

/**
 * A span goes to the project that its resource names, or else to `project`. Throws a `Refusal` if the value is not an
 * export.
 */
export function listExportedSpans(exported: Json, project: string): SentSpan[] {
  // `{}` is a valid empty export. Any other object without the key is refused, or it would be dropped silently.
  if (!isJsonObject(exported) || (!('resourceSpans' in exported) && Object.keys(exported).length > 0)) {
    throw new Refusal(400, 'An OTLP trace export is an object with the list "resourceSpans".');
  }
  return listAt(exported, 'resourceSpans').flatMap((group) => {
    const scopes = listAt(group, 'scopeSpans');
    if (scopes.length === 0) return [];
    const attributes = parseKeyValues(valueAt(group, ['resource', 'attributes']));
    const shared = {
      project: resolveProject(new Map(attributes), project),
      resource: attributes.length > 0 ? limitSize(nestedAttributes(attributes)) : null,
    };
    return scopes.flatMap((scoped) => {
      const origin = { ...shared, scope: limitSize(valueAt(scoped, ['scope']) ?? null) };
      return listAt(scoped, 'spans').map((span) => ({ span, origin }));
    });
  });
}

/** Returns the span's call, or the reason why it cannot become one. */
export function convertSpanToCall({
  span: sent,
  origin: { project, resource, scope },
}: SentSpan): SpanCall | { error: string } {
  const named = projectId.safeParse(project);
  if (named.error)
    return { error: `The project "${project.slice(0, 100)}" is refused: ${describeZodError(named.error)}` };
  if (!isJsonObject(sent)) return { error: 'A span must be an object' };
  const { data, error } = span.safeParse(sent);
  if (error) return { error: `${describeSpan(sent)} is malformed: ${describeZodError(error)}` };
  const { start, end } = spanCall(data, project, resource);
  const ids = { traceId: data.traceId, spanId: data.spanId, parentSpanId: data.parentSpanId };
  return { start: { ...start, otel_dump: { ...sent, ...ids, resource, scope } }, end };
}

function describeSpan({ name }: JsonObject): string {
  return typeof name === 'string' && name !== '' ? `The span "${name.slice(0, 100)}"` : 'A span';
}

function listAt(holder: Json, key: string): Json[] {
  const list = isJsonObject(holder) ? (holder[key] ?? []) : undefined;
  if (!Array.isArray(list)) throw new Refusal(400, `In an OTLP trace export, "${key}" is a list within an object.`);
  return list;
}

/** The resource may name the entity, the project or both. */
function resolveProject(resource: Map<string, Json>, fallback: string): string {
  const halves = fallback.split('/');
  return ['wandb.entity', 'wandb.project']
    .map((key, at) => {
      const given = resource.get(key) ?? '';
      return plainText(given) || halves[at];
    })
    .join('/');
}

/** A resource or scope is sent once but stored with every span, so a large one is replaced by a marker. */
function limitSize(value: Json): Json {
  return Buffer.byteLength(stringifyJson(value)) > limits.spanResourceBytes ? EXCEEDS_LIMITS : value;
}
