import { Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

/** Method or detail that stays out of the way until it is asked for. */
export function Fold({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <details>
      <Typography
        component="summary"
        variant="body2"
        color="textSecondary"
        sx={{ cursor: 'pointer', width: 'fit-content' }}
      >
        {title}
      </Typography>
      <Stack sx={{ gap: 1.5, mt: 1.25, maxWidth: 820 }}>{children}</Stack>
    </details>
  );
}
