// This file reads the Agent Trajectory Interchange Format.
import type { JsonObject } from '../../../domain/json/json.ts';
import {
  chatMessage,
  reasoningBlock,
  splitConversation,
  toBlocks,
  toolCall,
  toolResult,
} from '../records/chat-messages.ts';
import { defineRecordFormat, describeUnknown, type LoggedRecord, type Warn } from '../records/record-format.ts';
import { asObject, asObjectList, asOptionalText, omitColumns, usageSummary } from '../traces/trace-format.ts';
import { findTimeSpan } from './line-transcript.ts';

export const atifTrajectories = defineRecordFormat({
  source: 'atif',
  recognises: (row) => /^ATIF/i.test(asOptionalText(row.schema_version) ?? '') && Array.isArray(row.steps),
  read: readTrajectory,
});

/** Each subagent's trajectory becomes a call of its own. */
function readTrajectory(trajectory: JsonObject, warn: Warn): LoggedRecord[] {
  const steps = asObjectList(trajectory.steps);
  const [agent, totals] = [asObject(trajectory.agent), asObject(trajectory.final_metrics)];
  const record: LoggedRecord = {
    identity: trajectory.trajectory_id ?? trajectory.session_id,
    op_name: asOptionalText(agent.name),
    thread_id: trajectory.session_id,
    ...findTimeSpan(steps),
    ...splitConversation(steps.flatMap((step) => convertStep(step, warn))),
    summary: usageSummary(agent.model_name, {
      prompt_tokens: totals.total_prompt_tokens,
      completion_tokens: totals.total_completion_tokens,
    }),
    attributes: omitColumns(trajectory, ['steps', 'subagent_trajectories']),
  };
  return [record, ...asObjectList(trajectory.subagent_trajectories).flatMap((inner) => readTrajectory(inner, warn))];
}

function convertStep(step: JsonObject, warn: Warn): JsonObject[] {
  const { source, message, reasoning_content: reasoning } = step;
  if (!('message' in step || 'tool_calls' in step || 'observation' in step)) {
    warn(describeUnknown('step', step.type ?? source));
    return [chatMessage(asOptionalText(source) ?? 'system', [step])];
  }
  const calls = asObjectList(step.tool_calls);
  const said = chatMessage(
    source === 'agent' ? 'assistant' : (asOptionalText(source) ?? 'system'),
    reasoning ? [reasoningBlock(reasoning), ...toBlocks(message)] : message,
    calls.map((call) => toolCall(call.tool_call_id, call.function_name, call.arguments)),
  );
  // A result that names no call, such as a terminal's screen, follows the step's last call.
  const results = asObjectList(asObject(step.observation).results).map((result) =>
    toolResult(
      result.source_call_id ?? calls.at(-1)?.tool_call_id,
      result.content ?? omitColumns(result, ['source_call_id']),
    ),
  );
  return [said, ...results];
}
