import { Box } from '@mui/material';
import type { ReactElement } from 'react';

export function ChangeList({ sentences }: { sentences: string[] }): ReactElement {
  return (
    <Box component="ul" sx={{ m: 0, pl: 2.25, overflowWrap: 'anywhere' }}>
      {sentences.map((sentence, at) => (
        <li key={at}>{sentence}</li>
      ))}
    </Box>
  );
}
