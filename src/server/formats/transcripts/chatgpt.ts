// This file reads ChatGPT's export. A conversation is a tree of messages, since prompts can be edited and replies
// made again. Only the branch that the user last saw is read.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import {
  appendToReply,
  chatMessage,
  reasoningBlock,
  splitConversation,
  toBlocks,
  toolCall,
} from '../records/chat-messages.ts';
import { defineRecordFormat, describeUnknown, type Warn } from '../records/record-format.ts';
import { asObject, asObjectList, asOptionalText, omitColumns } from '../traces/trace-format.ts';

/** These are the fields that hold the text of each type of content that has no `parts`. */
const TEXT_FIELDS = new Map([
  ['code', ['text']],
  ['execution_output', ['text']],
  ['system_error', ['name', 'text']],
  ['tether_quote', ['title', 'url', 'text']],
  ['sonic_webpage', ['title', 'url', 'text']],
  ['tether_browsing_display', ['summary', 'result']],
  ['user_editable_context', ['user_profile', 'user_instructions']],
  ['model_editable_context', ['model_set_context']],
  // This only says for how long the model thought.
  ['reasoning_recap', []],
]);

export const chatGptConversations = defineRecordFormat({
  source: 'chatgpt',
  recognises: ({ mapping }) =>
    isJsonObject(mapping) &&
    Object.values(mapping).some((node) => isJsonObject(node) && ('parent' in node || 'children' in node)),
  read: (row, warn) => {
    const messages: JsonObject[] = [];
    for (const { message } of findBranch(asObject(row.mapping), row.current_node, warn))
      if (isJsonObject(message)) addMessage(messages, message, warn);
    const id = row.conversation_id ?? row.id;
    return {
      identity: id,
      op_name: 'chatgpt',
      display_name: row.title,
      thread_id: id,
      started_at: row.create_time,
      ...splitConversation(messages),
      attributes: omitColumns(row, ['mapping']),
    };
  },
});

function findBranch(mapping: JsonObject, current: Json | undefined, warn: Warn): JsonObject[] {
  const nodes = new Map<Json | undefined, JsonObject>(
    Object.entries(mapping).map(([id, node]) => [id, asObject(node)]),
  );
  let node = nodes.get(current);
  if (!node) {
    const parents = new Set([...nodes.values()].map(({ parent }) => parent));
    const ends = [...nodes].filter(([id]) => !parents.has(id));
    if (ends.length !== 1) warn('This conversation does not say which branch is current, so its last one is read.');
    node = ends.at(-1)?.[1];
  }
  const branch = new Set<JsonObject>();
  for (; node && !branch.has(node); node = nodes.get(node.parent)) branch.add(node);
  return [...branch].reverse();
}

function addMessage(messages: JsonObject[], message: JsonObject, warn: Warn): void {
  const { role = 'user', name = null } = asObject(message.author);
  const content = asObject(message.content);
  const parts = readParts(content, warn);
  const said = parts.every((part) => typeof part === 'string') ? parts.join('\n\n') : toBlocks(parts);
  const recipient = message.recipient ?? 'all';
  if (parts.length === 0) return;
  if (role === 'tool') messages.push({ role, name, content: said });
  else if (asOptionalText(content.content_type)?.endsWith('_editable_context'))
    messages.push(chatMessage('system', said));
  else if (role !== 'assistant') messages.push(chatMessage(role, said));
  else if (recipient === 'all') appendToReply(messages, toBlocks(said));
  else appendToReply(messages, [], [toolCall(message.id, recipient, said)]);
}

function readParts(content: JsonObject, warn: Warn): Json[] {
  const { content_type: type, parts, thoughts } = content;
  if (type === 'thoughts') return asObjectList(thoughts).map((step) => reasoningBlock(step.content ?? step.summary));
  if (Array.isArray(parts)) return parts.filter((part) => part !== '' && part !== null).map(readPart);
  const fields = TEXT_FIELDS.get(asOptionalText(type) ?? '');
  if (fields) return fields.flatMap((field) => asOptionalText(content[field]) ?? []);
  warn(describeUnknown('message', type));
  return [content];
}

/** An image or a recording is only a pointer to a file beside the conversations. */
function readPart(part: Json): Json {
  if (!isJsonObject(part)) return part;
  if (part.content_type === 'audio_transcription') return part.text ?? part;
  return part.asset_pointer ? { attachment: part.asset_pointer } : part;
}
