import { Button, Chip } from '@mui/material';
import { Plus, X } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { callStatuses } from '../../../../domain/calls/call.ts';
import { nameInRef } from '../../../../domain/refs.ts';
import { useCallOps } from '../../../api/generated/call-grid.ts';
import { color } from '../../../ui/colors.ts';
import { FilterMenu } from '../../../ui/grid/filter-menu.tsx';
import { KeyHint } from '../../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../../ui/keys/use-page-key.ts';
import { useProjectId } from '../../../ui/navigation/project-paths.ts';
import { SearchField } from '../../../ui/grid/search-field.tsx';
import { STATUSES } from '../../../ui/badges/status-badge.tsx';
import type { CallsView } from '../use-calls-view.ts';
import { isScorePath } from './call-paths.ts';
import type { Condition } from './condition.ts';
import { ConditionEditor } from './condition-editor.tsx';
import { getFilterField } from './fields.ts';
import { isFiltered, noFilters } from './filters.ts';
import { describeCondition } from './operators.ts';
import { TimeMenu } from './time-menu.tsx';
import type { FilterFields } from './use-filter-fields.ts';

const STATUS_OPTIONS = callStatuses.map((id) => ({ id, name: STATUSES[id].label }));

export function FilterBar({ view, fields }: { view: CallsView; fields: FilterFields }): ReactElement {
  const { filters, filterBy, replaceCondition } = view;
  const { ops, conditions } = filters;
  const addButton = useRef<HTMLButtonElement>(null);
  const [editing, setEditing] = useState<{ anchor: HTMLElement; condition?: Condition }>();
  const edited = editing?.condition;
  const add = (): void => setEditing(addButton.current ? { anchor: addButton.current } : undefined);
  usePageKey('F', add);

  const known = useCallOps({ project_id: useProjectId() }).data?.ops ?? [];
  const opOptions = [
    ...known.map(({ op_name, name, calls }) => ({ id: op_name, name, count: calls })),
    ...ops.filter((op) => !known.some(({ op_name }) => op_name === op)).map((id) => ({ id, name: nameInRef(id) })),
  ];

  const close = (): void => setEditing(undefined);
  const save = (condition: Condition): void => {
    const [path] = condition;
    if (isScorePath(path) && edited?.[0] !== path) view.showColumns([...view.columns, path]);
    replaceCondition(edited, condition);
    close();
  };
  // The focused control is about to be removed, so the focus moves to the Filter button.
  const remove = (change: () => void): void => {
    change();
    addButton.current?.focus();
  };
  const keepRoots = (): void => {
    filterBy({ rootsOnly: true });
    close();
  };
  const roots = { label: 'Roots only', hint: 'Calls with no parent', pick: keepRoots };
  return (
    <>
      <SearchField label="Search calls" value={filters.search} onChange={(search) => filterBy({ search })} />
      <FilterMenu label="Op" options={opOptions} chosen={ops} onChange={(chosen) => filterBy({ ops: chosen })} />
      <FilterMenu
        label="Status"
        options={STATUS_OPTIONS}
        chosen={filters.statuses}
        onChange={(chosen) => filterBy({ statuses: callStatuses.filter((status) => chosen.includes(status)) })}
      />
      <TimeMenu time={filters.time} onChange={(time) => filterBy({ time })} />
      {filters.rootsOnly && (
        <FilterChip label={roots.label} onRemove={() => remove(() => filterBy({ rootsOnly: false }))} />
      )}
      {conditions.map((condition, at) => (
        <FilterChip
          key={at}
          label={describeCondition(getFilterField(fields.list, condition[0]), condition)}
          onEdit={(anchor) => setEditing({ anchor, condition })}
          onRemove={() => remove(() => replaceCondition(condition, undefined))}
        />
      ))}
      <Button ref={addButton} aria-haspopup="dialog" startIcon={<Plus size={14} />} onClick={add}>
        Filter <KeyHint name="F" />
      </Button>
      {isFiltered(filters) && (
        <Button variant="text" onClick={() => remove(() => filterBy(noFilters))}>
          Clear filters
        </Button>
      )}
      {editing && (
        <ConditionEditor
          anchor={editing.anchor}
          fields={fields}
          initial={edited}
          switches={filters.rootsOnly || edited ? [] : [roots]}
          onDone={save}
          onClose={close}
        />
      )}
    </>
  );
}

interface FilterChipProps {
  label: string;
  onEdit?: (chip: HTMLElement) => void;
  onRemove: () => void;
}

/** `Enter` edits the chip, or removes it if it has nothing to edit. `Delete` and `Backspace` remove it. */
function FilterChip({ label, onEdit, onRemove }: FilterChipProps): ReactElement {
  return (
    <Chip
      label={label}
      title={label}
      aria-keyshortcuts="Delete"
      onClick={(event) => (onEdit ? onEdit(event.currentTarget) : onRemove())}
      onDelete={onRemove}
      deleteIcon={<X size={14} />}
      sx={{
        height: 36,
        maxWidth: 'min(380px, 100%)',
        borderRadius: 1,
        fontSize: 13.5,
        fontWeight: 540,
        color: color.accent,
        backgroundColor: color.accentSoft,
        '& .MuiChip-deleteIcon': { flex: 'none', boxSizing: 'content-box', p: 0.75, ml: -1.25, color: 'inherit' },
      }}
    />
  );
}
