import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  MenuItem,
  Stack,
  TextField,
  Typography,
  useMediaQuery,
} from '@mui/material';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import type { CallSelection } from '../../../../domain/calls/call.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { objectRef } from '../../../../domain/refs.ts';
import { useJudges } from '../../../api/generated/judges.ts';
import { useCreateRule } from '../../../api/generated/rules.ts';
import { useEditorSubmit } from '../../../ui/dialogs/use-editor-submit.ts';
import { FieldPicker } from '../../../ui/field-picker/field-picker.tsx';
import { projectPath, useProjectId } from '../../../ui/navigation/project-paths.ts';

interface RuleDialogProps {
  name: string;
  selection: CallSelection;
  queues: Queue[];
  preferredQueueId: string | undefined;
  onClose: () => void;
}

const ADD = ' add';

export function RuleDialog({ name, selection, queues, preferredQueueId, onClose }: RuleDialogProps): ReactElement {
  const project_id = useProjectId();
  const [queue_id, setQueueId] = useState((queues.find(({ id }) => id === preferredQueueId) ?? queues[0])?.id ?? '');
  const [action, setAction] = useState(ADD);
  const [percent, setPercent] = useState('100');
  const [limit, setLimit] = useState('100');
  const [fields, setFields] = useState<string[]>();
  const { judges = [], host } = useJudges({ project_id, queue_id }).data ?? {};
  const judge = judges.find(({ object_id }) => object_id === action);
  const { mutateAsync } = useCreateRule();
  const navigate = useNavigate();
  const { submit, saving, failure } = useEditorSubmit(async () => {
    await mutateAsync({
      ...{ project_id, queue_id, name, ...selection },
      sample_rate: Number(percent) / 100,
      daily_limit: limit === '' ? null : Number(limit),
      display_fields: fields,
      judge_ref: judge && objectRef(project_id, judge.object_id, 'latest'),
    });
    await navigate(projectPath(project_id, 'queues', queue_id, 'rules'));
  });
  const narrow = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  return (
    <Dialog open fullWidth fullScreen={narrow} maxWidth="lg" onClose={onClose}>
      <DialogTitle>Keep adding calls like these</DialogTitle>
      <Stack component="form" onSubmit={submit} sx={{ minHeight: 0 }}>
        <DialogContent sx={{ pt: 0, pb: 0.5 }}>
          <Typography color="textSecondary" sx={{ mb: 2.5, overflowWrap: 'anywhere' }}>
            <b>{name}.</b> The rule takes matching calls as they finish, from now on.
            {judge && ` Each is sent to ${host ?? 'the model server'}.`}
          </Typography>
          <Stack
            direction="row"
            sx={{ gap: 1.5, flexWrap: 'wrap', mb: 2.5, '& > *': { flex: '0 1 250px', minWidth: 0 } }}
          >
            <TextField
              select
              autoFocus
              label="Queue"
              value={queue_id}
              onChange={({ target }) => setQueueId(target.value)}
            >
              {queues.map((queue) => (
                <MenuItem key={queue.id} value={queue.id}>
                  {queue.name}
                </MenuItem>
              ))}
            </TextField>
            {judges.length > 0 && (
              <TextField
                select
                label="With each call"
                value={judge ? action : ADD}
                onChange={({ target }) => setAction(target.value)}
              >
                <MenuItem value={ADD}>Add it to the queue</MenuItem>
                {judges.map((one) => (
                  <MenuItem key={one.object_id} value={one.object_id}>
                    Score it with {one.name}
                  </MenuItem>
                ))}
              </TextField>
            )}
            <TextField
              required
              type="number"
              label="Sample, in percent"
              value={percent}
              onChange={({ target }) => setPercent(target.value)}
              slotProps={{ htmlInput: { min: 0.001, max: 100, step: 'any' } }}
            />
            <TextField
              type="number"
              label="Daily limit"
              helperText="Leave it empty for none."
              value={limit}
              onChange={({ target }) => setLimit(target.value)}
              slotProps={{ htmlInput: { min: 1 } }}
            />
          </Stack>
          <FieldPicker projectId={project_id} selection={selection} value={fields} onChange={setFields} />
        </DialogContent>
        {failure && (
          <Alert severity="error" sx={{ mx: 3, mt: 1, flex: 'none' }}>
            {failure}
          </Alert>
        )}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained" loading={saving}>
            Make the rule
          </Button>
        </DialogActions>
      </Stack>
    </Dialog>
  );
}
