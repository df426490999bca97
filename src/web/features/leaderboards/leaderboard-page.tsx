import { Button, Paper } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useBaseObjectInstances } from '../../api/base-object-hooks.ts';
import { useDeleteObject } from '../../api/generated/objects.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { Page } from '../../ui/page.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import { BoardDialog } from './board-dialog.tsx';
import { type Board, boardName } from './board.ts';
import { InvalidBoards } from './invalid-boards.tsx';
import { StandingsTable } from './standings-table.tsx';
import { useRuns } from './use-runs.ts';

export function LeaderboardPage(): ReactElement {
  const project_id = useProjectId();
  const { objectId = '' } = useParams();
  const filter = { object_ids: [objectId], latest_only: true };
  return (
    <Loaded query={useBaseObjectInstances('Leaderboard', { project_id, filter })}>
      {({ instances: [board], invalid }) =>
        board ? (
          <BoardView key={objectId} board={board} />
        ) : (
          <Page
            title={objectId}
            actions={
              <Button component={Link} to={projectPath(project_id, 'leaderboards')}>
                All leaderboards
              </Button>
            }
          >
            <InvalidBoards invalid={invalid} />
            {invalid.length === 0 && (
              <EmptyState title="This leaderboard is not here">
                It was deleted, or never saved in this project.
              </EmptyState>
            )}
          </Page>
        )
      }
    </Loaded>
  );
}

function BoardView({ board }: { board: Board }): ReactElement {
  const { project_id, object_id, val } = board;
  const navigate = useNavigate();
  const toast = useToast();
  const deleting = useDeleteObject();
  const [dialog, setDialog] = useState<'edit' | 'delete'>();
  const close = (): void => setDialog(undefined);
  usePageKey('E', () => setDialog('edit'));
  const remove = (): void =>
    void deleting.mutateAsync({ project_id, object_id }).then(
      () => navigate(projectPath(project_id, 'leaderboards')),
      (error: unknown) => toast({ message: getErrorMessage(error) }),
    );
  return (
    <Page
      title={boardName(board)}
      maxWidth={Math.max(760, 400 + 200 * val.columns.length)}
      subtitle={val.description && <bdi>{val.description}</bdi>}
      actions={
        <>
          <Button onClick={() => setDialog('delete')}>Delete</Button>
          <Button onClick={() => setDialog('edit')}>
            Edit <KeyHint name="E" />
          </Button>
        </>
      }
    >
      <Paper variant="outlined" sx={{ overflow: 'hidden' }}>
        {val.columns.length === 0 ? (
          <EmptyState title="No columns yet">Edit the leaderboard to choose the figures that it ranks by.</EmptyState>
        ) : (
          <Standings columns={val.columns} />
        )}
      </Paper>
      {dialog === 'edit' && <BoardDialog editing={board} onSaved={close} onClose={close} />}
      {dialog === 'delete' && (
        <ConfirmDialog title={`Delete “${boardName(board)}”?`} action="Delete" onConfirm={remove} onClose={close}>
          Its earlier versions go too. The evaluations and their results stay.
        </ConfirmDialog>
      )}
    </Page>
  );
}

function Standings({ columns }: Pick<Board['val'], 'columns'>): ReactElement {
  const query = useRuns(columns.map((column) => column.evaluation_object_ref));
  return <Loaded query={query}>{(runs) => <StandingsTable columns={columns} runs={runs} />}</Loaded>;
}
