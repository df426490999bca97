import { Button, IconButton, Link as TextLink, Menu, MenuItem, TableCell, TableRow, Typography } from '@mui/material';
import { Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Queue, QueueStats } from '../../../../domain/queues/queue.ts';
import { color } from '../../../ui/colors.ts';
import { projectPath } from '../../../ui/navigation/project-paths.ts';
import { useMenu } from '../../../ui/use-menu.ts';
import { formatAge } from '../../../ui/format.ts';
import { ListedProgress } from '../progress-bar.tsx';
import { useQueueActions } from '../use-queue-actions.ts';

export interface ListedQueue {
  queue: Queue;
  stats: QueueStats | undefined;
  /** The names of the queue's scorers. */
  scorers: string[];
}

export const wideOnly = { display: { xs: 'none', md: 'table-cell' } };

export function QueueRow({ queue, stats, scorers }: ListedQueue): ReactElement {
  const actions = useQueueActions();
  const { button, menu } = useMenu();
  const page = projectPath(queue.project_id, 'queues', queue.id);
  return (
    <TableRow hover>
      <TableCell sx={{ overflowWrap: 'anywhere' }}>
        <TextLink component={Link} to={page} color="textPrimary" sx={{ display: 'block', py: 1, fontWeight: 600 }}>
          <bdi>{queue.name}</bdi>
        </TextLink>
      </TableCell>
      <TableCell sx={{ pr: { md: 5 } }}>
        <ListedProgress stats={stats} />
      </TableCell>
      <TableCell sx={wideOnly}>
        <Typography variant="body2" noWrap title={scorers.join(', ')}>
          {scorers.join(', ')}
        </Typography>
      </TableCell>
      <TableCell title={new Date(queue.created_at).toLocaleString()} sx={{ ...wideOnly, color: color.muted }}>
        {formatAge(queue.created_at)}
      </TableCell>
      <TableCell align="right" sx={{ whiteSpace: 'nowrap' }}>
        <Button
          component={Link}
          to={`${page}/annotate`}
          size="small"
          sx={{ mr: 1, display: { xs: 'none', md: 'inline-flex' } }}
        >
          Annotate
        </Button>
        <IconButton aria-label={`Actions for ${queue.name}`} {...button}>
          <Ellipsis size={16} />
        </IconButton>
        <Menu {...menu} onClick={menu.onClose}>
          <MenuItem component={Link} to={`${page}/settings`}>
            Edit
          </MenuItem>
          <MenuItem onClick={() => actions.copy(queue)}>Copy</MenuItem>
          <MenuItem onClick={() => actions.remove(queue)} sx={{ color: color.danger }}>
            Delete
          </MenuItem>
        </Menu>
      </TableCell>
    </TableRow>
  );
}
