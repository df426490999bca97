// Each store has a column for each of a queue's first settings. All other settings share the JSON column `settings`, so
// a new one needs no migration.
import { z } from 'zod';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { NEW_QUEUE_FACTS, type Queue, queueDefaults, queueFacts, queueSettings } from '../../../domain/queues/queue.ts';
import { parseObject } from './call-row.ts';

const jsonSettings = queueSettings
  .omit({
    name: true,
    description: true,
    scorer_refs: true,
    optional_scorer_refs: true,
    annotators_per_item: true,
    claim_timeout_seconds: true,
    blind: true,
    show_trace: true,
    annotator_ids: true,
  })
  .extend(queueFacts.shape);

export type QueueColumns = Omit<Queue, keyof typeof jsonSettings.shape> & { settings: string };

export function isJsonSetting(name: string): boolean {
  return Object.hasOwn(jsonSettings.shape, name);
}

export function toSettingsColumn(queue: Queue): string {
  return stringifyJson(jsonSettings.parse(queue));
}

/** Every request reads its queue several times, and parsing the settings takes longer than reading the row. */
const parsedSettings = new Map<string, z.infer<typeof jsonSettings>>();
const SETTINGS_KEPT = 1000;

/** A setting that is newer than the stored queue takes its default. */
export function parseQueueColumns({ settings, ...columns }: QueueColumns): Queue {
  const parsed =
    parsedSettings.get(settings) ??
    jsonSettings.parse({ ...queueDefaults, ...NEW_QUEUE_FACTS, ...parseObject(settings) });
  if (parsedSettings.size >= SETTINGS_KEPT) parsedSettings.clear();
  parsedSettings.set(settings, parsed);
  // A second spread would make V8 build new shapes for each row, which takes longer than reading it.
  return Object.assign({}, columns, parsed);
}
