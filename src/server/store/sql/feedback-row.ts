import sql from 'sql-template-tag';
import { agentFields, type Feedback, NOTE_TYPE } from '../../../domain/feedback/feedback.ts';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { parseCallId } from '../../../domain/refs.ts';
import { toMicrosecondTime } from '../../../domain/time.ts';
import { parseObject } from './call-row.ts';

type AgentField = keyof typeof agentFields.shape;

export type FeedbackRecord = Omit<Feedback, 'payload' | AgentField> & { payload: string; agent_fields: string };

const AGENT_FIELDS = agentFields.keyof().options;

export const FEEDBACK_COLUMNS = sql`id, project_id, weave_ref, feedback_type, payload, creator, wb_user_id, created_at,
  annotation_ref, runnable_ref, call_ref, trigger_ref, queue_id, agent_fields`;

/** Holds for the kinds of feedback that a submission writes, and that its revision replaces. */
export const IS_ANSWER_OR_NOTE = sql`(annotation_ref IS NOT NULL OR feedback_type = ${NOTE_TYPE})`;

/** Returns the id of the call that the row is about, if that call is in the row's project. */
export function getFeedbackCallId(row: Feedback): string | null {
  return parseCallId(row.project_id, row.weave_ref) ?? null;
}

export function toFeedbackRecord(row: Feedback): FeedbackRecord {
  const given = AGENT_FIELDS.flatMap((name) => (row[name] == null ? [] : [[name, row[name]]]));
  return {
    ...row,
    // Times are stored with six decimals, because queries compare them as text of that width.
    created_at: toMicrosecondTime(row.created_at) ?? row.created_at,
    payload: stringifyJson(row.payload),
    agent_fields: stringifyJson(Object.fromEntries(given)),
  };
}

export function parseFeedbackRecord({ payload, agent_fields: agent, ...columns }: FeedbackRecord): Feedback {
  return { ...columns, payload: parseObject(payload), ...(agent !== '{}' && parseObject(agent)) };
}
