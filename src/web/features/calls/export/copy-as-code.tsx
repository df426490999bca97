import { Button, Dialog, DialogActions, DialogContent, DialogTitle, Link as TextLink, Typography } from '@mui/material';
import { Code } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { CodeSnippet } from '../../../ui/code-snippet.tsx';
import { projectPath, useProjectId } from '../../../ui/navigation/project-paths.ts';
import { curlCode, pythonCode } from './query-code.ts';
import type { CallsView } from '../use-calls-view.ts';

export function CopyAsCode({ view }: { view: CallsView }): ReactElement {
  const project_id = useProjectId();
  const [open, setOpen] = useState(false);
  const request = { project_id, ...view.matching, sort_by: view.sortBy };
  return (
    <>
      <Button aria-haspopup="dialog" startIcon={<Code size={14} />} onClick={() => setOpen(true)}>
        Copy as code
      </Button>
      {open && (
        <Dialog open fullWidth maxWidth="md" onClose={() => setOpen(false)}>
          <DialogTitle>Copy as code</DialogTitle>
          <DialogContent sx={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 1.5, pb: 0.5 }}>
            <Typography color="textSecondary">
              Both list the calls that match, in the grid’s order. Set <code>WANDB_API_KEY</code> first, as on the{' '}
              <TextLink component={Link} to={projectPath(project_id, 'connect')} underline="always">
                Connect
              </TextLink>{' '}
              page.{view.filters.time.last && ` “${view.filters.time.last.name}” is written as a fixed time.`}
            </Typography>
            <CodeSnippet label="curl" code={curlCode(location.origin, request)} maxHeight={200} />
            <CodeSnippet label="Python" code={pythonCode(location.origin, request)} maxHeight={270} />
          </DialogContent>
          <DialogActions>
            <Button onClick={() => setOpen(false)}>Close</Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}
