import { Paper, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useId } from 'react';

export function Section({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: string;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <Typography id={id} variant="h2" sx={{ mt: 1 }}>
        {title}
      </Typography>
      {lead && <Typography color="textSecondary">{lead}</Typography>}
      <Paper variant="outlined" sx={{ mt: 1.25, overflowX: 'auto', '& tbody tr:last-child > *': { borderBottom: 0 } }}>
        {children}
      </Paper>
    </section>
  );
}
