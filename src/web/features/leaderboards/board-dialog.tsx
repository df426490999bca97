import { Alert, Button, DialogActions, DialogContent, Stack, TextField } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { listMetrics } from '../../../domain/leaderboards/runs.ts';
import type { LeaderboardColumn } from '../../../domain/leaderboards/standings.ts';
import { useCreateBaseObjectInstance } from '../../api/base-object-hooks.ts';
import { EditorDialog } from '../../ui/dialogs/editor-dialog.tsx';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { useEditorSubmit } from '../../ui/dialogs/use-editor-submit.ts';
import { useUnusedObjectId } from '../../ui/use-unused-object-id.ts';
import { type Board, boardName } from './board.ts';
import { ColumnsField, suggestColumn } from './columns-field.tsx';
import { useRuns } from './use-runs.ts';

interface BoardDialogProps {
  /** The leaderboard to edit, or undefined for a new one. */
  editing?: Board;
  onSaved: (objectId: string) => void;
  onClose: () => void;
}

export function BoardDialog({ editing, onSaved, onClose }: BoardDialogProps): ReactElement {
  const project_id = useProjectId();
  const { create } = useCreateBaseObjectInstance('Leaderboard');
  const freeId = useUnusedObjectId();
  const runs = useRuns();
  const metrics = listMetrics(runs.data ?? []);
  const [name, setName] = useState(editing ? boardName(editing) : '');
  const [description, setDescription] = useState(editing?.val.description ?? '');
  const [chosen, setChosen] = useState<LeaderboardColumn[] | undefined>(editing?.val.columns);
  const columns = chosen ?? [suggestColumn(metrics, []) ?? []].flat();
  const unnamed = name.trim() === '';

  const save = async (): Promise<void> => {
    const object_id = editing?.object_id ?? (await freeId(name));
    const val = { name: name.trim(), description: description.trim() || null, columns };
    await create({ project_id, object_id, val });
    onSaved(object_id);
  };
  const { submit, saving, showsFaults, failure } = useEditorSubmit(unnamed ? undefined : save);

  return (
    <EditorDialog title={editing ? 'Edit leaderboard' : 'New leaderboard'} onClose={onClose}>
      <DialogContent>
        <Stack component="form" id="board-form" noValidate onSubmit={submit} sx={{ gap: 2, pt: 1 }}>
          <TextField
            autoFocus
            label="Name"
            value={name}
            onChange={(event) => setName(event.target.value)}
            error={showsFaults && unnamed}
            helperText={showsFaults && unnamed && 'A leaderboard needs a name.'}
            slotProps={{ htmlInput: { dir: 'auto', maxLength: 256 } }}
          />
          <TextField
            multiline
            label="Description"
            value={description}
            onChange={(event) => setDescription(event.target.value)}
            slotProps={{ htmlInput: { dir: 'auto' } }}
          />
          <Loaded query={runs}>
            {() => <ColumnsField columns={columns} metrics={metrics} onChange={setChosen} />}
          </Loaded>
          {failure && <Alert severity="error">{failure}</Alert>}
        </Stack>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button type="submit" form="board-form" variant="contained" loading={saving}>
          Save leaderboard
        </Button>
      </DialogActions>
    </EditorDialog>
  );
}
