import { Alert, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { pluralize } from '../../ui/format.ts';
import { ColumnsMenu } from './columns-menu.tsx';
import { CopyAsCode } from './export/copy-as-code.tsx';
import { FilterBar } from './filters/filter-bar.tsx';
import type { FilterFields } from './filters/use-filter-fields.ts';
import { RuleButton } from './rules/rule-button.tsx';
import type { CallsView } from './use-calls-view.ts';

interface CallsToolbarProps {
  view: CallsView;
  fields: FilterFields;
}

const row = { gap: 1, flexWrap: 'wrap', alignItems: 'center' };

export function CallsToolbar({ view, fields }: CallsToolbarProps): ReactElement {
  return (
    <>
      <Stack direction="row" sx={{ ...row, p: 1.25, alignItems: 'start' }}>
        <Stack direction="row" role="group" aria-label="Filters" sx={{ ...row, flex: '1 1 420px', minWidth: 0 }}>
          <FilterBar view={view} fields={fields} />
        </Stack>
        <Stack direction="row" sx={row}>
          <RuleButton view={view} fields={fields} />
          <ColumnsMenu view={view} fields={fields} />
          <CopyAsCode view={view} />
        </Stack>
      </Stack>
      {view.unreadableFilters > 0 && (
        <Alert severity="warning" onClose={() => view.filterBy({})} sx={{ mx: 1.25, mb: 1.25, py: 0 }}>
          This address has {pluralize(view.unreadableFilters, 'filter')} that could not be read, so more calls may be
          listed than were meant.
        </Alert>
      )}
    </>
  );
}
