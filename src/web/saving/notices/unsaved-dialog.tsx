import { Box, Button, Dialog, DialogActions, DialogContent, DialogTitle, Stack, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useState } from 'react';
import { stringifyJson } from '../../../domain/json/json-text.ts';
import { hairline, monoFont } from '../../ui/colors.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { type Entry, isUnsaved } from '../entry.ts';
import type { OutboxState } from '../outbox.ts';
import { useOutbox, useOutboxState } from '../use-outbox.ts';
import { summariseEntry, WorkSummary } from './work-summary.tsx';

function explain({ status }: Entry, { delayReason }: OutboxState): string {
  if (status.state === 'refused') return `Refused. ${status.reason}`;
  return status.state === 'conflict'
    ? 'It differs from work that was saved elsewhere.'
    : `Waiting. ${delayReason ?? ''}`;
}

function download({ entries, unreadable }: OutboxState): void {
  const work = entries.filter(isUnsaved).map(({ kind, title, status, request }) => ({ kind, title, status, request }));
  const text = stringifyJson({ work, unreadable: unreadable.map((row) => row.text) }, 2);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.download = 'heddle-unsaved-work.json';
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface RowProps {
  title: string;
  reason: string;
  onDiscard: (() => void) | undefined;
  children: ReactNode;
}

function Row({ title, reason, onDiscard, children }: RowProps): ReactElement {
  return (
    <Stack component="li" sx={{ gap: 0.75, py: 1.5, borderTop: hairline, overflowWrap: 'anywhere' }}>
      <Stack direction="row" sx={{ alignItems: 'start', gap: 1 }}>
        <Box sx={{ flex: 1, minWidth: 0 }}>
          <Typography variant="h3" dir="auto">
            {title}
          </Typography>
          <Typography variant="caption" color="textSecondary">
            {reason}
          </Typography>
        </Box>
        {onDiscard && (
          <Button size="small" onClick={onDiscard}>
            Discard
          </Button>
        )}
      </Stack>
      {children}
    </Stack>
  );
}

/** Lists all the work that the server has not confirmed. It works while the server is down. */
export function UnsavedDialog({ onRetry, onClose }: { onRetry: () => void; onClose: () => void }): ReactElement {
  const outbox = useOutbox();
  const state = useOutboxState();
  const [discarding, setDiscarding] = useState<{ run: () => Promise<void> }>();
  const entries = state.entries.filter(isUnsaved);
  const isEmpty = entries.length + state.unreadable.length === 0;
  return (
    <Dialog open fullWidth maxWidth="sm" onClose={onClose}>
      <DialogTitle>Unsaved work</DialogTitle>
      <DialogContent tabIndex={0} sx={{ outlineOffset: -2 }}>
        {isEmpty && <Typography color="textSecondary">Nothing is waiting to be sent.</Typography>}
        <Box component="ul" sx={{ m: 0, p: 0 }}>
          {entries.map((entry) => (
            <Row
              key={entry.id}
              title={entry.title}
              reason={explain(entry, state)}
              // Waiting work cannot be discarded, because its request may already have been sent.
              onDiscard={
                entry.status.state === 'waiting' ? undefined : () => setDiscarding({ run: () => outbox.discard(entry) })
              }
            >
              <WorkSummary entry={entry} summary={summariseEntry(entry)} />
            </Row>
          ))}
          {state.unreadable.map((row) => (
            <Row
              key={row.key}
              title="Work that cannot be read"
              reason="It is damaged, or was written by a newer Heddle. This is what is stored."
              onDiscard={() => setDiscarding({ run: () => outbox.discardUnreadable(row) })}
            >
              <Box sx={{ fontFamily: monoFont, fontSize: 12 }}>{row.text}</Box>
            </Row>
          ))}
        </Box>
      </DialogContent>
      <DialogActions>
        <Button disabled={isEmpty} onClick={() => download(state)}>
          Download
        </Button>
        <Button disabled={isEmpty} onClick={onRetry}>
          Send again
        </Button>
        <Button autoFocus variant="contained" onClick={onClose}>
          Close
        </Button>
      </DialogActions>
      {discarding && (
        <ConfirmDialog
          title="Discard this work?"
          action="Discard it"
          onConfirm={() => void discarding.run()}
          onClose={() => setDiscarding(undefined)}
        >
          It is stored nowhere else.
        </ConfirmDialog>
      )}
    </Dialog>
  );
}
