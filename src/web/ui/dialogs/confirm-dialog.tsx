import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface ConfirmDialogProps {
  title: string;
  /** The label of the confirming button. */
  action: string;
  children: ReactNode;
  onConfirm: () => void;
  /** Called after either choice. */
  onClose: () => void;
}

/** Confirms an action that cannot be undone. An action that can be undone gets a toast with Undo instead. */
export function ConfirmDialog({ title, action, children, onConfirm, onClose }: ConfirmDialogProps): ReactElement {
  const confirm = (): void => {
    onConfirm();
    onClose();
  };
  return (
    <Dialog open onClose={onClose} maxWidth="xs" fullWidth>
      <DialogTitle sx={{ overflowWrap: 'anywhere' }}>{title}</DialogTitle>
      <DialogContent>{children}</DialogContent>
      <DialogActions>
        <Button autoFocus onClick={onClose}>
          Cancel
        </Button>
        <Button variant="contained" color="error" onClick={confirm}>
          {action}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
