import { Box, Button, Dialog, DialogActions, DialogContent, DialogTitle, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { previewTraining } from '../../../../domain/contract/exports.ts';
import type { RequestOf, ResponseOf } from '../../../../domain/contract/route.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { exportQueueUrl, useTrainingPreview } from '../../../api/generated/exports.ts';
import { CodeSnippet } from '../../../ui/code-snippet.tsx';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { pluralize, formatCount } from '../../../ui/format.ts';

export type TrainingExport = RequestOf<typeof previewTraining>;

export const TRAINING_TEXTS = {
  chat: {
    name: 'Chat fine-tuning',
    holds: 'Each conversation, ending in its final corrected text',
    needs: 'Needs a correction question',
  },
  preference: {
    name: 'Preference pairs',
    holds: 'Each prompt, with its better and its worse answer',
    needs: 'Needs an A/B question or a ranking of candidates',
  },
};

const LONGEST_EXAMPLE = 20_000;

export function TrainingDialog({ training, onClose }: { training: TrainingExport; onClose: () => void }): ReactElement {
  const preview = useTrainingPreview(training, { staleTime: Infinity, gcTime: 0 });
  const { name, holds } = TRAINING_TEXTS[training.rows];
  return (
    <Dialog open fullWidth maxWidth="sm" onClose={onClose}>
      <DialogTitle>{name}</DialogTitle>
      <DialogContent>
        <Typography color="textSecondary" sx={{ mb: 2 }}>
          {holds}, in OpenAI’s JSONL format.
        </Typography>
        <Loaded query={preview}>{(known) => <Preview {...known} />}</Loaded>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        {/* Counting takes as long as the download, so the button works before the count arrives. */}
        <Button
          component="a"
          download
          href={exportQueueUrl(training)}
          variant="contained"
          disabled={preview.data?.examples === 0}
          onClick={onClose}
        >
          Download
        </Button>
      </DialogActions>
    </Dialog>
  );
}

function Preview({ examples, left_out: leftOut, first }: ResponseOf<typeof previewTraining>): ReactElement {
  const missing = leftOut.reduce((sum, { items }) => sum + items, 0);
  const example = stringifyJson(first, 2);
  return (
    <Stack sx={{ gap: 1.5 }}>
      <div role="status">
        <strong>{pluralize(examples, 'example')}.</strong>{' '}
        {missing === 0 ? 'No item is left out.' : `${pluralize(missing, 'item is', 'items are')} left out:`}
        <Box component="ul" sx={{ m: 0, mt: 0.5, pl: 2.5 }}>
          {leftOut.map(({ reason, meaning, items }) => (
            <li key={reason}>
              {meaning}: {formatCount(items)}
            </li>
          ))}
        </Box>
      </div>
      {first && example.length <= LONGEST_EXAMPLE && (
        <CodeSnippet label="The first example" code={example} maxHeight={260} />
      )}
    </Stack>
  );
}
