import { Autocomplete, TextField } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { inQueueQuery } from '../../../../domain/query/expression.ts';
import { useCallPaths } from '../../../api/generated/call-grid.ts';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';

const LONGEST_EXAMPLE = 120;

/** Offers the paths that hold short values, and takes any other that is typed. */
export function SplitPicker({ path, onChange }: { path: string; onChange: (path: string) => void }): ReactElement {
  const [wanted, setWanted] = useState(false);
  const found = useCallPaths({ project_id: useProjectId(), query: inQueueQuery(useQueueId()) }, { enabled: wanted });
  const paths = (found.data?.paths ?? [])
    .filter(({ type, example }) => type !== 'object' && type !== 'array' && example.length <= LONGEST_EXAMPLE)
    .sort((a, b) => Number(b.path.startsWith('attributes')) - Number(a.path.startsWith('attributes')));
  return (
    <Autocomplete
      freeSolo
      forcePopupIcon
      openOnFocus
      clearOnBlur
      size="small"
      options={found.isPending ? [] : [...paths.map((one) => one.path), 'op_name', 'summary.weave.status']}
      loading={found.isPending}
      value={path || null}
      onFocus={() => setWanted(true)}
      onChange={(_, chosen) => onChange(chosen?.trim() ?? '')}
      renderInput={(field) => <TextField {...field} label="Split by" placeholder="A path, such as inputs.model" />}
      sx={{ width: 300, maxWidth: '100%' }}
    />
  );
}
