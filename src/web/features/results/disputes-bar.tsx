import { Button, Paper, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Disputes } from '../../../domain/results/tallies.ts';
import { projectPath, useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { pluralize, formatCount } from '../../ui/format.ts';
import { ItemsLink } from './items/items-link.tsx';

export function DisputesBar({ differing, unruled, unresolved }: Disputes): ReactElement {
  const page = projectPath(useProjectId(), 'queues', useQueueId(), 'adjudicate');
  return (
    <Paper
      component="section"
      aria-label="Differences"
      variant="outlined"
      sx={{ px: 2.25, py: 1.25, display: 'flex', gap: 2, alignItems: 'center' }}
    >
      <Typography component="div" sx={{ flex: 1 }}>
        <b>{pluralize(differing, 'item differs', 'items differ')}.</b>{' '}
        {unruled < differing && `${unruled === 0 ? 'All' : formatCount(differing - unruled)} ruled on. `}
        {unresolved === 0 ? (
          'None is unresolved.'
        ) : (
          <>
            <ItemsLink title="Unresolved" selection={{ kind: 'unresolved' }}>
              {pluralize(unresolved, 'is unresolved', 'are unresolved')}
            </ItemsLink>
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
