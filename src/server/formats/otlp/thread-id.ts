import { valueAt } from '../../../domain/calls/paths.ts';
import type { Json } from '../../../domain/json/json.ts';
import type { Attributes } from './attributes.ts';

const THREAD_ATTRIBUTES = [
  'gen_ai.conversation.id',
  'session.id',
  'gcp.vertex.agent.session_id',
  'langfuse.session.id',
];
/** Under these names a program adds keys of its own choice. */
const METADATA_ATTRIBUTES = [
  'ai.telemetry.metadata',
  'traceloop.association.properties',
  'langsmith.metadata',
  'metadata',
];
const THREAD_KEYS = ['thread', 'conversation', 'session', 'chat'].flatMap((word) => [`${word}_id`, `${word}Id`]);
const METADATA_PLACES = METADATA_ATTRIBUTES.flatMap((name) =>
  THREAD_KEYS.map((key) => ({ name, key, flat: `${name}.${key}` })),
);

/** Returns the id of the conversation that a span belongs to. Only Weave's own attribute is removed. */
export function takeThreadId(attributes: Attributes): Json | undefined {
  return [
    attributes.take('wandb.thread_id'),
    ...THREAD_ATTRIBUTES.map((name) => attributes.peek(name)),
    ...METADATA_PLACES.map(({ name, key, flat }) => attributes.peek(flat) ?? valueAt(attributes.peek(name), [key])),
  ].find((id) => (id ?? '') !== '');
}
