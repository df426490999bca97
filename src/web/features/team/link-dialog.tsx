import { Alert, Button, Dialog, DialogActions, DialogContent, DialogTitle, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { isLoopback } from '../../../domain/loopback.ts';
import { CodeSnippet } from '../../ui/code-snippet.tsx';

export function formatExpiry(time: string | null): string {
  return time ? new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }) : 'never';
}

interface LinkDialogProps {
  title: string;
  link: { path: string; expires_at: string | null };
  /** A sentence that says what the link does. */
  children: ReactNode;
  onClose: () => void;
}

/**
 * Shows a one-time link. The server keeps only its hash and cannot show it again, so a click outside does not close the
 * dialog.
 */
export function LinkDialog({ title, link, children, onClose }: LinkDialogProps): ReactElement {
  return (
    <Dialog open onClose={(_, reason) => reason !== 'backdropClick' && onClose()} maxWidth="sm" fullWidth>
      <DialogTitle sx={{ overflowWrap: 'anywhere' }}>{title}</DialogTitle>
      <DialogContent sx={{ display: 'grid', gap: 2 }}>
        <Typography color="textSecondary">
          {children} It works once, until {formatExpiry(link.expires_at)}. Copy it now: it is not shown again.
        </Typography>
        <CodeSnippet label="Link" code={location.origin + link.path} />
        {isLoopback(location.hostname) && (
          <Alert severity="info">
            This address works only on this machine. For someone elsewhere, serve Heddle with --host or behind a proxy,
            and put that address before /join.
          </Alert>
        )}
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Done</Button>
      </DialogActions>
    </Dialog>
  );
}
