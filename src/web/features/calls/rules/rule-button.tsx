import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { nameInRef } from '../../../../domain/refs.ts';
import { useQueues } from '../../../api/generated/queues.ts';
import { STATUSES } from '../../../ui/badges/status-badge.tsx';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { getFilterField } from '../filters/fields.ts';
import { type Filters, toCallSelection } from '../filters/filters.ts';
import { describeCondition } from '../filters/operators.ts';
import type { FilterFields } from '../filters/use-filter-fields.ts';
import type { CallsView } from '../use-calls-view.ts';
import { RuleDialog } from './rule-dialog.tsx';

export function RuleButton({ view, fields }: { view: CallsView; fields: FilterFields }): ReactNode {
  const queues = useQueues({ project_id: useProjectId() }).data ?? [];
  const [open, setOpen] = useState(false);
  if (queues.length === 0) return null;
  // A rule is about the calls that come from now on, so the filter's period plays no part.
  const filters = { ...view.filters, time: {} };
  return (
    <>
      <Button onClick={() => setOpen(true)}>Keep adding calls like these</Button>
      {open && (
        <RuleDialog
          name={describeFilters(filters, fields)}
          selection={toCallSelection(filters, 0)}
          queues={queues}
          preferredQueueId={view.queueId}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

function describeFilters({ search, ops, statuses, rootsOnly, conditions }: Filters, fields: FilterFields): string {
  const parts = [
    ops.map(nameInRef).join(' or '),
    statuses.map((status) => STATUSES[status].label).join(' or '),
    rootsOnly && 'Roots only',
    search && `Mentions “${search}”`,
    ...conditions.map((one) => describeCondition(getFilterField(fields.list, one[0]), one)),
  ];
  return parts.filter(Boolean).join(' · ').slice(0, 500) || 'All calls';
}
