import { Box, Button, Stack, TextField, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { ImportPreview } from '../../../../domain/contract/imports.ts';
import { toImportedOpName } from '../../../../domain/imports/split-row.ts';
import { useQueues, useQueueScorers } from '../../../api/generated/queues.ts';
import { hairline } from '../../../ui/colors.ts';
import { frequentPolling } from '../../../ui/loading/polling.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../../../ui/navigation/project-paths.ts';
import { type FileImport, hasLabels, isReadyToImport } from '../file-import.ts';
import { LabelColumn } from './label-column.tsx';
import { columnUsedAs, type LabelDraft, withQueue, withColumnUse } from './label-draft.ts';
import type { FileActions } from '../use-imports.ts';

const LISTED_COLUMNS = 300;

interface LabelsStepProps {
  entry: FileImport;
  draft: LabelDraft;
  preview: ImportPreview;
  actions: FileActions;
}

/** Asks which columns are answers or scores, and which queue receives them. */
export function LabelsStep(props: LabelsStepProps): ReactElement {
  const { entry, draft, actions } = props;
  const project_id = useProjectId();
  // The list is polled because a new queue is made in another tab. This tab would lose its file by leaving the page.
  const queues = useQueues({ project_id }, { ...frequentPolling, staleTime: 0 });
  const search = new URLSearchParams({
    name: toImportedOpName({ file_name: entry.file.name, name: entry.name }),
  }).toString();
  return (
    <Loaded query={queues}>
      {(all) => (
        <Stack
          component="form"
          aria-label="Labels"
          onSubmit={(event) => {
            event.preventDefault();
            if (isReadyToImport(entry)) actions.start(entry);
          }}
          sx={{ gap: 2 }}
        >
          <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1.5 }}>
            {all.length === 0 ? (
              <Typography>
                Labels go into a queue. Make one with the questions that they answer, then come back to this tab.
              </Typography>
            ) : (
              <TextField
                select
                label="Queue"
                value={draft.queueId}
                onChange={({ target }) =>
                  actions.change(entry, { labels: withQueue(draft, target.value), problem: undefined })
                }
                slotProps={{ select: { native: true }, inputLabel: { shrink: true } }}
                sx={{ flex: '0 1 320px' }}
              >
                <option value="">Choose the queue that takes them</option>
                {all.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </TextField>
            )}
            <Button
              component={Link}
              to={{ pathname: projectPath(project_id, 'queues', 'new'), search }}
              target="_blank"
              variant={all.length === 0 ? 'contained' : 'text'}
            >
              Make a queue in a new tab
            </Button>
          </Stack>
          {draft.queueId && <LabelColumns {...props} />}
        </Stack>
      )}
    </Loaded>
  );
}

function LabelColumns({ entry, draft, preview, actions }: LabelsStepProps): ReactElement {
  const query = useQueueScorers({ project_id: useProjectId(), queue_id: draft.queueId });
  const hint =
    columnUsedAs(draft, 'key') === undefined
      ? 'The labelled calls join the queue. Label columns are left out of the calls, and annotators need no account.'
      : 'No calls are made: each row labels the call that has its key, which joins the queue.';
  return (
    <Loaded query={query}>
      {({ scorers }) => (
        <>
          <Box sx={{ border: hairline, borderRadius: '10px' }}>
            {preview.columns.slice(0, LISTED_COLUMNS).map((column) => (
              <LabelColumn
                key={column}
                column={column}
                row={preview.samples[0]?.row ?? undefined}
                use={draft.uses.get(column)}
                scorers={scorers.filter(({ spec }) => spec)}
                namedByRow={columnUsedAs(draft, 'annotator') !== undefined}
                onChange={(use) =>
                  actions.change(entry, { labels: withColumnUse(draft, column, use), problem: undefined })
                }
              />
            ))}
          </Box>
          <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1.5 }}>
            <Button type="submit" variant="contained" disabled={!isReadyToImport(entry)}>
              Import with labels
            </Button>
            <Typography variant="body2" color="textSecondary">
              {hasLabels(draft) ? hint : 'Choose at least one column of answers or scores.'}
            </Typography>
          </Stack>
        </>
      )}
    </Loaded>
  );
}
