// This file reads the samples of an Inspect log. A sample's row has the log's `eval` beside its own fields.
import { isJsonObject, type Json, type JsonObject, mapLeaves, sameJson } from '../../../domain/json/json.ts';
import { imageBlock } from '../otlp/chat-shape.ts';
import {
  chatMessage,
  reasoningBlock,
  splitConversation,
  textBlock,
  toBlocks,
  toolCall,
  toolResult,
} from '../records/chat-messages.ts';
import { defineRecordFormat, describeUnknown, type LoggedRecord, type Warn } from '../records/record-format.ts';
import { asObject, asObjectList, asOptionalText, type FileScores, omitColumns } from '../traces/trace-format.ts';

/** Events and timelines repeat the messages and the scores. */
const LEFT_OUT = ['events', 'events_data', 'timelines', 'transcript', 'attachments'];
const MAPPED = ['input', 'messages', 'output', 'scores', 'score', 'error', 'eval', 'model_usage'];
const ATTACHMENT = /^(?:attachment|tc):\/\/(\w+)$/;

export const inspectSamples = defineRecordFormat({
  source: 'inspect',
  recognises: (row) =>
    ['id', 'epoch', 'input', 'target'].every((name) => name in row) &&
    (Array.isArray(row.messages) || isJsonObject(row.eval)),
  read: readSample,
});

function readSample(row: JsonObject, warn: Warn): LoggedRecord {
  const sample = resolveAttachments(row);
  const { task, task_id, model, created } = asObject(sample.eval);
  const { traceback, message } = asObject(sample.error);
  const { choices, completion, ...generation } = asObject(sample.output);
  const [choice, ...otherChoices] = asObjectList(choices);
  const given = Array.isArray(sample.input) ? asObjectList(sample.input) : [chatMessage('user', sample.input)];
  const logged = asObjectList(sample.messages);
  const messages = (logged.length > 0 ? logged : given).map((entry) => convertMessage(entry, warn));
  // A solver may set the output without adding it to the messages.
  const reply = choice ? convertMessage(asObject(choice.message), warn) : chatMessage('assistant', completion);
  const isLogged = messages.some(
    ({ role, content }) => role === 'assistant' && sameJson(toBlocks(content), toBlocks(reply.content)),
  );
  if (!isLogged && toBlocks(reply.content).length > 0) messages.push(reply);
  return {
    identity: sample.uuid ?? [task_id ?? null, model ?? null, sample.id ?? null, sample.epoch ?? null],
    op_name: asOptionalText(task),
    started_at: sample.started_at ?? created,
    ended_at: sample.completed_at,
    ...splitConversation(messages),
    exception: asOptionalText(message ?? traceback ?? sample.error) ?? asOptionalText(generation.error),
    summary: isJsonObject(sample.model_usage) ? { usage: sample.model_usage } : {},
    attributes: {
      ...omitColumns(sample, MAPPED),
      model: model ?? generation.model ?? null,
      stop_reason: choice?.stop_reason ?? null,
      ...(otherChoices.length > 0 && { other_choices: otherChoices }),
      ...(traceback !== undefined && { traceback }),
    },
    scores: readScores(sample),
  };
}

/** Inspect stores long texts and images once, and refers to them by their hashes. */
function resolveAttachments(row: JsonObject): JsonObject {
  const attachments = asObject(row.attachments ?? asObject(row.transcript).content);
  const resolve = (leaf: Json): Json => {
    const hash = typeof leaf === 'string' ? ATTACHMENT.exec(leaf)?.[1] : undefined;
    return hash !== undefined && Object.hasOwn(attachments, hash) ? (attachments[hash] ?? leaf) : leaf;
  };
  return asObject(mapLeaves(omitColumns(row, LEFT_OUT), resolve));
}

function readScores({ scores, score }: JsonObject): FileScores {
  const named = Object.entries(isJsonObject(score) ? { score } : asObject(scores));
  return named.map(([name, given]) => {
    const { value = null, explanation, ...details } = isJsonObject(given) ? given : asObject({ value: given });
    return { name, value, reason: explanation, details };
  });
}

function convertMessage(message: JsonObject, warn: Warn): JsonObject {
  const { role = 'assistant', content, reasoning, error } = message;
  const said = Array.isArray(content) ? content.map((block) => convertBlock(block, warn)) : content;
  if (role === 'tool') {
    const failure = asOptionalText(asObject(error).message ?? error);
    const result =
      failure !== undefined && toBlocks(said).length > 0 ? [...toBlocks(said), textBlock(failure)] : failure;
    return toolResult(message.tool_call_id, result ?? said, failure !== undefined);
  }
  const calls = asObjectList(message.tool_calls).map((call) => toolCall(call.id, call.function, call.arguments));
  return chatMessage(role, reasoning ? [reasoningBlock(reasoning), ...toBlocks(said)] : said, calls);
}

function convertBlock(block: Json, warn: Warn): Json {
  if (!isJsonObject(block)) return block;
  switch (block.type) {
    case 'text':
      return { ...textBlock(block.text), ...(block.citations && { citations: block.citations }) };
    case 'reasoning':
      // Redacted reasoning is an encrypted text.
      return reasoningBlock(block.redacted === true ? block.summary : block.reasoning);
    case 'image':
      return imageBlock(block.image ?? '');
    case 'audio':
    case 'video':
    case 'document':
      return block[block.type] ?? block;
    case 'tool_use': {
      const { id = null, name = null, arguments: input = null, result = null, error = null } = block;
      return { type: 'mcp_call', id, name, arguments: input, output: error ?? result };
    }
    default:
      warn(describeUnknown('block', block.type));
      return block;
  }
}
