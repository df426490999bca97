// This file reads Claude Code's session files, and what it prints with `--output-format stream-json`.
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { appendToReply, chatMessage, splitConversation, toBlocks } from '../records/chat-messages.ts';
import { describeUnknown, type LoggedRecord, type Warn } from '../records/record-format.ts';
import { asObject, asOptionalText, omitColumns } from '../traces/trace-format.ts';
import { defineLineTranscript, findTimeSpan } from './line-transcript.ts';

/** These lines repeat the messages, or hold copies of files. */
const REPEATS = /^(?:progress|stream_event|file-history-\w+|queue-operation|last-prompt)$/;
/** These lines are about the session, and are kept in the attributes. */
const EVENTS =
  /^(?:summary|system|result|attachment|(?:permission-)?mode|\w+-title|agent-\w+|pr-link|rate_limit_event)$/;

export const claudeCodeTranscripts = defineLineTranscript({
  source: 'claude-code',
  recognises: (row) => {
    const type = asOptionalText(row.type) ?? '';
    if (type === 'system' && row.subtype === 'init') return 'session_id' in row;
    if (type === 'summary') return 'leafUuid' in row;
    if (type.startsWith('file-history-')) return 'messageId' in row;
    return (
      'sessionId' in row &&
      ('parentUuid' in row || isMessage(row) || REPEATS.test(type) || /mode$|-title$|^agent-/.test(type))
    );
  },
  getConversationId: (row) => {
    const session = asOptionalText(row.sessionId ?? row.session_id);
    // A subagent has a conversation of its own.
    const subagent = row.isSidechain === true ? (row.agentId ?? 'subagent') : row.parent_tool_use_id;
    return session && `${session} ${asOptionalText(subagent) ?? ''}`;
  },
  trim: (row) =>
    REPEATS.test(asOptionalText(row.type) ?? '') ? undefined : omitColumns(row, ['toolUseResult', 'tool_use_result']),
  read: readSession,
});

function isMessage({ type, message }: JsonObject): boolean {
  return (type === 'user' || type === 'assistant') && isJsonObject(message);
}

function readSession(rows: JsonObject[], warn: Warn): LoggedRecord {
  const messages: JsonObject[] = [];
  // A resumed session writes earlier lines again.
  const said = [
    ...new Map(rows.filter(isMessage).map((row, at): [Json, JsonObject] => [row.uuid ?? at, row])).values(),
  ];
  for (const { type, message, isMeta } of said) {
    const { content } = asObject(message);
    if (type === 'assistant') appendToReply(messages, toBlocks(content));
    else messages.push(chatMessage(isMeta === true ? 'system' : 'user', content));
  }
  const events = rows.filter((row) => !isMessage(row));
  const unknown = events.find(({ type }) => !EVENTS.test(asOptionalText(type) ?? ''));
  if (unknown) warn(describeUnknown('line', unknown.type));
  const [first = {}] = said;
  const title = events.findLast((event) => event.customTitle ?? event.aiTitle ?? event.summary);
  const model = asObject(said.findLast(({ type }) => type === 'assistant')?.message).model ?? null;
  return {
    identity: first.uuid,
    op_name: 'claude-code',
    display_name: title?.customTitle ?? title?.aiTitle ?? title?.summary,
    thread_id: first.sessionId ?? first.session_id,
    ...findTimeSpan(rows),
    ...splitConversation(messages),
    attributes: { ...omitColumns(first, ['type', 'message', 'uuid', 'parentUuid', 'timestamp']), model, events },
  };
}
