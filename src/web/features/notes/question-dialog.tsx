import {
  Alert,
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  FormControlLabel,
  TextField,
  Typography,
} from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { findFailCondition } from '../../../domain/notes/fail-condition.ts';
import { planKindsQuestion } from '../../../domain/notes/kinds-question.ts';
import { listStandingKinds } from '../../../domain/notes/taxonomy.ts';
import { describeCondition } from '../../../domain/queues/condition-fault.ts';
import { type Queue, type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { formatCount, pluralize } from '../../ui/format.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { useToast } from '../../ui/toasts.tsx';
import { type Effects, useAskKinds } from './use-ask-kinds.ts';
import type { Grouping } from './use-grouping.ts';

interface QuestionDialogProps {
  queue: Queue;
  scorers: QueueScorer[];
  grouping: Grouping;
  onClose: () => void;
}

export function QuestionDialog({ queue, scorers, grouping, onClose }: QuestionDialogProps): ReactElement {
  // What is saved must be what was previewed, so later notes and other people's changes are not taken up.
  const [start] = useState({ queue, scorers, taxonomy: grouping.taxonomy });
  const [plan] = useState(() => planKindsQuestion(start.taxonomy, start.scorers));
  const askKinds = useAskKinds(start.queue, start.scorers, plan);
  const toast = useToast();
  const offered = plan.existing ? undefined : findFailCondition(start.scorers);
  const [name, setName] = useState(plan.existing ? scorerName(plan.existing) : 'Kind of failure');
  const [onlyAfterFail, setOnlyAfterFail] = useState(true);
  const [{ busy, preview, failure }, setAttempt] = useState<{ busy?: true; preview?: Effects; failure?: string }>({});
  const condition = onlyAfterFail ? offered : undefined;
  const notes = start.taxonomy.notes.filter((note) => note.failed === false && plan.answers.has(note.item_id));
  const passed = new Set(notes.map((note) => note.item_id)).size;

  const run = async (): Promise<void> => {
    const effects = await askKinds({ name: name.trim(), condition, dryRun: !preview });
    if (!preview) return setAttempt({ preview: effects });
    grouping.commit(plan.askedKinds.map((kind) => ({ type: 'kind', kind })));
    toast({ message: `The queue now asks “${name.trim()}”. ${describeFollowUps(effects)}` });
    onClose();
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (busy || name.trim() === '') return;
    setAttempt({ busy: true, preview });
    run().catch((error: unknown) => setAttempt({ failure: getErrorMessage(error) }));
  };
  const verb = plan.existing ? 'Update the question' : 'Add the question';
  return (
    <Dialog open fullWidth maxWidth="sm" onClose={onClose}>
      {/* A held Enter must not confirm a preview that nobody has read. */}
      <form onSubmit={submit} onKeyDown={(event) => event.key === 'Enter' && event.repeat && event.preventDefault()}>
        <DialogTitle>
          {plan.existing ? 'Update the question from these kinds' : 'Make these kinds a question'}
        </DialogTitle>
        <DialogContent sx={{ display: 'grid', gap: 1.5, '&&': { pt: 1 }, overflowWrap: 'anywhere' }}>
          <TextField
            autoFocus
            label="Question"
            autoComplete="off"
            value={name}
            onChange={(event) => setName(event.target.value)}
            onFocus={(event) => event.target.select()}
            helperText={`Annotators pick any of: ${listStandingKinds(start.taxonomy.kinds)
              .map((kind) => kind.name)
              .join(' · ')}`}
            slotProps={{ htmlInput: { dir: 'auto' } }}
          />
          {offered && (
            <FormControlLabel
              label={`Ask it only if ${describeCondition(start.scorers, { condition: offered }) ?? ''}`}
              control={
                <Checkbox
                  checked={onlyAfterFail}
                  onChange={(_, on) => {
                    if (busy) return;
                    setOnlyAfterFail(on);
                    setAttempt({});
                  }}
                />
              }
            />
          )}
          <Typography>The grouping of {pluralize(plan.answers.size, 'item')} is recorded as your rulings.</Typography>
          {(condition ?? plan.existing?.condition) && passed > 0 && (
            <Alert severity="warning">
              {pluralize(passed, 'grouped item')} did not fail. Results leave out an item’s kinds where the question is
              not asked.
            </Alert>
          )}
          {preview && (
            <Alert severity="info" role="status" icon={false}>
              {describeFollowUps(preview)}
              {preview.unreachable > 0 &&
                ` ${formatCount(preview.unreachable)} more cannot come back, because the answers were imported or their authors have lost access.`}
            </Alert>
          )}
          {failure && <Alert severity="error">{failure}</Alert>}
        </DialogContent>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained" aria-disabled={busy} disabled={name.trim() === ''}>
            {busy ? 'Working…' : preview ? verb : 'See what comes back'} <KeyHint name="Enter" />
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

function describeFollowUps({ items, annotators }: Effects): string {
  if (items === 0) return 'No finished item comes back.';
  const shares = annotators.map(({ annotator, follow_ups: count }) => `${formatCount(count)} to ${annotator.name}`);
  return `${pluralize(items, 'finished item comes', 'finished items come')} back: ${shares.join(', ')}.`;
}
