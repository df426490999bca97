// This file reads Codex's session files, whose steps are items of the Responses API, and what `codex exec --json`
// prints.
import { isJsonObject, type JsonObject, toNumber } from '../../../domain/json/json.ts';
import {
  appendToReply,
  chatMessage,
  reasoningBlock,
  splitConversation,
  toBlocks,
  toolCall,
  toolResult,
} from '../records/chat-messages.ts';
import { describeUnknown, type LoggedRecord, type Warn } from '../records/record-format.ts';
import { asObject, asObjectList, asOptionalText, omitColumns } from '../traces/trace-format.ts';
import { defineLineTranscript, findTimeSpan } from './line-transcript.ts';

const WRAPPERS = /^(?:session_meta|response_item|event_msg|turn_context|compacted)$/;
/** Other events repeat the items, or count tokens. */
const KEPT_EVENTS = /^(?:error|turn_aborted|user_message|agent_message)$/;
const PROGRESS = /^(?:item\.(?:started|updated)|turn\.(?:started|completed))$/;

export const codexTranscripts = defineLineTranscript({
  source: 'codex',
  recognises: (row) => isHeader(row) || (WRAPPERS.test(getType(row)) && isJsonObject(row.payload)),
  getConversationId: (row) => (isHeader(row) ? getSessionId(row) : undefined),
  trim: (row) => {
    const payload = asObject(row.payload);
    if (row.type === 'event_msg') return KEPT_EVENTS.test(getType(payload)) ? row : undefined;
    if (row.type === 'turn_context') return { type: row.type, payload: { model: payload.model ?? null } };
    if (row.type === 'compacted') return { ...row, payload: omitColumns(payload, ['replacement_history']) };
    return row.record_type === 'state' || PROGRESS.test(getType(row)) ? undefined : row;
  },
  read: readSession,
});

function getType({ type }: JsonObject): string {
  return asOptionalText(type) ?? '';
}

/** The oldest files start with a line that has no type, and their items have no wrapper. */
function isHeader(row: JsonObject): boolean {
  if (row.type === 'session_meta') return isJsonObject(row.payload);
  if (row.type === 'thread.started') return 'thread_id' in row;
  return /^id,timestamp,instructions(?:,git)?$/.test(Object.keys(row).join());
}

function getSessionId(header: JsonObject): string | undefined {
  return asOptionalText(header.thread_id ?? asObject(header.payload ?? header).id);
}

function readSession(rows: JsonObject[], warn: Warn): LoggedRecord {
  const messages: JsonObject[] = [];
  const events: JsonObject[] = [];
  const hasItems = rows.some(({ type }) => type === 'response_item');
  for (const row of rows.filter((one) => !isHeader(one) && one.type !== 'turn_context')) {
    const item = asObject(row.payload ?? row.item ?? row);
    if (hasItems && row.type === 'event_msg' && getType(item).endsWith('_message')) continue;
    if (addItem(messages, item)) continue;
    events.push(row);
    if (!/^(?:event_msg|compacted|error|turn\.failed)$/.test(getType(row)))
      warn(describeUnknown('line', item.type ?? row.type));
  }
  const header = rows.find(isHeader) ?? {};
  const model = asObject(rows.findLast(({ type }) => type === 'turn_context')?.payload).model ?? null;
  return {
    identity: getSessionId(header),
    op_name: 'codex',
    thread_id: getSessionId(header),
    ...findTimeSpan(rows),
    ...splitConversation(messages),
    exception: asOptionalText(asObject(events.find(({ type }) => type === 'turn.failed')?.error).message),
    attributes: { ...asObject(header.payload ?? header), model, events },
  };
}

/** Returns false if the item is no part of the conversation. */
function addItem(messages: JsonObject[], item: JsonObject): boolean {
  const type = getType(item);
  const id = item.call_id ?? item.id;
  if (type === 'message' && item.role !== 'assistant') messages.push(chatMessage(item.role ?? 'user', item.content));
  else if (type === 'user_message') messages.push(chatMessage('user', item.message));
  else if (type === 'message' || type === 'agent_message')
    appendToReply(messages, toBlocks(item.content ?? item.message ?? item.text));
  else if (type === 'reasoning') {
    const steps = [...asObjectList(item.summary), ...asObjectList(item.content), item];
    const text = steps.flatMap((step) => asOptionalText(step.text) ?? []).join('\n\n');
    if (text !== '') appendToReply(messages, [reasoningBlock(text)]);
  } else if (type.endsWith('_output')) messages.push(readOutput(item));
  else if (/_call$|^(?:command_execution|file_change|web_search|todo_list)$/.test(type)) {
    const { arguments: given, input, action, command, changes, query, items } = item;
    const call = toolCall(
      id,
      item.name ?? item.tool ?? type,
      given ?? input ?? action ?? command ?? changes ?? query ?? items,
    );
    appendToReply(messages, [], [call]);
    const result = item.aggregated_output ?? item.result ?? item.error;
    if (result !== undefined) messages.push(toolResult(id, result, item.status === 'failed'));
  } else return false;
  return true;
}

/** A shell's result may be the JSON text of its output and exit code. */
function readOutput(item: JsonObject): JsonObject {
  const { output, metadata } = asObject(item.output);
  const code = toNumber(asObject(metadata).exit_code);
  return code === undefined
    ? toolResult(item.call_id, item.output ?? item.tools)
    : toolResult(item.call_id, output, code !== 0);
}
