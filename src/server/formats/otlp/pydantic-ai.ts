import { valueAt } from '../../../domain/calls/paths.ts';
import type { Attributes } from './attributes.ts';

const ALL_MESSAGES = 'pydantic_ai.all_messages';

/**
 * Pydantic AI logs a whole run as one list of messages. This function splits it into the GenAI conventions' input and
 * output. A run with a structured result ends on a tool's message, and its output is then `final_result`.
 */
export function splitAgentRun(attributes: Attributes): void {
  const logged = attributes.peek(ALL_MESSAGES);
  if (logged === undefined || attributes.peek('gen_ai.input.messages') !== undefined) return;
  attributes.take(ALL_MESSAGES);
  const messages = [logged].flat();
  const endsOnReply = valueAt(messages, ['-1', 'role']) === 'assistant';
  attributes.set('gen_ai.input.messages', endsOnReply ? messages.slice(0, -1) : messages);
  if (!endsOnReply) return;
  attributes.set('gen_ai.output.messages', messages.slice(-1));
  // Beside the reply, the result would be read as the same words again.
  const result = attributes.take('final_result');
  if (result !== undefined) attributes.set('pydantic_ai.final_result', result);
}
