import { Button, Paper, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Disputes } from '../../../domain/results/tallies.ts';
import { pageOf, useProjectId, useQueueId } from '../../ui/project.ts';
import { counted, whole } from '../../ui/wording.ts';
import { OpensItems } from './opens-items.tsx';

export function DisputesBar({ differing, unruled, unresolved }: Disputes): ReactElement {
  const page = pageOf(useProjectId(), 'queues', useQueueId(), 'adjudicate');
  return (
    <Paper
      component="section"
      aria-label="Differences"
      variant="outlined"
      sx={{ px: 2.25, py: 1.25, display: 'flex', gap: 2, alignItems: 'center' }}
    >
      <Typography component="div" sx={{ flex: 1 }}>
        <b>{counted(differing, 'item differs', 'items differ')}.</b>{' '}
        {unruled < differing && `${unruled === 0 ? 'All' : whole(differing - unruled)} ruled on. `}
        {unresolved === 0 ? (
          'None is unresolved.'
        ) : (
          <>
            <OpensItems title="Unresolved" selection={{ kind: 'unresolved' }}>
              {counted(unresolved, 'is unresolved', 'are unresolved')}
            </OpensItems>
            : with no majority, there is no final value until you rule.
          </>
        )}
      </Typography>
      <Button component={Link} to={page}>
        Adjudicate
      </Button>
    </Paper>
  );
}
