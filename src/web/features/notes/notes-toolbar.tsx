import { OutlinedInput, Stack, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import type { FailureKind } from '../../../domain/notes/taxonomy.ts';
import { hairline } from '../../ui/colors.ts';
import { formatCount, pluralize } from '../../ui/format.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { keyName } from '../../ui/keys/key-press.ts';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { actions } from './actions.ts';
import { ChoiceMenu, listKindChoices } from './choice-menu.tsx';
import { ALL, NOT_GROUPED, type NoteSelection } from './use-note-selection.ts';

interface NotesToolbarProps {
  selection: NoteSelection;
  kinds: FailureKind[];
  /** Gives the focus back to the list. */
  onDone: () => void;
}

export function NotesToolbar({ selection, kinds, onDone }: NotesToolbarProps): ReactElement {
  const { search, only, shown, ticked, filter } = selection;
  const input = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  useActions(actions, { search: () => input.current?.select(), show: () => setAnchor(button.current) });
  const leaveSearch = (event: KeyboardEvent): void => {
    if (!['Enter', 'Escape', 'ArrowDown'].includes(keyName(event.nativeEvent) ?? '')) return;
    event.preventDefault();
    onDone();
  };
  const choices = [
    { id: ALL, label: 'All notes', key: 'L' },
    { id: NOT_GROUPED, label: 'Not grouped', key: 'N' },
    ...listKindChoices(kinds),
  ];
  return (
    <Stack sx={{ p: 1, pb: 0.5, gap: 0.5, borderBottom: hairline }}>
      <OutlinedInput
        size="small"
        placeholder="Search the notes"
        value={search}
        onChange={(event) => filter({ search: event.target.value })}
        onKeyDown={leaveSearch}
        inputRef={input}
        slotProps={{ input: { 'aria-label': 'Search the notes', dir: 'auto' } }}
        endAdornment={<KeyHint name={actions.search.keys[0]} />}
        sx={{ height: 36 }}
      />
      <Stack direction="row" sx={{ alignItems: 'center', gap: 0.5, whiteSpace: 'nowrap' }}>
        <KeyButton quiet ref={button} does={actions.show} aria-haspopup="menu" style={{ minWidth: 0 }}>
          <bdi style={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>
            {choices.find(({ id }) => id === only)?.label}
          </bdi>
        </KeyButton>
        <Typography variant="caption" color="textSecondary" sx={{ ml: 'auto' }}>
          {pluralize(shown.length, 'note')}
          {ticked.size > 0 && `, ${formatCount(ticked.size)} ticked`}
        </Typography>
        <KeyButton quiet does={actions.tick} style={{ flex: 'none' }}>
          Tick
        </KeyButton>
        <KeyButton quiet does={actions.tickAll} aria-label="Tick all" style={{ flex: 'none' }}>
          All
        </KeyButton>
      </Stack>
      {anchor && (
        <ChoiceMenu
          label="Show"
          anchor={anchor}
          choices={choices}
          onChoose={(id) => filter({ only: id })}
          onClose={() => setAnchor(null)}
        />
      )}
    </Stack>
  );
}
