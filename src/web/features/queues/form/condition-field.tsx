import { Autocomplete, Box, FormHelperText, MenuItem, Stack, TextField, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, Suspense, useState } from 'react';
import { type JsonObject, sameJson } from '../../../../domain/json/json.ts';
import { plainText } from '../../../../domain/json/json-text.ts';
import { describeCondition, listConditionValues } from '../../../../domain/queues/condition-fault.ts';
import { type Condition, type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { color } from '../../../ui/colors.ts';
import { AnswerForm } from '../../../ui/questions/answer-form.tsx';
import { ConditionOptions } from './condition-options.tsx';
import { findDraftConditionFault } from './queue-draft.ts';

interface ConditionFieldProps {
  scorers: QueueScorer[];
  scorer: QueueScorer;
  onChange: (condition: Condition | undefined) => void;
}

/** Says when a question is asked, and unfolds to change that. A question with nothing to depend on shows nothing. */
export function ConditionField({ scorers, scorer, onChange }: ConditionFieldProps): ReactNode {
  const [open, setOpen] = useState(false);
  const { condition } = scorer;
  const earlier = scorers.find(({ object_id }) => object_id === condition?.scorer);
  const before = scorers.slice(0, scorers.indexOf(scorer));
  const choices = scorers.filter((one) => one === earlier || (before.includes(one) && listConditionValues(one)));
  if (!scorer.spec || (choices.length === 0 && !condition)) return null;
  const fault = findDraftConditionFault(scorers, scorer);
  const values = earlier && listConditionValues(earlier);
  return (
    <Box sx={{ flex: '1 0 100%', minWidth: 0 }}>
      <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <Typography
          component="summary"
          variant="body2"
          data-at-fault={fault !== undefined}
          sx={{ width: 'fit-content', cursor: 'pointer', color: condition ? color.text : color.muted }}
        >
          {condition?.in.length ? `Asked only if ${describeCondition(scorers, scorer) ?? ''}` : 'Ask only if …'}
        </Typography>
        {open && (
          <Box sx={{ display: 'grid', gap: 2, py: 1.5, gridTemplateColumns: { md: 'repeat(2, minmax(0, 1fr))' } }}>
            <Stack sx={{ gap: 1.5 }}>
              <TextField
                select
                label="Depends on"
                value={earlier?.object_id ?? ''}
                onChange={({ target }) => onChange(target.value ? { scorer: target.value, in: [] } : undefined)}
                slotProps={{ select: { displayEmpty: true }, inputLabel: { shrink: true } }}
              >
                <MenuItem value="">Nothing: always ask</MenuItem>
                {choices.map((one) => (
                  <MenuItem key={one.object_id} value={one.object_id}>
                    {scorerName(one)}
                  </MenuItem>
                ))}
              </TextField>
              {condition && Array.isArray(values) && (
                <ConditionOptions
                  options={values}
                  isPicked={(value) => condition.in.some((listed) => sameJson(listed, value))}
                  onChange={(picked) => onChange({ ...condition, in: picked })}
                />
              )}
              {condition && values === 'tags' && (
                <Autocomplete
                  multiple
                  freeSolo
                  autoSelect
                  options={[]}
                  value={condition.in.map((tag) => plainText(tag))}
                  onChange={(_, tags) => onChange({ ...condition, in: tags })}
                  renderInput={(field) => <TextField {...field} label="Ask after any of these tags" />}
                />
              )}
            </Stack>
            {condition && !fault && <ConditionPreview scorers={listChain(scorers, scorer)} />}
          </Box>
        )}
      </details>
      {fault && (
        <FormHelperText error={!open || condition?.in.length !== 0} role="alert">
          {fault}
        </FormHelperText>
      )}
    </Box>
  );
}

/** Returns the scorer after the earlier ones that it depends on. */
function listChain(scorers: QueueScorer[], scorer: QueueScorer): QueueScorer[] {
  const before = scorers.slice(0, scorers.indexOf(scorer));
  const earlier = before.find(({ object_id }) => object_id === scorer.condition?.scorer);
  return [...(earlier ? listChain(before, earlier) : []), scorer];
}

function ConditionPreview({ scorers }: { scorers: QueueScorer[] }): ReactElement {
  const [answers, setAnswers] = useState<JsonObject>({});
  return (
    <Box component="section" aria-label="Preview" sx={{ p: 2, borderRadius: 1.25, bgcolor: color.page }}>
      <Typography variant="caption" component="p" color="textSecondary" sx={{ mb: 1 }}>
        What annotators see. Try an answer.
      </Typography>
      <Suspense>
        <AnswerForm scorers={scorers} textAt={() => ''} answers={answers} onChange={setAnswers} />
      </Suspense>
    </Box>
  );
}
