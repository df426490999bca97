import type { Call } from '../calls/call.ts';
import { isOutputPath, isWithinPath, shownFields } from '../calls/paths.ts';
import type { Json } from '../json/json.ts';
import { parseContent } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { joinToolResults } from '../messages/tool-results.ts';
import { isMetadataPath } from '../reading/field-format.ts';
import { isReferencePath } from '../reading/field-names.ts';
import { type DisplayField, getFieldMessages } from '../reading/fields.ts';
import { findOwnObjects, readCall } from '../reading/read-call.ts';
import { readReplyValue } from '../reading/reply.ts';
import { unrepeatedMessages } from '../reading/sections.ts';

/**
 * A call's shown fields as one conversation. Logged messages stay as they are. Other inputs are the parts of a user's
 * message, and another output is the assistant's. Left out are attributes, tool definitions, settings beside a prompt,
 * and the fields of `findCandidates`: for a call that has those, this is the prompt that they answer. Refs stay refs.
 */
export function callMessages(call: Call, displayFields: string[], { withOutput = true } = {}): Message[] {
  const { fields: read, candidates } = readCall(call, displayFields);
  const leftOut = [...candidates.map(({ path }) => path), ...findOwnObjects(call)];
  const fields = read.filter(
    ({ path, value = null, form }) =>
      value !== null &&
      form.kind !== 'tools' &&
      !isMetadataPath(path) &&
      !leftOut.some((outer) => isWithinPath(path, outer)),
  );
  const prompt = selectPrompt(fields.filter(({ path }) => !isOutputPath(path)));
  const hasOutput = withOutput && !leftOut.some(isOutputPath);
  const outputs = hasOutput ? fields.filter(({ path }) => isOutputPath(path)) : [];
  const spoken = outputs.filter(({ form }) => form.kind === 'messages');
  const said = [...prompt, ...spoken];
  const logged = unrepeatedMessages(said);
  const messages: Message[] = [];
  let asked: Message | undefined;
  for (const [at, field] of said.entries()) {
    const side = isOutputPath(field.path) ? 'assistant' : 'user';
    const own = (logged[at] ?? []).map((message) => ({ ...message, role: message.role || side }));
    if (own.length === 0 && (!asked || asked !== messages.at(-1))) messages.push((asked = { role: side, parts: [] }));
    if (own.length === 0) asked?.parts.push(...toContent(field.value));
    for (const message of own) messages.push(message);
  }
  if (spoken.length === 0 && outputs.length > 0) {
    // A structured answer stays whole.
    const parts = shownFields(displayFields)
      .filter(isOutputPath)
      .flatMap((path) => toContent(readReplyValue(call, path)));
    messages.push({ role: 'assistant', parts });
  }
  // A system prompt may be logged after the messages, or only in the response.
  const system = messages.find(({ role }) => role === 'system');
  const ordered = system ? [system, ...messages.filter((message) => message !== system)] : messages;
  return joinToolResults([ordered]).flat();
}

/** Beside messages that await a reply, other data is the request's settings, and an expected answer was never sent. */
function selectPrompt(inputs: DisplayField[]): DisplayField[] {
  if (inputs.every(isFact)) return inputs;
  const awaitsReply = inputs.some((field) => ['user', 'tool'].includes(getFieldMessages(field).at(-1)?.role ?? ''));
  const isAside = ({ path, form }: DisplayField): boolean => form.kind === 'data' || isReferencePath(path);
  return inputs.filter((field) => !isFact(field) && !(awaitsReply && isAside(field)));
}

function isFact({ form }: DisplayField): boolean {
  return form.kind === 'fact';
}

function toContent(value: Json | undefined): Part[] {
  return Array.isArray(value) ? [{ kind: 'data', value, isContent: true }] : parseContent(value);
}
