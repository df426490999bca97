import { Box } from '@mui/material';
import type { ReactElement } from 'react';
import type { BrokenRows } from '../../../domain/contract/imports.ts';
import { formatCount } from '../../ui/format.ts';

export function BrokenRowList({ title, count, first }: BrokenRows & { title: string }): ReactElement {
  return (
    <>
      <b>{title}</b>
      <Box component="ul" sx={{ m: 0, mt: 0.5, p: 0, listStyle: 'none' }}>
        {first.map(({ line, reason }, at) => (
          <li key={at}>
            Line {line}: {reason}
          </li>
        ))}
        {count > first.length && <li>and {formatCount(count - first.length)} more</li>}
      </Box>
    </>
  );
}
