import { FormControlLabel, type FormControlLabelProps, Typography } from '@mui/material';
import type { ReactElement } from 'react';

interface ExplainedChoiceProps extends Pick<FormControlLabelProps, 'control' | 'value'> {
  label: string;
  children: string;
}

/** A checkbox or a radio button, with a line on what it means. */
export function ExplainedChoice({ label, children, ...props }: ExplainedChoiceProps): ReactElement {
  return (
    <FormControlLabel
      {...props}
      sx={{ alignItems: 'start', mr: 0, '& > .MuiButtonBase-root': { my: '-8px' } }}
      label={
        <>
          {label}
          <Typography component="span" variant="body2" color="textSecondary" sx={{ display: 'block' }}>
            {children}
          </Typography>
        </>
      }
    />
  );
}
