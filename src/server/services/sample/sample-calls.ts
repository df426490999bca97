import type { IdentifiedStart } from '../../../domain/calls/call.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { incomingTime, secondsAfter } from '../../../domain/time.ts';
import type { CallEvent } from '../../store/interfaces/call-store.ts';
import { type Conversation, CONVERSATIONS, SYSTEM_PROMPT } from './conversations.ts';

const SECONDS_APART = 420;

/** Returns the conversations as calls in the hours before `now`. Their ids never change. */
export function sampleCalls(project_id: string, now: string): (CallEvent & { start: IdentifiedStart })[] {
  return CONVERSATIONS.map((conversation, at) => {
    const id = `sample-${String(at + 1).padStart(2, '0')}`;
    const timeAt = (seconds: number): string =>
      incomingTime.parse(secondsAfter(now, (at - CONVERSATIONS.length) * SECONDS_APART + seconds));
    return {
      start: {
        project_id,
        id,
        trace_id: id,
        op_name: 'support_agent',
        started_at: timeAt(0),
        inputs: { messages: toChatMessages(conversation) },
        attributes: { synthetic: true },
      },
      end: {
        project_id,
        id,
        ended_at: timeAt(conversation.answer.length / 100),
        output: { role: 'assistant', content: conversation.answer },
        summary: {},
      },
    };
  });
}

/** Returns the messages in the shape of OpenAI's chat API. */
function toChatMessages({ turns }: Conversation): JsonObject[] {
  const messages = turns.flatMap((turn, at): JsonObject[] => {
    if ('role' in turn) return [turn];
    const id = `call_${at}`;
    const called = { name: turn.tool, arguments: stringifyJson(turn.args) };
    return [
      { role: 'assistant', content: null, tool_calls: [{ id, type: 'function', function: called }] },
      { role: 'tool', tool_call_id: id, content: stringifyJson(turn.result) },
    ];
  });
  return [{ role: 'system', content: SYSTEM_PROMPT }, ...messages];
}
