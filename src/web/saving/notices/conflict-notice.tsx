import { Box, Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { color, hairline } from '../../ui/colors.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { formatClockTime } from '../../ui/format.ts';
import { savingActions } from '../actions.ts';
import type { Entry } from '../entry.ts';
import { Notice } from './notice.tsx';
import { summariseEntry, WorkSummary } from './work-summary.tsx';

function Side({ title, button, children }: { title: string; button: ReactNode; children: ReactNode }): ReactElement {
  return (
    <Stack
      role="group"
      aria-label={title}
      sx={{
        flex: '1 1 260px',
        minWidth: 0,
        gap: 0.5,
        p: '6px 8px 8px 12px',
        bgcolor: color.surface,
        border: hairline,
        borderRadius: 1,
      }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1 }}>
        <Typography variant="caption" sx={{ flex: 1, fontWeight: 600, color: color.text }}>
          {title}
        </Typography>
        {button}
      </Stack>
      <Box tabIndex={0} sx={{ maxHeight: '18vh', overflowY: 'auto' }}>
        {children}
      </Box>
    </Stack>
  );
}

interface ConflictNoticeProps {
  entry: Entry;
  /** How many conflicts there are, this one included. */
  count: number;
}

/** Shows this browser's work beside the server's, and asks which to keep. The page below stays usable. */
export function ConflictNotice({ entry, count }: ConflictNoticeProps): ReactElement | null {
  if (entry.status.state !== 'conflict') return null;
  const { other } = entry.status;
  return (
    <Notice severity="error">
      <strong>
        <bdi>{entry.title}</bdi> {entry.kind === 'ruling' ? 'was also ruled on' : 'was also answered'} somewhere else.
      </strong>{' '}
      Choose which to keep.{count > 1 && ` This is the first of ${count}.`}
      <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1, mt: 0.75, mb: 0.5, maxWidth: 1100 }}>
        <Side
          title="In this browser"
          button={
            <KeyButton does={savingActions.keepOwn} size="small">
              Keep this one
            </KeyButton>
          }
        >
          <WorkSummary entry={entry} summary={summariseEntry(entry)} />
        </Side>
        <Side
          title={`Saved${other.author ? ` by ${other.author}` : ''} at ${formatClockTime(other.saved_at)}`}
          button={
            <KeyButton does={savingActions.keepSaved} size="small">
              Keep the saved one
            </KeyButton>
          }
        >
          <WorkSummary entry={entry} summary={other} />
        </Side>
      </Stack>
    </Notice>
  );
}
