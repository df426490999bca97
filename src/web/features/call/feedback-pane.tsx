import { Stack } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { useCallFeedback } from '../../api/generated/feedback.ts';
import { combineQueries } from '../../api/loadable.ts';
import { unsavedCallAnswers } from '../../saving/new-entries.ts';
import { useOutboxState } from '../../saving/use-outbox.ts';
import { color, hairline } from '../../ui/colors.ts';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useScorerVersions } from '../../ui/scorers/use-scorers.ts';
import { useUser } from '../../ui/session.ts';
import { CallAnnotation } from './call-annotation.tsx';
import type { FocusRequest } from './call-form.tsx';
import { FeedbackList } from './feedback-list.tsx';
import { asShownRows } from './unsaved-feedback.ts';

interface FeedbackPaneProps {
  callId: string;
  /** It is undefined while the call loads. */
  call: Call | undefined;
}

/** A call's feedback, and the form that adds more. Key it by the call. */
export function FeedbackPane({ callId, call }: FeedbackPaneProps): ReactElement {
  const projectId = useProjectId();
  const feedback = useCallFeedback({ project_id: projectId, call_id: callId });
  const scorers = useScorerVersions();
  const user = useUser();
  const stored = feedback.data?.feedback ?? [];
  const unsaved = asShownRows(unsavedCallAnswers(useOutboxState().entries, projectId, callId), stored, user);
  // This state is held here, so that a key pressed while the rest loads is not lost.
  const [request, setRequest] = useState<FocusRequest>();
  usePageKey('A', () => setRequest({ focus: 'first' }));
  usePageKey('C', () => setRequest({ focus: 'last' }));
  const all = combineQueries(
    [feedback, scorers],
    feedback.data &&
      scorers.data &&
      call && { call, rows: [...stored, ...unsaved], versions: scorers.data.instances, userId: user.id },
  );
  return (
    <Stack
      component="section"
      aria-label="Feedback"
      sx={{
        flex: 'none',
        width: { md: 300, lg: 360 },
        overflowY: { md: 'auto' },
        bgcolor: color.surface,
        borderLeft: { md: hairline },
        borderTop: { xs: hairline, md: 0 },
      }}
    >
      <Loaded query={all}>
        {(known) => (
          <>
            <CallAnnotation {...known} request={request} onRequest={setRequest} />
            <FeedbackList {...known} unsaved={unsaved} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}
