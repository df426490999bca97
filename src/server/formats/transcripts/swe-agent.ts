// This file reads SWE-agent's `.traj` files. Their `history` is the conversation, which `trajectory` repeats.
import type { JsonObject } from '../../../domain/json/json.ts';
import { chatMessage, splitConversation, toolCall, toolResult } from '../records/chat-messages.ts';
import { defineRecordFormat } from '../records/record-format.ts';
import { asObject, asObjectList, asOptionalText, omitColumns } from '../traces/trace-format.ts';

export const sweAgentTrajectories = defineRecordFormat({
  source: 'swe-agent',
  recognises: (row) =>
    Array.isArray(row.trajectory) && Array.isArray(row.history) && ('info' in row || 'environment' in row),
  read: (row) => {
    const history = asObjectList(row.history);
    const messages = history.map((entry, at) => convertEntry(entry, history[at - 1], at));
    // Older versions end the history before the last action's result.
    const last = history.at(-1);
    const { observation } = asObjectList(row.trajectory).at(-1) ?? {};
    if (last?.action && observation)
      messages.push(convertEntry({ role: 'user', content: observation }, last, history.length));
    return { ...splitConversation(messages), attributes: omitColumns(row, ['history', 'trajectory']) };
  },
});

/** Without function calling, an action is written in the reply's text, and its result comes as the user's turn. */
function convertEntry(entry: JsonObject, previous: JsonObject | undefined, at: number): JsonObject {
  const { role = 'user', content, action, thought } = entry;
  if (role === 'assistant') {
    const calls = asObjectList(entry.tool_calls);
    if (calls.length > 0 || !action) return chatMessage(role, content, calls);
    // Some versions leave the action in the thought.
    const hasOwnThought =
      typeof thought === 'string' && !thought.includes(`\n${asOptionalText(action)?.trim()}\n\`\`\``);
    return chatMessage(role, hasOwnThought ? thought : content, [toolCall(`step-${at}`, 'command', action)]);
  }
  if (role !== 'tool' && !(role === 'user' && previous?.action)) return chatMessage(role, content);
  const [named] = [entry.tool_call_ids ?? []].flat();
  return toolResult(named ?? asObject(asObjectList(previous?.tool_calls)[0]).id ?? `step-${at - 1}`, content);
}
