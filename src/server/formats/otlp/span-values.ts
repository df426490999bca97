// This file finds a span's inputs and output.
import { valueAt } from '../../../domain/calls/paths.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../domain/json/json.ts';
import { parseConversation } from '../../../domain/messages/conversation.ts';
import type { Attributes } from './attributes.ts';
import { eventMessages, genAiMessages, isChoiceEvent, isMessageEvent, systemInstructions } from './genai-messages.ts';
import type { Entry } from './key-values.ts';
import { openInferenceMessages, unwrapEntries } from './openinference.ts';
import type { SpanEvent } from './span.ts';

/** These are the parts of a span that have not been mapped to the call yet. */
export interface UnmappedSpanParts {
  attributes: Attributes;
  events: Set<SpanEvent>;
}

// Weave's sources come first and in its order, so that queries written for Weave find the same keys.
const INPUT_SOURCES = [
  'ai.prompt',
  'gen_ai.prompt',
  'input.value',
  'mlflow.spanInputs',
  'traceloop.entity.input',
  'gcp.vertex.agent.tool_call_args',
  'gcp.vertex.agent.llm_request',
  'input',
  'inputs',
  'gen_ai.tool.call.arguments',
  'ai.toolCall.args',
  'gen_ai.retrieval.query.text',
  'reranker.query',
  'tool_arguments',
];
const OUTPUT_SOURCES = [
  'ai.response',
  'gen_ai.completion',
  'output.value',
  'mlflow.spanOutputs',
  'gen_ai.content.completion',
  'traceloop.entity.output',
  'gcp.vertex.agent.tool_response',
  'gcp.vertex.agent.llm_response',
  'output',
  'outputs',
  'gen_ai.tool.call.result',
  'ai.toolCall.result',
  'tool_response',
  'final_result',
];
/** A request holds its conversation under one of these keys, according to the provider's API. */
const CONVERSATION_KEYS = ['messages', 'input', 'contents'];
const GENERIC_SOURCE = /^(?:in|out)puts?$/;

export function takeInputs({ attributes, events }: UnmappedSpanParts): JsonObject {
  // If it stayed, this attribute would be read as part of the generic `input`.
  attributes.take('input.mime_type');
  const source = attributes.takeEntry(...INPUT_SOURCES);
  const messages = holdsConversation(source) || holdsOnlyTurn(source) ? [] : takeInputMessages({ attributes, events });
  return withSource(namedLists(messages, attributes.take('reranker.input_documents')), source);
}

export function takeOutput({ attributes, events }: UnmappedSpanParts): Json {
  attributes.take('output.mime_type');
  const source = attributes.takeEntry(...OUTPUT_SOURCES);
  const messages = holdsConversation(source) ? [] : takeOutputMessages({ attributes, events });
  const documents = attributes.take('retrieval.documents', 'gen_ai.retrieval.documents', 'reranker.output_documents');
  const added = namedLists(messages, documents);
  if (Object.keys(added).length > 0) return withSource(added, source);
  if (!source) return null;
  return GENERIC_SOURCE.test(source[0]) ? source[1] : withSource({}, source);
}

/** If the source already holds the conversation, the conventions' copy is not added, so that nobody reads it twice. */
function holdsConversation(source: Entry | undefined): boolean {
  const places = [source?.[1], ...CONVERSATION_KEYS.map((key) => valueAt(source?.[1], [key]))];
  return places.some((value) => value !== undefined && parseConversation(value) !== undefined);
}

/** The Responses API also takes one turn as plain text, beside its instructions. */
function holdsOnlyTurn(source: Entry | undefined): boolean {
  return typeof valueAt(source?.[1], ['input']) === 'string' && valueAt(source?.[1], ['model']) !== undefined;
}

function takeInputMessages({ attributes, events }: UnmappedSpanParts): JsonObject[] {
  const instructions = systemInstructions(attributes.take('gen_ai.system_instructions'));
  const messages =
    unlessEmpty(genAiMessages(attributes.take('gen_ai.input.messages'), 'unknown')) ??
    unlessEmpty(openInferenceMessages(attributes.take('llm.input_messages'), 'unknown')) ??
    takeEvents(events, isMessageEvent).flatMap(eventMessages);
  return [...instructions, ...messages];
}

function takeOutputMessages({ attributes, events }: UnmappedSpanParts): JsonObject[] {
  return (
    unlessEmpty(genAiMessages(attributes.take('gen_ai.output.messages'), 'assistant')) ??
    unlessEmpty(openInferenceMessages(attributes.take('llm.output_messages'), 'assistant')) ??
    takeEvents(events, isChoiceEvent).flatMap(eventMessages)
  );
}

export function takeEvents(events: Set<SpanEvent>, wanted: (event: SpanEvent) => boolean): SpanEvent[] {
  const taken = [...events].filter(wanted);
  for (const event of taken) events.delete(event);
  return taken;
}

function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

function namedLists(messages: JsonObject[], documents: Json | undefined): JsonObject {
  return {
    ...(messages.length > 0 && { messages }),
    ...(documents !== undefined && { documents: unwrapEntries(documents, 'document') }),
  };
}

/**
 * The source's name is kept as one dotted key. Only a generic source is unwrapped, and only if that overwrites nothing.
 */
function withSource(added: JsonObject, source: Entry | undefined): JsonObject {
  if (!source) return added;
  const [name, value] = source;
  const unwraps =
    GENERIC_SOURCE.test(name) && isJsonObject(value) && Object.keys(added).every((key) => !(key in value));
  return { ...added, ...(unwraps ? value : { [name]: value }) };
}
