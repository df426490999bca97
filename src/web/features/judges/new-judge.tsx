import type { ReactElement } from 'react';
import { type Queue, type QueueScorer, toQueueKey } from '../../../domain/queues/queue.ts';
import { useJudgeDraft } from '../../api/generated/judges.ts';
import { pluralize } from '../../ui/format.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useUnusedObjectId } from '../../ui/use-unused-object-id.ts';
import { PromptEditor } from './prompt-editor.tsx';

interface NewJudgeProps {
  queue: Queue;
  scorer: QueueScorer;
  onSaved: (judgeId: string) => void;
}

export function NewJudge({ queue, scorer, onSaved }: NewJudgeProps): ReactElement {
  const draft = useJudgeDraft({ ...toQueueKey(queue), scorer_ref: scorer.ref }, { gcTime: 0, staleTime: Infinity });
  const findUnusedId = useUnusedObjectId();
  return (
    <Loaded query={draft}>
      {(drafted) => (
        <PromptEditor
          lead={`This draft is made from the guidelines, the question and ${pluralize(drafted.example_call_ids.length, 'labelled example')}. Saving it sends nothing anywhere.`}
          draftKey={`${queue.id} ${scorer.ref}`}
          initial={{ ...drafted, scorer_ref: scorer.ref }}
          isNew
          getObjectId={findUnusedId}
          onSaved={onSaved}
        />
      )}
    </Loaded>
  );
}
