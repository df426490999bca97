import { Button, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { LoadSampleButton } from '../../ui/buttons/load-sample-button.tsx';
import { Page } from '../../ui/page.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { pluralize } from '../../ui/format.ts';
import { DropZone } from './drop-zone.tsx';
import { isEditable, isReadyToImport } from './file-import.ts';
import { ImportCard } from './import-card.tsx';
import { focusIfNothingFocused } from './focus-if-nothing-focused.ts';
import { useImports } from './use-imports.ts';

export function ImportPage(): ReactElement {
  const projectId = useProjectId();
  return <ProjectImports key={projectId} projectId={projectId} />;
}

function ProjectImports({ projectId }: { projectId: string }): ReactElement {
  const { imports, add, ...actions } = useImports(projectId);
  const ready = imports.filter(isReadyToImport);
  const open = imports.filter(isEditable);
  const allButton = open.length > 1 && ready.length > 0 && (
    <Button variant="contained" ref={focusIfNothingFocused} onClick={() => ready.forEach(actions.start)}>
      {ready.length === open.length
        ? `Import all ${ready.length} files`
        : `Import ${ready.length} of ${pluralize(open.length, 'file')}`}
    </Button>
  );
  return (
    <Page title="Import" subtitle={`Bring LLM calls from files into ${projectId}.`} maxWidth={1180} actions={allButton}>
      <DropZone onFiles={add} compact={imports.length > 0} />
      {imports.map((entry, at) => (
        <ImportCard key={entry.key} entry={entry} actions={actions} first={at === 0} alone={!allButton} />
      ))}
      {imports.length === 0 && (
        <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'center', flexWrap: 'wrap', gap: 1.5 }}>
          <Typography color="textSecondary">No file at hand?</Typography>
          <Button component={Link} to={projectPath(projectId, 'connect')}>
            Connect your code
          </Button>
          <LoadSampleButton />
        </Stack>
      )}
    </Page>
  );
}
