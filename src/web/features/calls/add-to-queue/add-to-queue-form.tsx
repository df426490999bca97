import { Alert, Button, Checkbox, DialogActions, DialogContent, MenuItem, Stack, TextField } from '@mui/material';
import { type ReactElement, type SubmitEvent, useState } from 'react';
import type { CallSelection } from '../../../../domain/calls/call.ts';
import { limits } from '../../../../domain/limits.ts';
import type { Queue } from '../../../../domain/queues/queue.ts';
import { useAddItems } from '../../../api/generated/items.ts';
import { useCreateQueue, useQueueScorers } from '../../../api/generated/queues.ts';
import { useHasThreads } from '../../../api/use-has-threads.ts';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';
import { FieldPicker } from '../../../ui/field-picker/field-picker.tsx';
import { UnshownCorrections } from '../../../ui/field-picker/unshown-corrections.tsx';
import { pluralize } from '../../../ui/format.ts';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import type { CallBatch } from '../use-picked-calls.ts';
import type { AddToQueueResult } from './add-to-queue-report.tsx';
import { newSample, SampleFields } from './sample-fields.tsx';

const NEW_QUEUE = 'new';

interface AddToQueueFormProps {
  batch: CallBatch;
  queues: Queue[];
  preferredQueueId: string | undefined;
  onAdded: (outcome: AddToQueueResult) => void;
  onCancel: () => void;
}

export function AddToQueueForm({
  batch,
  queues,
  preferredQueueId,
  onAdded,
  onCancel,
}: AddToQueueFormProps): ReactElement {
  const project_id = useProjectId();
  const create = useCreateQueue();
  const add = useAddItems();
  const [queueId, setQueueId] = useState(
    (queues.find(({ id }) => id === preferredQueueId) ?? queues[0])?.id ?? NEW_QUEUE,
  );
  const [name, setName] = useState('');
  const [fields, setFields] = useState<string[]>();
  const [draft, setDraft] = useState(() => (batch.sampled ? newSample(batch.count) : undefined));
  const sample = draft && { size: Number(draft.size), seed: Number(draft.seed) };
  const hasThreads = useHasThreads(project_id);
  const [onePerThread, setOnePerThread] = useState(false);
  const chosen = queues.find(({ id }) => id === queueId);
  const asked = useQueueScorers({ project_id, queue_id: queueId }, { enabled: chosen !== undefined }).data;
  const busy = create.isPending || add.isPending;
  const error = create.error ?? add.error;

  const addTo = (queue: AddToQueueResult['queue']): void => {
    // If adding fails, a retry uses the queue that was just made rather than making a second one.
    setQueueId(queue.id);
    const calls = 'ids' in batch ? { call_ids: batch.ids } : batch.matching;
    add.mutate(
      { project_id, queue_id: queue.id, display_fields: fields, sample, one_per_thread: onePerThread, ...calls },
      { onSuccess: (added) => onAdded({ ...added, queue }) },
    );
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (busy || !fields) return;
    const fresh = { name: name.trim(), scorer_refs: [] };
    create.reset();
    if (queueId === NEW_QUEUE)
      create.mutate(
        { project_id, ...fresh, show_thread: onePerThread, shuffle_candidates: true, order: 'random' },
        { onSuccess: ({ id }) => addTo({ id, ...fresh }) },
      );
    else addTo(chosen ?? { id: queueId, ...fresh });
  };

  return (
    <Stack component="form" onSubmit={submit} sx={{ minHeight: 0 }}>
      <DialogContent sx={{ pt: 1, pb: 0.5 }}>
        <Stack
          direction="row"
          sx={{ gap: 1.5, flexWrap: 'wrap', mb: 2.5, '& > *': { flex: '0 1 340px', minWidth: 0 } }}
        >
          {draft && <SampleFields total={batch.count} value={draft} onChange={setDraft} />}
          <TextField
            select
            autoFocus={!draft && queues.length > 0}
            label="Queue"
            value={chosen?.id ?? NEW_QUEUE}
            onChange={(event) => setQueueId(event.target.value)}
          >
            <MenuItem value={NEW_QUEUE}>New queue…</MenuItem>
            {queues.map((queue) => (
              <MenuItem key={queue.id} value={queue.id}>
                {queue.name}
              </MenuItem>
            ))}
          </TextField>
          {!chosen && (
            <TextField
              required
              autoFocus={!draft && queues.length === 0}
              label="Name of the new queue"
              value={name}
              onChange={(event) => setName(event.target.value)}
              slotProps={{ htmlInput: { dir: 'auto', maxLength: 256 } }}
            />
          )}
        </Stack>
        {hasThreads && (
          <Stack sx={{ mb: 2.5 }}>
            <ExplainedChoice
              label="Only the latest turn of each thread"
              control={<Checkbox checked={onePerThread} onChange={(_, on) => setOnePerThread(on)} />}
            >
              {chosen && !chosen.show_thread
                ? 'Each conversation becomes one item. To show its earlier turns too, turn that on in the queue’s settings.'
                : 'Each conversation becomes one item, with its earlier turns above it.'}
            </ExplainedChoice>
          </Stack>
        )}
        <FieldPicker
          projectId={project_id}
          selection={toFieldSearchSelection(batch)}
          value={fields}
          onChange={setFields}
        />
      </DialogContent>
      <Stack sx={{ gap: 1, mx: 3, mt: 1, flex: 'none', '&:empty': { display: 'none' } }}>
        {asked && fields && !chosen?.show_trace && (
          <UnshownCorrections scorers={asked.scorers} fields={fields} onChange={setFields} />
        )}
        {error && <Alert severity="error">{error.message}</Alert>}
      </Stack>
      <DialogActions>
        <Button onClick={onCancel}>Cancel</Button>
        <Button type="submit" variant="contained" disabled={!fields} aria-busy={busy}>
          {busy
            ? 'Adding…'
            : onePerThread
              ? 'Add the latest turns'
              : `Add ${pluralize(sample?.size ?? batch.count, 'call')}`}
        </Button>
      </DialogActions>
    </Stack>
  );
}

/** Selects the calls in which to look for fields. The ids are cut, since more can be ticked than a filter accepts. */
function toFieldSearchSelection(batch: CallBatch): CallSelection {
  return 'ids' in batch ? { filter: { call_ids: batch.ids.slice(0, limits.filterEntries) } } : batch.matching;
}
