import { Autocomplete, Box, Checkbox, FormControlLabel, Stack, TextField, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { AnnotationSpec } from '../../../domain/base-objects/annotation-spec.ts';
import { nameInRef, parseObjectRef } from '../../../domain/refs.ts';
import { useCallOps } from '../../api/generated/call-grid.ts';
import { color } from '../colors.ts';
import { useProjectId } from '../navigation/project-paths.ts';

/** What a scorer says about annotating outside queues. */
export type MoreSettings = Pick<AnnotationSpec, 'op_scope' | 'unique_among_creators'>;

function opLabel(entry: string): string {
  const version = parseObjectRef(entry)?.version ?? '*';
  return nameInRef(entry) + (version === '*' ? '' : ' (one version)');
}

export function MoreFields({
  value,
  onChange,
}: {
  value: MoreSettings;
  onChange: (value: MoreSettings) => void;
}): ReactElement {
  const scope = value.op_scope ?? [];
  const [open, setOpen] = useState(scope.length > 0 || value.unique_among_creators);
  const ops = useCallOps({ project_id: useProjectId() }, { enabled: open });
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <Box component="summary" sx={{ width: 'fit-content', color: color.muted, cursor: 'pointer' }}>
        More
      </Box>
      <Stack sx={{ gap: 1.5, pt: 1 }}>
        <Typography variant="caption" color="textSecondary">
          These apply on a call's own page. Queues ignore them.
        </Typography>
        <Autocomplete
          multiple
          autoHighlight
          size="small"
          loading={ops.isPending}
          noOptionsText={ops.error?.message ?? 'No such op has calls'}
          options={[...new Set([...(ops.data?.ops.map((op) => op.op_name) ?? []), ...scope])]}
          getOptionKey={(entry) => entry}
          getOptionLabel={opLabel}
          value={scope}
          onChange={(_, picked) => onChange({ ...value, op_scope: picked.length > 0 ? picked : null })}
          renderInput={(field) => <TextField {...field} label="Only for these ops" />}
        />
        <FormControlLabel
          label="One answer per person: a new one replaces theirs"
          control={
            <Checkbox
              checked={value.unique_among_creators}
              onChange={(_, unique_among_creators) => onChange({ ...value, unique_among_creators })}
            />
          }
        />
      </Stack>
    </details>
  );
}
