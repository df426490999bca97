import { Button, Stack, Typography } from '@mui/material';
import { type ReactElement, Suspense, useRef, useState } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import type { Feedback } from '../../../domain/feedback/feedback.ts';
import { appliesToOp, findReplacedAnswers } from '../../../domain/feedback/outside-queues.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { hairline } from '../../ui/colors.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { asQueueScorer, type ScorerVersion } from '../../ui/scorers/use-scorers.ts';
import { useShownScorers } from '../../ui/questions/use-shown-scorers.ts';
import { removeOnceStored } from '../../ui/storage/stored-json.ts';
import { CallForm, type FocusRequest } from './call-form.tsx';
import { type Draft, writeCallDraft, readCallDraft } from './draft.ts';
import { NOTE, useSaveDraft } from './use-save-draft.ts';

interface CallAnnotationProps {
  call: Call;
  userId: string;
  versions: ScorerVersion[];
  rows: Feedback[];
  request: FocusRequest | undefined;
  onRequest: (request: FocusRequest | undefined) => void;
}

/** A scorer that was edited under an unsaved answer is asked in the version that was answered. */
function askedScorers({ call, userId, versions, rows }: CallAnnotationProps, draft: Draft): QueueScorer[] {
  return versions.flatMap((latest) => {
    if (!latest.is_latest) return [];
    const begun = versions.find(({ object_id, ref }) => object_id === latest.object_id && ref in draft);
    if (!begun && !appliesToOp(latest.val, call.op_name)) return [];
    const version = begun ?? latest;
    const scorer = asQueueScorer(version);
    const warning = findReplacedAnswers(scorer, rows, userId).length > 0 && 'Replaces your earlier answer.';
    const description = [version.val.description, warning].filter(Boolean).join('\n');
    return { ...scorer, required: false, spec: { ...version.val, description } };
  });
}

/** The heading of the feedback, and the form, which is open on request and while it holds anything unsaved. */
export function CallAnnotation(props: CallAnnotationProps): ReactElement {
  const { call, userId, request, onRequest } = props;
  const saveDraft = useSaveDraft(call, props.rows);
  const opener = useRef<HTMLButtonElement>(null);
  const draftKey = `heddle-call-draft:${userId}:${useProjectId()}:${call.id}`;
  const [draft, setDraft] = useState(() => readCallDraft(draftKey, props.rows));
  const [open, setOpen] = useState(Object.keys(draft).length > 0);
  const { scorers } = useShownScorers([...askedScorers(props, draft), NOTE], call, undefined);
  const change = (next: Draft): void => {
    setDraft(next);
    writeCallDraft(draftKey, next);
  };
  const close = (): void => {
    setDraft({});
    setOpen(false);
    onRequest(undefined);
    opener.current?.focus();
  };
  const save = (): void => {
    void removeOnceStored(draftKey, saveDraft(scorers, draft));
    close();
  };
  const discard = (): void => {
    writeCallDraft(draftKey, {});
    close();
  };
  return (
    <>
      <Stack direction="row" sx={{ alignItems: 'center', p: '12px 20px', borderBottom: hairline }}>
        <Typography variant="h3" component="h2" sx={{ flex: 1 }}>
          Feedback
        </Typography>
        <Button ref={opener} size="small" aria-keyshortcuts="A" onClick={() => onRequest({ focus: 'first' })}>
          Annotate <KeyHint name="A" />
        </Button>
      </Stack>
      {(open || request) && (
        <Suspense>
          <CallForm
            call={call}
            scorers={scorers}
            draft={draft}
            request={request}
            onChange={change}
            onSave={save}
            onDiscard={discard}
          />
        </Suspense>
      )}
    </>
  );
}
