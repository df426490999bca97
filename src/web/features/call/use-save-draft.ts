import { useRef } from 'react';
import { annotationSpec } from '../../../domain/base-objects/annotation-spec.ts';
import type { Call } from '../../../domain/calls/call.ts';
import { callName } from '../../../domain/calls/summary.ts';
import { ANSWER_PREFIX, type Feedback, type NewFeedback, NOTE_TYPE } from '../../../domain/feedback/feedback.ts';
import { MAX_NOTE_LENGTH } from '../../../domain/feedback/feedback-fault.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { callRef } from '../../../domain/refs.ts';
import { isWaiting } from '../../saving/entry.ts';
import { callAnswersEntry } from '../../saving/new-entries.ts';
import { useOutbox } from '../../saving/use-outbox.ts';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import type { Draft } from './draft.ts';

/** The note is asked as the last question, so that the form's keys reach it. */
export const NOTE: QueueScorer = {
  ref: NOTE_TYPE,
  object_id: 'Note',
  required: false,
  spec: annotationSpec.parse({ field_schema: { type: 'string', maxLength: MAX_NOTE_LENGTH } }),
};

/**
 * Puts a draft's answers to these scorers into the outbox, and resolves to whether the outbox has stored them. `shown` is
 * the call's feedback as the page has it.
 */
export function useSaveDraft(
  call: Call,
  shown: Feedback[],
): (scorers: QueueScorer[], draft: Draft) => Promise<boolean> {
  const project_id = useProjectId();
  const outbox = useOutbox();
  const toast = useToast();
  // A confirmed row leaves the outbox a moment before the call's feedback has been read again, and counts as seen meanwhile.
  const given = useRef<NewFeedback[]>([]);
  return (scorers, draft) => {
    const batch = scorers.flatMap(({ ref, object_id }): NewFeedback[] => {
      const entry = draft[ref];
      if (!entry) return [];
      const row = { project_id, id: entry.id, weave_ref: callRef(project_id, call.id) };
      return ref === NOTE.ref
        ? [{ ...row, feedback_type: NOTE_TYPE, payload: { note: entry.value } }]
        : [{ ...row, feedback_type: ANSWER_PREFIX + object_id, annotation_ref: ref, payload: { value: entry.value } }];
    });
    const unique_types = scorers
      .filter(({ ref, spec }) => ref in draft && spec?.unique_among_creators)
      .map(({ object_id }) => ANSWER_PREFIX + object_id);
    const title = `Your feedback on a call of ${callName(call)}`;
    const entry = callAnswersEntry(
      { project_id, call_id: call.id, batch, unique_types },
      [...shown, ...given.current],
      title,
    );
    given.current.push(...batch);
    const isStored = outbox.add(entry);
    // Any other outcome has a notice of its own.
    const stopWatching = outbox.subscribe(() => {
      const unsaved = outbox.state.entries.find(({ id }) => id === entry.id);
      if (!unsaved) toast({ message: 'Saved' });
      if (!unsaved || !isWaiting(unsaved)) stopWatching();
    });
    return isStored;
  };
}
