// One line of a training file, in OpenAI's formats for supervised and for preference fine-tuning.
import type { Call } from '../calls/call.ts';
import { type Candidate, findCandidates } from '../calls/candidates.ts';
import { getCallField, isOutputPath } from '../calls/paths.ts';
import { isJsonObject, type JsonObject, sameJson } from '../json/json.ts';
import { tryParseJson } from '../json/json-text.ts';
import { parseContent } from '../messages/conversation.ts';
import type { Message, Part } from '../messages/message.ts';
import { countSharedMessages } from '../messages/shared-messages.ts';
import { textToCorrect } from '../questions/correction.ts';
import { readFieldConversation, readReplyValue } from '../reading/reply.ts';
import { callMessages } from './call-messages.ts';
import { offeredTools, toChat, splitIntoTurns, findChatFormatFault } from './chat-format.ts';
import type { LeftOut } from './left-out.ts';

/** Builds the conversation up to the reply that `field` holds, with `text` in place of that reply. */
export function chatExample(call: Call, fields: string[], field: string, answer: string): JsonObject | LeftOut {
  const text = unwrapAnswer(call, field, answer);
  if (text.trim() === '') return 'empty_reply';
  const own = readSpokenMessages(call, field);
  const asked = readPrompt(isOutputPath(field) ? call : { ...call, output: null }, fields);
  const talk = isOutputPath(field) && own.length > 0 ? appendOutputTurns(asked, own, call, fields) : asked;
  const last = talk.findLastIndex(({ role }) => role === 'assistant');
  const replaces = own.length > 0 && last >= 0 && (!isOutputPath(field) || talk !== asked);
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

/** A stored correction may be the JSON of the whole output, wrapper and all. Only its words are trained on. */
function unwrapAnswer(call: Call, field: string, answer: string): string {
  const [logged, output] = [getCallField(call, field), tryParseJson(answer)];
  if (field !== 'output' || !isJsonObject(logged) || !isJsonObject(output)) return answer;
  const isWrapped = readReplyValue(call, field) !== logged || readFieldConversation(call, field).length > 0;
  const hasSameKeys = sameJson(Object.keys(output), Object.keys(logged));
  return isWrapped && hasSameKeys ? (textToCorrect({ ...call, output }, field) ?? '') : answer;
}

/** Returns the prompt followed by the output's turns, or `asked` itself if the output adds no reply. */
function appendOutputTurns(asked: Message[], own: Message[], call: Call, fields: string[]): Message[] {
  if (opensWithQuestion(own)) return joinPrompt(asked, own);
  const whole = withoutExtraKeys(callMessages(call, fields));
  return whole.slice(asked.length).some(({ role }) => role === 'assistant') ? whole : asked;
}

/** `letters` names the better candidate and then the worse. */
export function preferenceExample(call: Call, fields: string[], letters: [string, string]): JsonObject | LeftOut {
  const candidates = findCandidates(call, fields);
  const [first, second] = candidates.filter(({ label }) => letters.includes(label));
  if (!first || !second) return 'no_candidates';
  const [a, b] = [readCandidateMessages(call, first), readCandidateMessages(call, second)];
  const common = Math.max(0, Math.min(countSharedMessages([a, b]), a.length - 1, b.length - 1));
  const replies = [a, b].map((talk) => talk.slice(common));
  const isOneReply = (rest: Message[]): boolean =>
    rest.flatMap(splitIntoTurns).length <= 1 && rest[0]?.role === 'assistant';
  if (!replies.every(isOneReply)) return 'several_turns';

  // Beside candidates in the inputs, an output is a verdict on them.
  const asked = readPrompt(call, fields);
  const prompt = joinPrompt(asked, a.slice(0, common));
  if (!hasPrompt(prompt)) return 'no_prompt';
  const unfit = replies.map((reply) => findChatFormatFault([...prompt, ...reply], { images: false })).find(Boolean);
  if (unfit) return unfit;

  const [better = [], worse = []] = (first.label === letters[0] ? replies : replies.toReversed()).map((reply) => {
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

function readSpokenMessages(call: Call, path: string): Message[] {
  const messages = readFieldConversation(call, path);
  return withoutExtraKeys(messages.map((message) => ({ ...message, role: message.role || 'assistant' })));
}

function readCandidateMessages(call: Call, { path }: Candidate): Message[] {
  const messages = readSpokenMessages(call, path);
  return messages.length > 0 ? messages : [{ role: 'assistant', parts: parseContent(readReplyValue(call, path)) }];
}

function readPrompt(call: Call, fields: string[]): Message[] {
  return withoutExtraKeys(callMessages(call, fields, { withOutput: false }));
}

/** Readers keep a logged message's other keys, such as its citations or metadata, which the model never saw or said. */
function withoutExtraKeys(messages: Message[]): Message[] {
  return messages.flatMap((message) => {
    const parts = message.parts.filter((part) => part.kind !== 'data' || part.isContent);
    if (parts.length > 0) return [{ ...message, parts }];
    // A tool's message is left with only such keys once its result has joined the call.
    return message.role === 'tool' ? [] : [message];
  });
}
