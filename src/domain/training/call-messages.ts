import type { Call } from '../calls/call.ts';
import { candidatesOf } from '../calls/candidates.ts';
import { fieldOf, isOutput, shownFields } from '../calls/paths.ts';
import { partsOf } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { withResultsJoined } from '../messages/tool-results.ts';
import { type Field, fieldsOf } from '../reading/fields.ts';
import { isAside } from '../reading/form.ts';
import { newMessages } from '../reading/sections.ts';

/**
 * A call's shown fields as one conversation. Logged messages stay as they are. Other inputs are the parts of a user's
 * message, and another output is the assistant's. Left out are attributes, tool definitions, settings beside a prompt,
 * and the fields of `candidatesOf`: for a call that has those, this is the prompt that they answer. Refs stay refs.
 */
export function callMessages(call: Call, displayFields: string[]): Message[] {
  const rivals = candidatesOf(call, displayFields).map(({ path }) => path);
  const fields = fieldsOf(call, displayFields, rivals).filter(
    ({ path, value = null, form }) =>
      value !== null && form.kind !== 'tools' && !isAside(path) && !rivals.includes(path),
  );
  const inputs = fields.filter(({ path }) => !isOutput(path));
  const prompt = inputs.every(isFact) ? inputs : inputs.filter((field) => !isFact(field));
  const outputs = rivals.some(isOutput) ? [] : fields.filter(({ path }) => isOutput(path));
  const spoken = outputs.filter(({ form }) => form.kind === 'messages');
  const said = [...prompt, ...spoken];
  const logged = newMessages(said);
  const messages: Message[] = [];
  let asked: Message | undefined;
  for (const [at, field] of said.entries()) {
    const side = isOutput(field.path) ? 'assistant' : 'user';
    const own = (logged[at] ?? []).map((message) => ({ ...message, role: message.role || side }));
    if (own.length === 0 && (!asked || asked !== messages.at(-1))) messages.push((asked = { role: side, parts: [] }));
    if (own.length === 0) asked?.parts.push(...contentOf(field.value));
    for (const message of own) messages.push(message);
  }
  if (spoken.length === 0 && outputs.length > 0) {
    // A structured answer stays whole.
    const parts = shownFields(displayFields)
      .filter(isOutput)
      .flatMap((path) => contentOf(fieldOf(call, path)));
    messages.push({ role: 'assistant', parts });
  }
  // A system prompt may be logged after the messages, or only in the response.
  const system = messages.find(({ role }) => role === 'system');
  const ordered = system ? [system, ...messages.filter((message) => message !== system)] : messages;
  return withResultsJoined([ordered]).flat();
}

function isFact({ form }: Field): boolean {
  return form.kind === 'fact';
}

function contentOf(value: Field['value']): Part[] {
  return Array.isArray(value) ? [{ kind: 'data', value }] : partsOf(value);
}
