import type { Call } from '../calls/call.ts';
import { findCandidates } from '../calls/candidates.ts';
import { getCallField, isOutputPath, shownFields } from '../calls/paths.ts';
import { parseContent } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { joinToolResults } from '../messages/tool-results.ts';
import { type DisplayField, readDisplayFields } from '../reading/fields.ts';
import { isMetadataPath } from '../reading/field-format.ts';
import { unrepeatedMessages } from '../reading/sections.ts';

/**
 * A call's shown fields as one conversation. Logged messages stay as they are. Other inputs are the parts of a user's
 * message, and another output is the assistant's. Left out are attributes, tool definitions, settings beside a prompt,
 * and the fields of `findCandidates`: for a call that has those, this is the prompt that they answer. Refs stay refs.
 */
export function callMessages(call: Call, displayFields: string[]): Message[] {
  const candidateColumns = findCandidates(call, displayFields).map(({ path }) => path);
  const fields = readDisplayFields(call, displayFields, candidateColumns).filter(
    ({ path, value = null, form }) =>
      value !== null && form.kind !== 'tools' && !isMetadataPath(path) && !candidateColumns.includes(path),
  );
  const inputs = fields.filter(({ path }) => !isOutputPath(path));
  const prompt = inputs.every(isFact) ? inputs : inputs.filter((field) => !isFact(field));
  const outputs = candidateColumns.some(isOutputPath) ? [] : fields.filter(({ path }) => isOutputPath(path));
  const spoken = outputs.filter(({ form }) => form.kind === 'messages');
  const said = [...prompt, ...spoken];
  const logged = unrepeatedMessages(said);
  const messages: Message[] = [];
  let asked: Message | undefined;
  for (const [at, field] of said.entries()) {
    const side = isOutputPath(field.path) ? 'assistant' : 'user';
    const own = (logged[at] ?? []).map((message) => ({ ...message, role: message.role || side }));
    if (own.length === 0 && (!asked || asked !== messages.at(-1))) messages.push((asked = { role: side, parts: [] }));
    if (own.length === 0) asked?.parts.push(...contentOf(field.value));
    for (const message of own) messages.push(message);
  }
  if (spoken.length === 0 && outputs.length > 0) {
    // A structured answer stays whole.
    const parts = shownFields(displayFields)
      .filter(isOutputPath)
      .flatMap((path) => contentOf(getCallField(call, path)));
    messages.push({ role: 'assistant', parts });
  }
  // A system prompt may be logged after the messages, or only in the response.
  const system = messages.find(({ role }) => role === 'system');
  const ordered = system ? [system, ...messages.filter((message) => message !== system)] : messages;
  return joinToolResults([ordered]).flat();
}

function isFact({ form }: DisplayField): boolean {
  return form.kind === 'fact';
}

function contentOf(value: DisplayField['value']): Part[] {
  return Array.isArray(value) ? [{ kind: 'data', value }] : parseContent(value);
}
