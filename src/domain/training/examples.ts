// One line of a training file, in OpenAI's formats for supervised and for preference fine-tuning.
import type { Call } from '../calls/call.ts';
import { type Candidate, findCandidates } from '../calls/candidates.ts';
import { getCallField, isOutputPath } from '../calls/paths.ts';
import { isJsonObject, type JsonObject, sameJson } from '../json/json.ts';
import { stringifyJson } from '../json/json-text.ts';
import { parseContent } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { countSharedMessages } from '../messages/shared-messages.ts';
import { joinToolResults } from '../messages/tool-results.ts';
import { readDisplayFields } from '../reading/fields.ts';
import { detectFieldFormat } from '../reading/field-format.ts';
import { getFieldMessages } from '../reading/sections.ts';
import { callMessages } from './call-messages.ts';
import { offeredTools, toChat, splitIntoTurns, findChatFormatFault } from './chat-format.ts';
import type { LeftOut } from './left-out.ts';

/** Builds the conversation up to the reply that `field` holds, with `text` in place of that reply. */
export function chatExample(call: Call, fields: string[], field: string, text: string): JsonObject | LeftOut {
  if (text.trim() === '') return 'empty_reply';
  const asked = readShownMessages({ ...call, output: null }, fields);
  const talk = isOutputPath(field) ? appendOutputTurns(asked, call, fields, field) : asked;
  const last = talk.findLastIndex(({ role }) => role === 'assistant');
  const replaces = holdsMessages(call, field) && last >= 0 && (!isOutputPath(field) || talk !== asked);
  if (!replaces && !isOutputPath(field)) return 'no_reply';

  const tools = (replaces ? (talk[last]?.parts ?? []) : []).filter((part) => part.kind === 'tool');
  const answered = tools.filter(({ result }) => result !== undefined);
  const reply: Part[] = [...answered, { kind: 'text', text }, ...tools.filter(({ result }) => result === undefined)];
  const messages = [...(replaces ? talk.slice(0, last) : asked), { role: 'assistant', parts: reply }];
  if (!hasPrompt(messages)) return 'no_prompt';
  return (
    findChatFormatFault(messages, { images: true }) ?? {
      // Nobody has checked the assistant's earlier turns, so they are not trained on.
      messages: toChat(messages).map((one, at, all) =>
        one.role === 'assistant' && at < all.length - 1 ? { ...one, weight: 0 } : one,
      ),
      ...offeredTools(call),
    }
  );
}

function holdsMessages(call: Call, field: string): boolean {
  return detectFieldFormat(field, getCallField(call, field)).kind === 'messages';
}

/** Returns the prompt followed by the output's turns, or `asked` itself if the output adds no reply. */
function appendOutputTurns(asked: Message[], call: Call, fields: string[], field: string): Message[] {
  if (!holdsMessages(call, field)) return asked;
  const own = readCandidateMessages({ path: field, value: getCallField(call, field) ?? null });
  if (opensWithQuestion(own)) return joinPrompt(asked, own);
  const whole = readShownMessages(call, fields);
  return whole.slice(asked.length).some(({ role }) => role === 'assistant') ? whole : asked;
}

export function preferenceExample(call: Call, fields: string[], preferred: 'a' | 'b'): JsonObject | LeftOut {
  const [first, second] = findCandidates(call, fields);
  if (!first || !second) return 'no_candidates';
  const [a, b] = [readCandidateMessages(first), readCandidateMessages(second)];
  const common = Math.max(0, Math.min(countSharedMessages([a, b]), a.length - 1, b.length - 1));
  const replies = [a, b].map((talk) => talk.slice(common));
  const isOneReply = (rest: Message[]): boolean =>
    rest.flatMap(splitIntoTurns).length <= 1 && rest[0]?.role === 'assistant';
  if (!replies.every(isOneReply)) return 'several_turns';

  // Beside candidates in the inputs, an output is a verdict on them.
  const asked = readShownMessages(isOutputPath(first.path) ? call : { ...call, output: null }, fields);
  const prompt = joinPrompt(asked, a.slice(0, common));
  if (!hasPrompt(prompt)) return 'no_prompt';
  const unfit = replies.map((reply) => findChatFormatFault([...prompt, ...reply], { images: false })).find(Boolean);
  if (unfit) return unfit;

  const [better = [], worse = []] = (preferred === 'a' ? replies : replies.toReversed()).map((reply) => {
    const [said = { role: 'assistant', content: '' }] = toChat(reply);
    return [said];
  });
  if (sameJson(better, worse)) return 'same_candidates';
  return {
    input: { messages: toChat(prompt), ...offeredTools(call) },
    preferred_output: better,
    non_preferred_output: worse,
  };
}

function hasPrompt(messages: Message[]): boolean {
  // A call without inputs has an empty object there.
  const says = (part: Part): boolean => part.kind !== 'data' || !sameJson(part.value, {});
  return messages.some(({ role, parts }) => role === 'user' && parts.some(says));
}

function opensWithQuestion(messages: Message[]): boolean {
  return messages.find(({ role }) => role !== 'system')?.role === 'user';
}

/** An answer that is a whole conversation brings its own question, which the other fields only repeat or describe. */
function joinPrompt(asked: Message[], shared: Message[]): Message[] {
  const hasHistory = asked.some(({ role }) => role === 'assistant');
  const before = opensWithQuestion(shared) && !hasHistory ? asked.filter(({ role }) => role === 'system') : asked;
  return [...before, ...shared.slice(countSharedMessages([before, shared]))];
}

function readCandidateMessages({ path, value }: Pick<Candidate, 'path' | 'value'>): Message[] {
  const form = detectFieldFormat(path, value);
  if (form.kind !== 'messages') return [{ role: 'assistant', parts: parseContent(value) }];
  const messages = form.messages.map((message) => ({ ...message, role: message.role || 'assistant' }));
  return withoutExtraKeys(joinToolResults([messages]).flat(), () => true);
}

function readShownMessages(call: Call, fields: string[]): Message[] {
  const logged = readDisplayFields(call, fields).flatMap(getFieldMessages);
  const data = new Set(logged.flatMap(({ parts }) => parts.filter(isExtraKeys).map((part) => stringifyJson(part))));
  return withoutExtraKeys(callMessages(call, fields), (part) => data.has(stringifyJson(part)));
}

/** A message's extra keys differ from a block of content in that they have no `type`. */
function isExtraKeys(part: Part): boolean {
  return part.kind === 'data' && isJsonObject(part.value) && !('type' in part.value);
}

/** Readers keep a logged message's other keys, such as its citations or metadata, which the model never saw or said. */
function withoutExtraKeys(messages: Message[], wasLogged: (part: Part) => boolean): Message[] {
  return messages.map((message) => {
    const parts = message.parts.filter((part) => !(isExtraKeys(part) && wasLogged(part)));
    return parts.length > 0 ? { ...message, parts } : message;
  });
}
