import { Box, Button, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import { useObject } from '../../api/generated/objects.ts';
import { Age } from '../../ui/age.tsx';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { Page } from '../../ui/page.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { ObjectValue } from './object-value.tsx';
import { VersionList } from './version-list.tsx';

/** Shows one version of an object or an op, beside its other versions. */
export function ObjectPage(): ReactElement {
  const project_id = useProjectId();
  const { objectId = '', version = '' } = useParams();
  const read = useObject({ project_id, object_id: objectId, digest: version });
  const object = read.data?.obj;
  const isOp = object?.kind === 'op';
  const itsCalls = new URLSearchParams({ op: `weave:///${project_id}/op/${objectId}:*` });
  return (
    <Page
      title={objectId}
      maxWidth={1200}
      subtitle={
        object ? (
          <>
            {isOp ? 'Op' : (object.leaf_object_class ?? 'Object')} · v{object.version_index} · saved{' '}
            <Age of={object.created_at} />
          </>
        ) : (
          '\u00a0'
        )
      }
      actions={
        isOp && (
          <Button component={Link} to={`${projectPath(project_id, 'calls')}?${itsCalls}`}>
            See its calls
          </Button>
        )
      }
    >
      <Stack direction={{ md: 'row' }} sx={{ gap: 3, alignItems: { md: 'start' } }}>
        <Box sx={{ flex: 1, minWidth: 0 }}>
          {read.error?.status === 404 ? (
            <EmptyState title="This version is not here">It was deleted, or never saved in this project.</EmptyState>
          ) : (
            <Loaded query={read}>{({ obj }) => <ObjectValue key={obj.digest} object={obj} />}</Loaded>
          )}
        </Box>
        <VersionList objectId={objectId} shownDigest={object?.digest} />
      </Stack>
    </Page>
  );
}
