import { Alert, Autocomplete, Button, FormHelperText, Stack, TextField, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { ReadyMadeButtons } from '../../../ui/scorers/ready-made-buttons.tsx';
import { ScorerDialog } from '../../../ui/scorers/scorer-dialog.tsx';
import { latestScorers, useScorerVersions } from '../../../ui/scorers/use-scorers.ts';
import { QuestionRow } from './question-row.tsx';

interface QuestionsFieldProps {
  scorers: QueueScorer[];
  fault: string | undefined;
  /** It takes an updater function, because a scorer that must be saved first may arrive after other changes. */
  onChange: (change: (scorers: QueueScorer[]) => QueueScorer[]) => void;
}

export function QuestionsField({ scorers, fault, onChange }: QuestionsFieldProps): ReactElement {
  const versions = useScorerVersions();
  const [dialog, setDialog] = useState<{ editing?: QueueScorer }>();
  const [search, setSearch] = useState('');
  const existing = latestScorers(versions.data?.instances ?? []);
  const unused = existing.filter((scorer) => !scorers.some(({ object_id }) => object_id === scorer.object_id));
  // A queue takes one version of a scorer, so another version takes the place of the first.
  const put = (scorer: QueueScorer): void =>
    onChange((list) => {
      const old = list.find(({ object_id }) => object_id === scorer.object_id);
      return old
        ? list.map((one) => (one === old ? { ...scorer, required: old.required, condition: old.condition } : one))
        : [...list, scorer];
    });
  return (
    <>
      {scorers.length > 0 && (
        <Stack component="ol" sx={{ m: 0, p: 0 }}>
          {scorers.map((scorer, at) => (
            <QuestionRow
              key={scorer.object_id}
              scorers={scorers}
              scorer={scorer}
              at={at}
              latest={existing.find(({ object_id }) => object_id === scorer.object_id)}
              onChange={(list) => onChange(() => list)}
              onUse={put}
              onEdit={() => setDialog({ editing: scorer })}
            />
          ))}
        </Stack>
      )}
      {versions.error && (
        <Alert
          severity="error"
          action={
            <Button size="small" onClick={() => void versions.refetch()}>
              Try again
            </Button>
          }
        >
          Your scorers could not be loaded. {versions.error.message}
        </Alert>
      )}
      <Stack sx={{ gap: 1.5 }}>
        <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
          <Button data-at-fault={fault !== undefined} onClick={() => setDialog({})}>
            New scorer
          </Button>
          {existing.length > 0 && (
            <Autocomplete
              autoHighlight
              openOnFocus
              options={unused}
              value={null}
              inputValue={search}
              onInputChange={(_, text, reason) => setSearch(reason === 'input' ? text : '')}
              onChange={(_, scorer) => scorer && put(scorer)}
              getOptionLabel={scorerName}
              getOptionKey={({ ref }) => ref}
              noOptionsText="No other scorers"
              renderInput={(params) => <TextField {...params} label="Add one of your scorers" />}
              sx={{ flex: '1 1 200px' }}
            />
          )}
        </Stack>
        <Typography variant="caption" color="textSecondary" sx={{ mb: -0.75 }}>
          Or add a ready-made one
        </Typography>
        {versions.data && <ReadyMadeButtons existing={existing} added={scorers} onAdd={put} />}
        {fault && (
          <FormHelperText error role="alert">
            {fault}
          </FormHelperText>
        )}
      </Stack>
      {dialog && (
        <ScorerDialog
          editing={dialog.editing}
          existing={existing}
          onClose={() => setDialog(undefined)}
          onSaved={(scorer) => {
            put(scorer);
            setDialog(undefined);
          }}
        />
      )}
    </>
  );
}
