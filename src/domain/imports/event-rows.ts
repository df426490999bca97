// An agent's log may have a row for each action and for each observation, which names the action that caused it.
import { isJsonObject, type Json, type JsonObject } from '../json/json.ts';
import { plainText } from '../json/json-text.ts';
import { objectInOrder } from '../json/key-order.ts';

const SOURCES = ['user', 'agent', 'environment'];

export interface MessageRow {
  speaker: string;
  /** This is undefined for an event in which nothing is said or done, such as a change of state. */
  message?: JsonObject;
  rest: JsonObject;
}

/** Returns undefined for a row that is neither an action nor an observation. */
export function readEventRow(row: JsonObject): MessageRow | undefined {
  const { id, source, action, args, observation, content, cause } = row;
  if (id === undefined || typeof source !== 'string' || !SOURCES.includes(source)) return undefined;
  const without = (key: string): JsonObject => objectInOrder(Object.entries(row).filter(([name]) => name !== key));
  const speaker = source === 'agent' ? 'assistant' : source;
  if (typeof action === 'string' && isJsonObject(args)) {
    const message = readAction(id, speaker, action, args);
    return { speaker, message, rest: message?.tool_calls ? without('args') : row };
  }
  if (typeof observation !== 'string' || typeof content !== 'string') return undefined;
  const isCaused = (cause ?? null) !== null && observation !== 'null';
  if (!isCaused && content === '') return { speaker, rest: row };
  const hasFailed = observation === 'error' || row.success === false;
  const message = {
    role: 'tool',
    ...(isCaused ? { tool_call_id: plainText(cause ?? '') } : { name: observation }),
    content,
    ...(hasFailed && { status: 'error' }),
  };
  return { speaker: 'tool', message, rest: without('content') };
}

function readAction(id: Json, speaker: string, action: string, args: JsonObject): JsonObject | undefined {
  if (action === 'message' || action === 'system')
    return { role: action === 'system' ? action : speaker, content: args.content ?? null };
  if (action === 'change_agent_state') return undefined;
  const { thought = null, ...input } = args;
  return { role: speaker, content: thought, tool_calls: [{ id: plainText(id), name: action, arguments: input }] };
}
