// Weave's rules on which refs and payload each type of feedback carries.
import { parseObjectRef, parseRef, type Ref } from '../refs.ts';
import { ANSWER_PREFIX, JUDGE_PREFIX, type NewFeedback, NOTE_TYPE, RULING_TYPE } from './feedback.ts';

export const MAX_NOTE_LENGTH = 1024;
const MONITOR_TYPE = 'wandb.agent_monitor';
const AGENT_USER_TYPE = 'wandb.agent_user_feedback';

const JUDGE_REFS = { runnable_ref: ['op', 'object'], call_ref: ['call'], trigger_ref: ['object'] } as const;
const JUDGE_REF_NAMES = ['runnable_ref', 'call_ref', 'trigger_ref'] as const;

/** Says why this feedback cannot be stored. It makes only the checks that need neither its scorer nor its queue. */
export function findFeedbackFault(row: NewFeedback): string | undefined {
  const type = row.feedback_type;
  if (type === NOTE_TYPE) {
    const { note } = row.payload;
    if (typeof note !== 'string' || note === '' || Array.from(note).length > MAX_NOTE_LENGTH) {
      return `payload.note must be a string of 1 to ${MAX_NOTE_LENGTH} characters.`;
    }
  }
  if (type === RULING_TYPE && (!row.queue_id || !row.payload.scorer_ref || row.payload.value === undefined)) {
    return 'A ruling needs a queue_id, and a payload with the keys "scorer_ref" and "value".';
  }
  return annotationFault(row) ?? judgeFault(row) ?? refKindFault(row) ?? tagsFault(row);
}

function annotationFault(row: NewFeedback): string | undefined {
  if (!row.feedback_type.startsWith('wandb.annotation')) {
    return row.annotation_ref ? `Only feedback of a type ${ANSWER_PREFIX}NAME takes an annotation_ref.` : undefined;
  }
  const ref = parseObjectRef(row.annotation_ref ?? '');
  if (ref?.kind !== 'object' || ref.projectId !== row.project_id || ref.extra.length > 0) {
    return 'An annotation needs an annotation_ref to an object of the same project.';
  }
  if (row.feedback_type !== ANSWER_PREFIX + ref.objectId) {
    return `With this annotation_ref, feedback_type must be ${ANSWER_PREFIX}${ref.objectId}.`;
  }
  return row.payload.value === undefined ? 'The payload of an annotation needs the key "value".' : undefined;
}

function judgeFault(row: NewFeedback): string | undefined {
  if (row.feedback_type === MONITOR_TYPE) {
    const absent = JUDGE_REF_NAMES.find((name) => !row[name]);
    return absent && `Feedback of type ${MONITOR_TYPE} needs a ${absent}.`;
  }
  if (!row.feedback_type.startsWith('wandb.runnable')) {
    const given = JUDGE_REF_NAMES.find((name) => row[name]);
    return given && `Only feedback of a type ${JUDGE_PREFIX}NAME takes a ${given}.`;
  }
  const ref = parseObjectRef(row.runnable_ref ?? '');
  if (!ref) return "A judge's score needs a runnable_ref to an op or an object.";
  if (row.feedback_type !== JUDGE_PREFIX + ref.objectId) {
    return `With this runnable_ref, feedback_type must be ${JUDGE_PREFIX}${ref.objectId}.`;
  }
  if (ref.kind === 'op' && !row.call_ref) return 'A score by an op needs the call_ref of the call that gave it.';
  return row.payload.output === undefined ? 'The payload of a judge\'s score needs the key "output".' : undefined;
}

function refKindFault(row: NewFeedback): string | undefined {
  const wrong = JUDGE_REF_NAMES.find((name) => {
    const kinds: readonly (Ref['kind'] | undefined)[] = JUDGE_REFS[name];
    return row[name] && !kinds.includes(parseRef(row[name])?.kind);
  });
  return wrong && `${wrong} must be a ref of kind ${JUDGE_REFS[wrong].join(' or ')}.`;
}

function tagsFault(row: NewFeedback): string | undefined {
  const type = row.feedback_type;
  if (type === AGENT_USER_TYPE) return row.scorer_tags?.length ? undefined : `${type} needs scorer_tags.`;
  if (type === MONITOR_TYPE || type.startsWith(JUDGE_PREFIX)) return undefined;
  const [given] =
    Object.entries(row).find(([name, value]) => /^scorer_(tag|rating)/.test(name) && Object.keys(value ?? {}).length) ??
    [];
  return given && `Feedback of type ${type} takes no ${given}.`;
}
