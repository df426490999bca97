import { Box, ListItemButton, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useObjects } from '../../api/generated/objects.ts';
import { Age } from '../../ui/age.tsx';
import { Badge } from '../../ui/badges/badge.tsx';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { useProjectId } from '../../ui/navigation/project-paths.ts';
import { objectPath } from '../../ui/navigation/ref-link.tsx';

export function VersionList({ objectId, shownDigest }: { objectId: string; shownDigest?: string }): ReactElement {
  const project_id = useProjectId();
  const versions = useObjects({ project_id, filter: { object_ids: [objectId] }, metadata_only: true });
  return (
    <Box
      component="nav"
      aria-label="Versions"
      hidden={versions.data?.objs.length === 0}
      sx={{ flex: 'none', width: { md: 230 }, maxHeight: '70vh', overflowY: 'auto' }}
    >
      <Typography variant="h3" component="h2" sx={{ px: 1.25, pb: 0.75 }}>
        Versions
      </Typography>
      <Loaded query={versions}>
        {({ objs }) =>
          objs
            .toSorted((a, b) => b.version_index - a.version_index)
            .map(({ digest, version_index, is_latest, created_at }) => (
              <ListItemButton
                key={digest}
                component={Link}
                to={objectPath(project_id, objectId, digest)}
                selected={digest === shownDigest}
                aria-current={digest === shownDigest && 'page'}
                sx={{ gap: 1, px: 1.25, py: 0.75, borderRadius: 0.75, '&&': { outlineOffset: -2 } }}
              >
                v{version_index} {is_latest > 0 && <Badge tone="accent">latest</Badge>}
                <Typography variant="caption" color="textSecondary" sx={{ ml: 'auto' }}>
                  <Age of={created_at} />
                </Typography>
              </ListItemButton>
            ))
        }
      </Loaded>
    </Box>
  );
}
