import { Alert, Button, Paper, Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { Page } from '../../ui/page.tsx';
import { ReadyMadeButtons } from '../../ui/scorers/ready-made-buttons.tsx';
import { ScorerDialog } from '../../ui/scorers/scorer-dialog.tsx';
import { asQueueScorer, latestScorers, type ScorerVersion, useScorerVersions } from '../../ui/scorers/use-scorers.ts';
import { useToast } from '../../ui/toasts.tsx';
import { ScorerRow } from './scorer-row.tsx';

export function ScorersPage(): ReactElement {
  const versions = useScorerVersions();
  const toast = useToast();
  const [dialog, setDialog] = useState<{ editing?: ScorerVersion }>();
  const scorers = latestScorers(versions.data?.instances ?? []).sort((a, b) =>
    scorerName(a).localeCompare(scorerName(b)),
  );
  usePageKey('N', () => setDialog({}));
  const saved = (scorer: QueueScorer): void => {
    setDialog(undefined);
    toast({ message: savedMessage(scorer, dialog?.editing) });
  };
  return (
    <Page
      title="Scorers"
      subtitle="The questions that your queues ask"
      actions={
        <Button variant="contained" onClick={() => setDialog({})}>
          New scorer <KeyHint name="N" />
        </Button>
      }
    >
      <Loaded query={versions}>
        {({ instances, invalid }) => (
          <>
            {invalid.map(({ object, reason }) => (
              <Alert key={`${object.object_id}:${object.digest}`} severity="warning">
                “{object.object_id}” v{object.version_index} is stored as a scorer, but cannot be used. {reason}
              </Alert>
            ))}
            <Paper variant="outlined">
              {scorers.length === 0 && (
                <EmptyState title="No scorers yet">
                  A scorer is one question about a call. Build your own, or add a ready-made one below.
                </EmptyState>
              )}
              <Stack component="ul" aria-label="Scorers" sx={{ m: 0, p: 0 }}>
                {scorers.map((scorer) => (
                  <ScorerRow
                    key={scorer.object_id}
                    scorer={scorer}
                    versions={instances.filter(({ object_id }) => object_id === scorer.object_id)}
                    onEdit={(editing) => setDialog({ editing })}
                  />
                ))}
              </Stack>
            </Paper>
            <Stack sx={{ gap: 1 }}>
              <Typography variant="h3" component="h2">
                Ready-made
              </Typography>
              <ReadyMadeButtons existing={scorers} added={scorers} />
            </Stack>
          </>
        )}
      </Loaded>
      {dialog && (
        <ScorerDialog
          editing={dialog.editing && asQueueScorer(dialog.editing)}
          existing={scorers}
          onSaved={saved}
          onClose={() => setDialog(undefined)}
        />
      )}
    </Page>
  );
}

/** Saving an earlier version unchanged adds none, but makes that one the latest. */
function savedMessage(saved: QueueScorer, from: ScorerVersion | undefined): string {
  if (saved.ref !== from?.ref) return `Saved “${scorerName(saved)}”.`;
  return from.is_latest
    ? 'No new version: nothing was changed.'
    : `“${scorerName(saved)}” is back at v${from.version_index}.`;
}
