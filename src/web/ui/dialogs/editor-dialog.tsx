import { Dialog, DialogTitle, useMediaQuery } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface EditorDialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog for a long form. It fills a phone's screen, and a click outside does not close it. */
export function EditorDialog({ title, onClose, children }: EditorDialogProps): ReactElement {
  return (
    <Dialog
      open
      fullWidth
      maxWidth="md"
      fullScreen={useMediaQuery('(max-width: 600px)')}
      onClose={(_, reason) => reason !== 'backdropClick' && onClose()}
    >
      <DialogTitle>{title}</DialogTitle>
      {children}
    </Dialog>
  );
}
