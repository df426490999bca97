import { Alert, Box, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { eraseCalls, ErasedCounts, RemainingCopy } from '../../../../domain/contract/calls.ts';
import type { ResponseOf } from '../../../../domain/contract/route.ts';
import { pluralize } from '../../../ui/format.ts';

const NOUNS: [keyof ErasedCounts, string][] = [
  ['calls', 'call'],
  ['items', 'queue item'],
  ['answers', 'answer'],
  ['notes', 'note'],
  ['rulings', 'ruling'],
  ['scores', 'score'],
  ['other_feedback', 'other feedback row'],
  ['submissions', 'logged submission'],
  ['files', 'file'],
  ['dataset_rows', 'dataset row'],
];

const KINDS: Record<RemainingCopy['kind'], string> = {
  call: 'Call',
  feedback: 'Feedback',
  object: 'Object',
  table: 'Table',
  file: 'File',
};

const LIST = new Intl.ListFormat('en-GB');

export function ErasureReport({
  report,
  done,
}: {
  report: ResponseOf<typeof eraseCalls>;
  done: boolean;
}): ReactElement {
  const { removed, remaining, wiped } = report;
  const parts = NOUNS.flatMap(([name, noun]) => (removed[name] > 0 ? pluralize(removed[name], noun) : []));
  return (
    <Stack sx={{ gap: 1.5 }}>
      <Typography>
        {done ? 'Removed' : 'This removes'} {parts.length > 0 ? LIST.format(parts) : 'nothing'}.
      </Typography>
      {remaining.length > 0 && (
        <Alert severity="warning">
          These are not erased:
          <Box component="ul" sx={{ m: 0, pl: 2.5, overflowWrap: 'anywhere' }}>
            {remaining.map(({ kind, id, reason }) => (
              <li key={`${kind} ${id}`}>
                {KINDS[kind]} {id}. {reason}
              </li>
            ))}
          </Box>
        </Alert>
      )}
      <Typography variant="body2" color="textSecondary">
        {done && !wiped && 'The bytes are still being removed from the disk. '}
        Earlier backups and exports, and the file that you imported, keep their copies.
      </Typography>
    </Stack>
  );
}
