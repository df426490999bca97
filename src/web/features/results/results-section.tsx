import { Stack, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useId } from 'react';

interface PartProps {
  title: string;
  /** The question that this section of the results answers. */
  lead: string;
  controls?: ReactNode;
  children: ReactNode;
}

export function ResultsSection({ title, lead, controls, children }: PartProps): ReactElement {
  const id = useId();
  return (
    <Stack component="section" aria-labelledby={id} sx={{ gap: 1.25, mt: 1.5 }}>
      <Stack direction="row" sx={{ gap: 1.25, alignItems: 'flex-end', flexWrap: 'wrap' }}>
        <div style={{ marginRight: 'auto' }}>
          <Typography id={id} variant="h2">
            {title}
          </Typography>
          <Typography color="textSecondary">{lead}</Typography>
        </div>
        {controls}
      </Stack>
      {children}
    </Stack>
  );
}
