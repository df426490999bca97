import { Alert, type AlertColor, Stack } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

interface NoticeProps {
  severity: AlertColor;
  buttons?: ReactNode;
  children: ReactNode;
}

/** A band across the top of the page. Only an error interrupts a screen reader. */
export function Notice({ severity, buttons, children }: NoticeProps): ReactElement {
  return (
    <Alert
      square
      severity={severity}
      role={severity === 'error' ? 'alert' : 'status'}
      sx={{
        flex: 'none',
        py: 0,
        alignItems: 'start',
        '& .MuiAlert-icon': { pt: '11px' },
        '& .MuiAlert-message': { flex: 1, py: 0.75 },
      }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1, minHeight: 32 }}>
        <div style={{ flex: '1 1 260px', minWidth: 0, overflowWrap: 'anywhere' }}>{children}</div>
        {buttons}
      </Stack>
    </Alert>
  );
}
