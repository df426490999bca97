import { Box, Stack, Typography } from '@mui/material';
import { type ReactElement, useEffect, useEffectEvent } from 'react';
import type { CallSelection } from '../../../domain/calls/call.ts';
import { EmptyState, Loaded } from '../loading/page-states.tsx';
import { ChosenFields } from './chosen-fields.tsx';
import { FieldPreview } from './field-preview.tsx';
import { FoundFields } from './found-fields.tsx';
import { suggestedFields, withFieldToggled } from './suggested-fields.ts';
import { useFoundPaths } from './use-found-paths.ts';

interface FieldPickerProps {
  projectId: string;
  selection: CallSelection;
  /** While this is undefined, the picker reports its own suggestion through `onChange`. */
  value: string[] | undefined;
  onChange: (fields: string[]) => void;
}

const layout = {
  display: 'grid',
  gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: 'minmax(280px, 2fr) minmax(0, 3fr)' },
  gridTemplateRows: { md: 'clamp(380px, 100vh - 340px, 620px)' },
  gap: 2.5,
};

/** Chooses and orders the `display_fields` of some calls, beside a preview. */
export function FieldPicker({ projectId, selection, value, onChange }: FieldPickerProps): ReactElement {
  const found = useFoundPaths(projectId, selection);
  const suggest = useEffectEvent(onChange);
  // Cached paths from before an import would suggest the wrong fields.
  const fresh = found.isFetching ? undefined : found.data;
  useEffect(() => {
    if (value === undefined && fresh?.sampled) suggest(suggestedFields(fresh.paths));
  }, [value, fresh]);
  const fields = value ?? suggestedFields(found.data?.paths ?? []);
  return (
    <Loaded query={found}>
      {({ paths, sampled }) =>
        sampled === 0 ? (
          <EmptyState title="No calls match">There are no fields to choose from.</EmptyState>
        ) : (
          <Box sx={layout}>
            <Stack sx={{ gap: 1, minHeight: 0 }}>
              <Typography variant="h3">Fields to show</Typography>
              <FoundFields
                found={paths}
                sampled={sampled}
                chosen={fields}
                onToggle={(path) => onChange(withFieldToggled(fields, path))}
              />
              <Typography variant="h3" sx={{ mt: 0.5 }}>
                In this order
              </Typography>
              <ChosenFields fields={fields} onChange={onChange} />
            </Stack>
            <FieldPreview projectId={projectId} selection={selection} known={sampled} fields={fields} />
          </Box>
        )
      }
    </Loaded>
  );
}
