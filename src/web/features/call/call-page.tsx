import { Box, Button, Stack } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useCall } from '../../api/generated/calls.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { TracePane } from '../../ui/trace/trace-pane.tsx';
import { CallPane } from './call-pane.tsx';
import { FeedbackPane } from './feedback-pane.tsx';

const POLL_MS = 2000;

/** One call, between its trace and its feedback. */
export function CallPage(): ReactElement {
  const projectId = useProjectId();
  const { callId = '' } = useParams();
  const navigate = useNavigate();
  const [waits, setWaits] = useState(false);
  // The last call stays while the next loads, so that the tree keeps its folds and the focus.
  const read = useCall(
    { project_id: projectId, id: callId, include_trace_conversation: true },
    { keepPrevious: true, refetchInterval: waits && POLL_MS },
  );
  // An SDK prints a call's link before it has sent the call.
  const unfinished = read.data !== undefined && !read.data.call?.ended_at;
  if (waits !== unfinished) setWaits(unfinished);
  return (
    <Loaded query={read}>
      {({ call }) =>
        call ? (
          <Box sx={{ flex: 1, position: 'relative' }}>
            <Stack direction={{ md: 'row' }} sx={{ position: { md: 'absolute' }, inset: 0 }}>
              <TracePane
                key={call.trace_id}
                call={call}
                besideFrom="md"
                action={<KeyHint name="T" />}
                selectedId={callId}
                onSelect={(id) => void navigate(projectPath(projectId, 'calls', id))}
              />
              <CallPane call={call} />
              <FeedbackPane key={callId} callId={callId} call={call.id === callId ? call : undefined} />
            </Stack>
          </Box>
        ) : (
          <EmptyState
            title="This call is not here"
            actions={
              <Button component={Link} to={projectPath(projectId, 'calls')}>
                Go to the calls
              </Button>
            }
          >
            It was deleted, or has not been sent yet: an SDK may hold a call back until it ends. It appears here as soon
            as it arrives.
          </EmptyState>
        )
      }
    </Loaded>
  );
}
