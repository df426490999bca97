import { Alert, Button, Stack, Tooltip } from '@mui/material';
import { Check, Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { describeQuestion } from '../../../domain/questions/describe-question.ts';
import { type ReadyMadeScorer, readyMadeScorers } from '../../../domain/questions/ready-made.ts';
import { isSameName } from '../../../domain/questions/scorer-id.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useSaveScorer } from './use-scorers.ts';

interface ReadyMadeButtonsProps {
  /** The project's scorers. One that bears a ready-made name is used in its place. */
  existing: QueueScorer[];
  added: QueueScorer[];
  onAdd?: (scorer: QueueScorer) => void;
}

export function ReadyMadeButtons({ existing, added, onAdd }: ReadyMadeButtonsProps): ReactElement {
  const save = useSaveScorer();
  const [saving, setSaving] = useState<string[]>([]);
  const [failure, setFailure] = useState<string>();
  const add = async (ready: ReadyMadeScorer): Promise<void> => {
    if (saving.includes(ready.name)) return;
    setSaving((names) => [...names, ready.name]);
    setFailure(undefined);
    try {
      const scorer = findScorerByName(existing, ready) ?? (await save(ready));
      onAdd?.(scorer);
    } catch (error) {
      setFailure(`“${ready.name}” was not added. ${getErrorMessage(error)}`);
    }
    setSaving((names) => names.filter((name) => name !== ready.name));
  };
  return (
    <Stack role="group" aria-label="Ready-made scorers" direction="row" sx={{ gap: 0.75, flexWrap: 'wrap' }}>
      {readyMadeScorers.map((ready) => {
        // A `disabled` button would lose the focus just after it was pressed.
        const used = findScorerByName(added, ready) !== undefined;
        const { field_schema } = findScorerByName(existing, ready)?.spec ?? ready;
        return (
          <Tooltip key={ready.name} title={describeQuestion(field_schema)} describeChild disableInteractive>
            <Button
              size="small"
              aria-disabled={used}
              startIcon={used ? <Check size={14} /> : <Plus size={14} />}
              onClick={() => used || void add(ready)}
              sx={{ opacity: used ? 0.55 : 1 }}
            >
              {ready.name}
            </Button>
          </Tooltip>
        );
      })}
      {failure && (
        <Alert severity="error" sx={{ width: '100%' }}>
          {failure}
        </Alert>
      )}
    </Stack>
  );
}

function findScorerByName(scorers: QueueScorer[], { name }: ReadyMadeScorer): QueueScorer | undefined {
  return scorers.find((scorer) => isSameName(scorerName(scorer), name));
}
