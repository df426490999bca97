import { Alert, Link } from '@mui/material';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router';
import type { BaseObjectInstances } from '../../api/base-object-hooks.ts';
import { objectPath } from '../../ui/navigation/ref-link.tsx';

export function InvalidBoards({ invalid }: Pick<BaseObjectInstances<'Leaderboard'>, 'invalid'>): ReactNode {
  return invalid.map(({ object: { project_id, object_id, digest }, reason }) => (
    <Alert key={object_id} severity="warning">
      <Link component={RouterLink} to={objectPath(project_id, object_id, digest)} underline="always">
        <bdi>{object_id}</bdi>
      </Link>{' '}
      is stored as a leaderboard, but cannot be shown. {reason}
    </Alert>
  ));
}
