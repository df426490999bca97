import type { Call } from '../../domain/calls/call.ts';
import type { Json } from '../../domain/json/json.ts';
import { plainText } from '../../domain/json/json-text.ts';
import { parseConversation } from '../../domain/messages/conversation.ts';
import type { Part } from '../../domain/messages/message.ts';

function describePart(part: Part): string {
  if (part.kind === 'tool')
    return `${part.name}(${plainText(part.input ?? '')}) ${part.failed ? 'failed' : '='} ${plainText(part.result ?? '')}`;
  if (part.kind === 'media') return `[${part.type}]`;
  if (part.kind === 'data') return plainText(part.value);
  return part.kind === 'text' ? part.text : `(${part.text})`;
}

/** Returns a line for each turn that the viewer reads in a call's messages and output. */
export function readTurns({ inputs, output }: Call): string[] {
  const read = (value: Json): string[] =>
    (parseConversation(value) ?? []).map(({ role, parts }) => `${role}: ${parts.map(describePart).join(' | ')}`);
  return [...read(inputs.messages ?? null), ...read(output).map((turn) => `> ${turn}`)];
}
