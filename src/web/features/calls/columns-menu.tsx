import { Button, Popover } from '@mui/material';
import { Columns3 } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { bestMatches } from '../../ui/best-matches.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { type Choice, ChoiceList } from './filters/choice-list.tsx';
import { typedFields } from './filters/suggestions.ts';
import { type FilterField, getFilterField } from './filters/fields.ts';
import type { FilterFields } from './filters/use-filter-fields.ts';
import { type CallsView, isExtraColumn, MOST_COLUMNS } from './use-calls-view.ts';

/** A menu for choosing which scores and paths get a column. */
export function ColumnsMenu({ view, fields }: { view: CallsView; fields: FilterFields }): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  usePageKey('C', () => setAnchor(button.current));
  const { columns, showColumns } = view;
  const unlisted = columns
    .map((path) => getFilterField(fields.list, path))
    .filter((field) => !fields.list.includes(field));
  const offered = [...unlisted, ...fields.list];
  const usable = (some: FilterField[]): FilterField[] => some.filter(({ path }) => isExtraColumn(path));
  const toggle = (path: string): void =>
    showColumns(columns.includes(path) ? columns.filter((other) => other !== path) : [...columns, path]);
  const choicesFor = (text: string): Choice[] =>
    [...bestMatches(usable(offered), text), ...usable(typedFields(offered, text))].map(({ path, label, hint }) => ({
      label,
      hint,
      ticked: columns.includes(path),
      pick: () => toggle(path),
    }));
  return (
    <>
      <Button
        ref={button}
        aria-haspopup="dialog"
        startIcon={<Columns3 size={14} />}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        Columns <KeyHint name="C" />
      </Button>
      {anchor && (
        <Popover
          open
          anchorEl={anchor}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'right' }}
          transformOrigin={{ vertical: 'top', horizontal: 'right' }}
          onClose={() => setAnchor(null)}
          slotProps={{ paper: { role: 'dialog', 'aria-label': 'Columns', sx: { mt: 0.5 } } }}
        >
          <ChoiceList
            label="Column"
            placeholder="Find a score or a field, or type any path"
            choicesFor={choicesFor}
            note={
              columns.length < MOST_COLUMNS ? fields.incompleteNote : `At most ${MOST_COLUMNS} columns can be added.`
            }
          />
        </Popover>
      )}
    </>
  );
}
