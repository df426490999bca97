import { Box, Button, Link, Paper, Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { Link as RouterLink, useNavigate } from 'react-router';
import { nameInRef } from '../../../domain/refs.ts';
import { useBaseObjectInstances } from '../../api/base-object-hooks.ts';
import { Age } from '../../ui/age.tsx';
import { hairline } from '../../ui/colors.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { Page } from '../../ui/page.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { pluralize } from '../../ui/format.ts';
import { BoardDialog } from './board-dialog.tsx';
import { type Board, boardName } from './board.ts';
import { InvalidBoards } from './invalid-boards.tsx';

export function LeaderboardsPage(): ReactElement {
  const project_id = useProjectId();
  const navigate = useNavigate();
  const boards = useBaseObjectInstances('Leaderboard', { project_id, filter: { latest_only: true } });
  const [creating, setCreating] = useState(false);
  usePageKey('N', () => setCreating(true));
  return (
    <Page
      title="Leaderboards"
      subtitle="Models ranked by the results of their evaluations"
      actions={
        <Button variant="contained" onClick={() => setCreating(true)}>
          New leaderboard <KeyHint name="N" />
        </Button>
      }
    >
      <Loaded query={boards}>
        {({ instances, invalid }) => (
          <>
            <InvalidBoards invalid={invalid} />
            <Paper variant="outlined">
              {instances.length === 0 ? (
                <EmptyState title="No leaderboards yet">
                  Run a Weave evaluation on your models, then choose which of its figures to rank them by.
                </EmptyState>
              ) : (
                <Stack component="ul" aria-label="Leaderboards" sx={{ m: 0, p: 0 }}>
                  {instances
                    .toSorted((a, b) => boardName(a).localeCompare(boardName(b), undefined, { numeric: true }))
                    .map((board) => (
                      <BoardRow key={board.object_id} board={board} />
                    ))}
                </Stack>
              )}
            </Paper>
          </>
        )}
      </Loaded>
      {creating && (
        <BoardDialog
          onSaved={(objectId) => void navigate(projectPath(project_id, 'leaderboards', objectId))}
          onClose={() => setCreating(false)}
        />
      )}
    </Page>
  );
}

function BoardRow({ board }: { board: Board }): ReactElement {
  const { columns, description } = board.val;
  const evaluations = new Set(columns.map((column) => nameInRef(column.evaluation_object_ref)));
  return (
    <Stack
      component="li"
      direction="row"
      sx={{ px: 2, py: 1.5, alignItems: 'center', flexWrap: 'wrap', columnGap: 2, '& + &': { borderTop: hairline } }}
    >
      <Box sx={{ flex: '2 1 260px', overflowWrap: 'anywhere' }}>
        <Link
          component={RouterLink}
          to={projectPath(board.project_id, 'leaderboards', board.object_id)}
          color="inherit"
          sx={{ fontWeight: 600 }}
        >
          <bdi>{boardName(board)}</bdi>
        </Link>
        <Typography variant="body2" color="textSecondary">
          <bdi>{description}</bdi>
        </Typography>
      </Box>
      <Typography variant="body2" sx={{ flex: '1 1 260px', overflowWrap: 'anywhere' }}>
        {pluralize(columns.length, 'column')}
        {evaluations.size > 0 && ` from ${[...evaluations].join(', ')}`}
      </Typography>
      <Typography variant="body2" color="textSecondary" sx={{ width: 120 }}>
        <Age of={board.created_at} />
      </Typography>
    </Stack>
  );
}
