import { Alert, Button, Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { sameJson } from '../../../../domain/json/json.ts';
import { errorAnalysis } from '../../../../domain/questions/error-analysis.ts';
import type { ReadyMadeScorer } from '../../../../domain/questions/ready-made.ts';
import type { QueueScorer } from '../../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../../domain/refusal.ts';
import { latestScorers, useSaveScorer, useScorerVersions } from '../../../ui/scorers/use-scorers.ts';
import type { QueueDraft } from './queue-draft.ts';

/** Puts the questions of the ready-made queue first in the draft, and keeps whatever has been entered. */
export function ErrorAnalysisButton({
  onChange,
}: {
  onChange: (change: (draft: QueueDraft) => QueueDraft) => void;
}): ReactElement | null {
  const versions = useScorerVersions();
  const save = useSaveScorer();
  const [attempt, setAttempt] = useState<{ busy?: true; failure?: string }>({});
  const findOrSave = async (ready: ReadyMadeScorer): Promise<QueueScorer> =>
    latestScorers(versions.data?.instances ?? []).find(
      ({ spec }) => spec?.name === ready.name && sameJson(spec.field_schema, ready.field_schema),
    ) ?? (await save(ready));
  const apply = async (): Promise<void> => {
    setAttempt({ busy: true });
    const verdict = await findOrSave(errorAnalysis.verdict);
    const note = await findOrSave(errorAnalysis.note);
    const added = [verdict, { ...note, condition: { scorer: verdict.object_id, in: [errorAnalysis.fail] } }];
    onChange((draft) => ({
      ...draft,
      name: draft.name.trim() ? draft.name : errorAnalysis.name,
      scorers: [
        ...added,
        ...draft.scorers.filter((one) => !added.some(({ object_id }) => object_id === one.object_id)),
      ],
    }));
    setAttempt({});
  };
  const start = (): void => {
    if (!attempt.busy) apply().catch((error: unknown) => setAttempt({ failure: getErrorMessage(error) }));
  };
  if (!versions.data) return null;
  return (
    <Stack direction="row" sx={{ gap: 1.25, alignItems: 'center', flexWrap: 'wrap' }}>
      <Button size="small" onClick={start}>
        {errorAnalysis.name}
      </Button>
      <Typography variant="caption" color="textSecondary" sx={{ flex: '1 1 240px' }}>
        Not sure what to ask? Start with pass or fail and a note, and group the notes later.
      </Typography>
      {attempt.failure && (
        <Alert severity="error" sx={{ width: '100%' }}>
          The questions were not added. {attempt.failure}
        </Alert>
      )}
    </Stack>
  );
}
