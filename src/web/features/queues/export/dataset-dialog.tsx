import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  Stack,
  TextField,
  Typography,
} from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { MAX_OBJECT_ID_LENGTH, objectId } from '../../../../domain/base-objects/stored-object.ts';
import type { saveDataset } from '../../../../domain/contract/exports.ts';
import type { ResponseOf } from '../../../../domain/contract/route.ts';
import { createUnusedScorerId } from '../../../../domain/questions/scorer-id.ts';
import { toQueueKey, type Queue } from '../../../../domain/queues/queue.ts';
import { useSaveDataset } from '../../../api/generated/exports.ts';
import { CodeSnippet } from '../../../ui/code-snippet.tsx';
import { refLink } from '../../../ui/navigation/ref-link.tsx';
import { pluralize } from '../../../ui/format.ts';

export function DatasetDialog({ queue, onClose }: { queue: Queue; onClose: () => void }): ReactElement {
  const [name, setName] = useState(() => createUnusedScorerId(`${queue.name} final`, []));
  const { mutate, data: saved, error, isPending } = useSaveDataset();
  const fault = objectId.safeParse(name).success ? undefined : 'A name holds letters, digits, “_”, “.” and “-”.';
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (!fault && !isPending) mutate({ ...toQueueKey(queue), name });
  };
  return (
    <Dialog open fullWidth maxWidth="sm" onClose={onClose}>
      <DialogTitle>Save as dataset</DialogTitle>
      <DialogContent>
        {saved ? (
          <Saved dataset={saved} />
        ) : (
          <Stack component="form" id="dataset-form" noValidate onSubmit={submit} sx={{ gap: 2.5 }}>
            <Typography color="textSecondary">
              Each answered item, with its call and its final values, as a Weave dataset that your code can read.
            </Typography>
            <TextField
              autoFocus
              label="Name"
              value={name}
              onChange={(event) => setName(event.target.value)}
              error={fault !== undefined}
              helperText={fault ?? 'If a dataset has this name, this becomes its next version.'}
              slotProps={{ htmlInput: { maxLength: MAX_OBJECT_ID_LENGTH } }}
            />
            {error && <Alert severity="error">{error.message}</Alert>}
          </Stack>
        )}
      </DialogContent>
      <DialogActions>
        {saved ? (
          <Button key="done" autoFocus variant="contained" onClick={onClose}>
            Done
          </Button>
        ) : (
          <>
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" form="dataset-form" variant="contained" loading={isPending}>
              Save dataset
            </Button>
          </>
        )}
      </DialogActions>
    </Dialog>
  );
}

function Saved({ dataset: { ref, rows, unresolved } }: { dataset: ResponseOf<typeof saveDataset> }): ReactElement {
  const quoted = JSON.stringify(ref);
  return (
    <Stack sx={{ gap: 1.5 }}>
      <Typography role="status" sx={{ overflowWrap: 'anywhere', '& a': { textDecoration: 'underline' } }}>
        Saved {pluralize(rows, 'row')} as {refLink(ref)}.
      </Typography>
      {unresolved > 0 && (
        <Alert severity="warning">
          {pluralize(unresolved, 'row lacks', 'rows lack')} a value, because people differ and there is no ruling.
        </Alert>
      )}
      <CodeSnippet label="Python" code={`dataset = weave.ref(${quoted}).get()`} />
      <CodeSnippet label="Node" code={`const dataset = await weave.ObjectRef.fromUri(${quoted}).get();`} />
    </Stack>
  );
}
