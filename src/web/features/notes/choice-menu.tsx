import { Menu, MenuItem } from '@mui/material';
import type { KeyboardEvent, ReactElement } from 'react';
import type { FailureKind } from '../../../domain/notes/taxonomy.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { keyName } from '../../ui/keys/key-press.ts';
import { DIGIT_KEYS } from '../../ui/questions/control.ts';

interface Choice {
  id: string;
  label: string;
  key: string | undefined;
}

export function listKindChoices(kinds: FailureKind[]): Choice[] {
  return kinds.map(({ id, name }, at) => ({ id, label: name, key: DIGIT_KEYS[at] }));
}

interface ChoiceMenuProps {
  label: string;
  anchor: HTMLElement;
  choices: Choice[];
  onChoose: (id: string) => void;
  onClose: () => void;
}

/** A menu whose entries each have a key. */
export function ChoiceMenu({ label, anchor, choices, onChoose, onClose }: ChoiceMenuProps): ReactElement {
  const choose = (id: string): void => {
    onClose();
    onChoose(id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const choice = choices.find(({ key }) => key && key === keyName(event.nativeEvent));
    if (!choice) return;
    event.preventDefault();
    choose(choice.id);
  };
  return (
    <Menu
      open
      anchorEl={anchor}
      onClose={onClose}
      onKeyDownCapture={onKeyDown}
      slotProps={{ list: { 'aria-label': label } }}
    >
      {choices.map(({ id, label: text, key }) => (
        <MenuItem key={id} aria-keyshortcuts={key} onClick={() => choose(id)} sx={{ gap: 1.25 }}>
          {key && <KeyHint name={key} />}
          <bdi>{text}</bdi>
        </MenuItem>
      ))}
    </Menu>
  );
}
