// Reads the trajectories in which one step holds an agent's words, its tool calls and what they returned.
import type { JsonObject } from '../../json/json.ts';
import type { Message, Part } from '../message.ts';
import {
  asList,
  asObject,
  asString,
  type ContentReader,
  type MessageShape,
  textParts,
  unreadKeyParts,
} from '../shape.ts';
import { readToolCall } from './openai-chat.ts';

const ATIF_KEYS = [
  'step_id',
  'source',
  'message',
  'reasoning_content',
  'tool_calls',
  'observation',
  'timestamp',
  'model_name',
  'metrics',
];
/** SWE-agent's `response` repeats the thought and the action. */
const REACT_KEYS = ['thought', 'action', 'action_input', 'observation', 'response', 'state', 'execution_time'];

/** Reads a step of the Agent Trajectory Interchange Format (ATIF). */
function readAtifStep(step: JsonObject, parseContent: ContentReader): Message | undefined {
  const { source, message, reasoning_content, tool_calls, observation } = step;
  if (!('step_id' in step) || typeof source !== 'string' || !(message !== undefined || tool_calls)) return undefined;
  const results = asList(asObject(observation).results).map((result): Part => {
    const { source_call_id, content = result } = asObject(result);
    return { kind: 'tool', id: asString(source_call_id), result: content };
  });
  const said = [...(textParts('reasoning', reasoning_content) ?? []), ...parseContent(message)];
  const role = source === 'agent' ? 'assistant' : source;
  return {
    role,
    parts: [...said, ...unreadKeyParts(step, ATIF_KEYS), ...asList(tool_calls).map(readToolCall), ...results],
  };
}

/** Reads a thought, an action and an observation, as SWE-agent and other ReAct agents log them. */
function readReActStep(step: JsonObject, parseContent: ContentReader): Message | undefined {
  const { thought, action, action_input, observation } = step;
  if ('role' in step || typeof thought !== 'string' || typeof action !== 'string' || observation === undefined)
    return undefined;
  const [name, input] = action_input === undefined ? ['action', action] : [action, action_input];
  return {
    role: 'assistant',
    parts: [
      ...parseContent(thought),
      ...unreadKeyParts(step, REACT_KEYS),
      { kind: 'tool', name, input, result: observation },
    ],
  };
}

export const agentSteps: MessageShape = {
  message: (step, parseContent) => readAtifStep(step, parseContent) ?? readReActStep(step, parseContent),
};
