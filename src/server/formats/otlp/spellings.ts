// OTLP's JSON has had other names for its lists, and some tools wrap it. This file finds the lists under any of them.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';

/** Names the three levels of an export. Each level's first name is today's. */
export interface Signal {
  name: 'trace' | 'log';
  resources: [string, ...string[]];
  scopes: [string, ...string[]];
  records: [string, ...string[]];
}

export const TRACES: Signal = {
  name: 'trace',
  resources: ['resourceSpans', 'resource_spans', 'batches'],
  scopes: ['scopeSpans', 'instrumentationLibrarySpans'],
  records: ['spans'],
};

export const LOGS: Signal = {
  name: 'log',
  resources: ['resourceLogs', 'resource_logs'],
  scopes: ['scopeLogs', 'instrumentationLibraryLogs'],
  records: ['logRecords', 'logs'],
};

/** Grafana Tempo answers with an export under `trace`, and Jaeger under `result`. */
export function unwrapExport(value: JsonObject, { resources }: Signal): JsonObject | undefined {
  return [value, value.trace, value.result]
    .filter((holder) => isJsonObject(holder))
    .find((holder) => resources.some((key) => key in holder));
}

function toCamelCase(key: string): string {
  return key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Whether the value is one resource with its scopes. */
export function isResourceGroup(value: Json | undefined, { scopes }: Signal): boolean {
  return isJsonObject(value) && Object.keys(value).some((key) => scopes.includes(toCamelCase(key)));
}

/** Respells a resource group that has protobuf's own field names. Users' keys are values in OTLP, so they stay. */
export function withCamelCaseKeys(group: Json): Json {
  return isJsonObject(group) && Object.keys(group).some((key) => key.includes('_')) ? respell(group) : group;
}

function respell(value: Json): Json {
  if (Array.isArray(value)) return value.map(respell);
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [toCamelCase(key), respell(entry)]));
}
