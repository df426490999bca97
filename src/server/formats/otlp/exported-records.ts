// Exports of traces and of logs have the same three levels: resources, their scopes, and the scopes' records.
import { valueAt } from '../../../domain/calls/paths.ts';
import { projectId } from '../../../domain/common-schemas.ts';
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { plainText, stringifyJson } from '../../../domain/json/json-text.ts';
import { EXCEEDS_LIMITS, limits } from '../../../domain/limits.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { nestedAttributes } from './attributes.ts';
import { parseKeyValues } from './key-values.ts';
import { type Signal, unwrapExport, withCamelCaseKeys } from './spellings.ts';

/** This is a span or a log record as it was sent, with the resource and scope that it shares with others. */
export interface SentRecord {
  record: Json;
  origin: Origin;
}

interface Origin {
  /** The project has not been validated yet. */
  project: string;
  resource: Json;
  scope: Json;
}

/**
 * A record goes to the project that its resource names, or else to `project`. Unknown fields are ignored, as OTLP
 * requires. Throws a `Refusal` if a known field has the wrong type.
 */
export function listExportedRecords(exported: Json, signal: Signal, project: string): SentRecord[] {
  const listAt = (holder: Json, keys: Signal['records']): Json[] => {
    const key = keys.find((name) => valueAt(holder, [name]) != null) ?? keys[0];
    const list = isJsonObject(holder) ? (holder[key] ?? []) : undefined;
    if (Array.isArray(list)) return list;
    throw new Refusal(400, `In an OTLP ${signal.name} export, "${key}" is a list within an object.`);
  };
  const unwrapped = isJsonObject(exported) ? unwrapExport(exported, signal) : undefined;
  const groups = listAt(unwrapped ?? exported, signal.resources).map(withCamelCaseKeys);
  return groups.flatMap((group) => {
    const scopes = listAt(group, signal.scopes);
    if (scopes.length === 0) return [];
    const attributes = parseKeyValues(valueAt(group, ['resource', 'attributes']));
    const shared = {
      project: resolveProject(new Map(attributes), project),
      resource: attributes.length > 0 ? limitSize(nestedAttributes(attributes)) : null,
    };
    return scopes.flatMap((scoped) => {
      const scope = valueAt(scoped, ['scope']) ?? valueAt(scoped, ['instrumentationLibrary']) ?? null;
      const origin = { ...shared, scope: limitSize(scope) };
      return listAt(scoped, signal.records).map((record) => ({ record, origin }));
    });
  });
}

export function findProjectError(project: string): string | undefined {
  const { error } = projectId.safeParse(project);
  return error && `The project "${project.slice(0, 100)}" is refused: ${describeZodError(error)}`;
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
