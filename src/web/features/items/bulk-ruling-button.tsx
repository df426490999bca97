import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  MenuItem,
  TextField,
  Typography,
} from '@mui/material';
import { type ReactElement, type ReactNode, Suspense, useState } from 'react';
import { v7 as uuid } from 'uuid';
import { ruleOnItems } from '../../../domain/contract/bulk-rulings.ts';
import type { GridFilters } from '../../../domain/contract/item-grid.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import type { Json, JsonObject } from '../../../domain/json/json.ts';
import { getKind } from '../../../domain/questions/kinds/registry.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useRuleOnItems, useUndoRulings } from '../../api/generated/bulk-rulings.ts';
import { useEditorSubmit } from '../../ui/dialogs/use-editor-submit.ts';
import { formatCount, pluralize } from '../../ui/format.ts';
import { useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { AnswerForm } from '../../ui/questions/answer-form.tsx';
import { FormPurposeContext } from '../../ui/questions/form-purpose.ts';
import { useToast } from '../../ui/toasts.tsx';
import { parseScorerQuestion } from './answer-summary.ts';

interface BulkRulingProps {
  scorers: QueueScorer[];
  target: { item_ids: string[] } | { filter: GridFilters };
  count: number;
  onDone: () => void;
}

/** Marks and corrections are about one call's own text, so they cannot be given to many. */
function canRuleOnMany(scorer: QueueScorer): boolean {
  const question = parseScorerQuestion(scorer);
  const kind = getKind(question);
  return scorer.spec !== null && !kind.checking.findFaultInCall && kind.sourceField(question) === undefined;
}

export function BulkRulingButton({ scorers, ...props }: BulkRulingProps): ReactNode {
  const [open, setOpen] = useState(false);
  const fitting = scorers.filter(canRuleOnMany);
  if (fitting.length === 0) return null;
  return (
    <>
      <Button onClick={() => setOpen(true)}>
        {'filter' in props.target ? `Rule on all ${formatCount(props.count)}` : 'Rule'}
      </Button>
      {open && <BulkRulingDialog {...props} scorers={fitting} onClose={() => setOpen(false)} />}
    </>
  );
}

function describeOutcome({ ruled, unchanged, left_out: leftOut }: ResponseOf<typeof ruleOnItems>): string {
  return [
    `Ruled on ${pluralize(ruled, 'item')}.`,
    unchanged > 0 && `${formatCount(unchanged)} already had this ruling.`,
    leftOut > 0 && `${pluralize(leftOut, 'was', 'were')} left out as unanswered or not asked.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function BulkRulingDialog({
  scorers,
  target,
  count,
  onDone,
  onClose,
}: BulkRulingProps & { onClose: () => void }): ReactElement {
  const key = { project_id: useProjectId(), queue_id: useQueueId() };
  const [scorerRef, setScorerRef] = useState(scorers[0]?.ref ?? '');
  const [answers, setAnswers] = useState<JsonObject>({});
  const [batchId] = useState(() => uuid());
  const ruling = useRuleOnItems();
  const undoing = useUndoRulings();
  const toast = useToast();
  const value = answers[scorerRef];
  const save = async (given: Json): Promise<void> => {
    const outcome = await ruling.mutateAsync({
      ...key,
      ...target,
      scorer_ref: scorerRef,
      value: given,
      batch_id: batchId,
    });
    const undo = (): void =>
      void undoing.mutateAsync({ ...key, batch_id: batchId }).then(
        ({ undone }) => toast({ message: `Undid ${pluralize(undone, 'ruling')}.` }),
        (error: unknown) => toast({ message: getErrorMessage(error), action: { label: 'Try again', run: undo } }),
      );
    toast({ message: describeOutcome(outcome), action: outcome.ruled > 0 ? { label: 'Undo', run: undo } : undefined });
    onClose();
    onDone();
  };
  const { submit, saving, showsFaults, failure } = useEditorSubmit(value === undefined ? undefined : () => save(value));
  const asked = scorers
    .filter(({ ref }) => ref === scorerRef)
    .map((one) => ({ ...one, condition: undefined, required: true }));
  return (
    <Dialog open fullWidth maxWidth="xs" onClose={onClose}>
      <form onSubmit={submit}>
        <DialogTitle>Rule on {pluralize(count, 'item')}</DialogTitle>
        <DialogContent sx={{ display: 'grid', gap: 1.5 }}>
          <Typography color="textSecondary">
            The ruling replaces any that they have on this question. You can undo it.
          </Typography>
          {scorers.length > 1 && (
            <TextField select label="Question" value={scorerRef} onChange={(event) => setScorerRef(event.target.value)}>
              {scorers.map((one) => (
                <MenuItem key={one.ref} value={one.ref}>
                  {scorerName(one)}
                </MenuItem>
              ))}
            </TextField>
          )}
          <Suspense>
            <FormPurposeContext value="ruling">
              <AnswerForm
                key={scorerRef}
                scorers={asked}
                textAt={() => undefined}
                answers={answers}
                onChange={setAnswers}
              />
            </FormPurposeContext>
          </Suspense>
          {showsFaults && (failure ?? value === undefined) && (
            <Alert severity="error">{failure ?? 'Choose the ruling first.'}</Alert>
          )}
        </DialogContent>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained" loading={saving}>
            Rule
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
