import { Box, InputBase, Typography } from '@mui/material';
import { Check } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useId, useState } from 'react';
import { color, hairline } from '../../../ui/colors.ts';
import { keyName } from '../../../ui/keys/key-press.ts';
import { preventFocusChange } from '../../../ui/viewer/layout/styles.ts';

export interface Choice {
  label: string;
  hint?: string;
  /** Set where several choices can be on at once. */
  ticked?: boolean;
  pick: () => void;
}

interface ChoiceListProps {
  label: string;
  placeholder: string;
  initialText?: string;
  /** Returns the choices for what has been typed, the likeliest first. */
  choicesFor: (text: string) => Choice[];
  /** The text that is shown in place of an empty list. */
  whenNone?: string;
  note?: string;
  /** Called when `Backspace` is pressed with nothing typed. */
  onBack?: () => void;
}

/** A search box over its choices. The caret stays in the box: the arrow keys move, and `Enter` picks. */
export function ChoiceList(props: ChoiceListProps): ReactElement {
  const { label, placeholder, initialText = '', choicesFor, whenNone = 'Nothing matches.', note, onBack } = props;
  const id = useId();
  const [{ text, at }, setState] = useState({ text: initialText, at: 0 });
  const choices = choicesFor(text);
  const active = Math.min(at, choices.length - 1);
  const multiple = choices.some(({ ticked }) => ticked !== undefined);
  const pick = (choice: Choice | undefined): void => {
    choice?.pick();
    if (text !== '' && multiple) setState({ text: '', at: 0 });
  };
  const move = (by: number): void => {
    if (choices.length === 0) return;
    const to = (active + by + choices.length) % choices.length;
    setState({ text, at: to });
    document.getElementById(`${id}-${to}`)?.scrollIntoView({ block: 'nearest' });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    if (key === 'Enter') pick(choices[active]);
    else if (key === 'ArrowDown' || key === 'ArrowUp') move(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Backspace' && text === '' && !event.repeat) onBack?.();
    else return;
    event.preventDefault();
  };
  return (
    <Box sx={{ width: 400, maxWidth: '100%' }}>
      <InputBase
        autoFocus
        fullWidth
        placeholder={placeholder}
        value={text}
        onChange={(event) => setState({ text: event.target.value, at: 0 })}
        onFocus={(event) => event.target.select()}
        onKeyDown={onKeyDown}
        inputProps={{
          role: 'combobox',
          'aria-label': label,
          'aria-expanded': true,
          'aria-controls': id,
          'aria-activedescendant': active < 0 ? undefined : `${id}-${active}`,
          autoComplete: 'off',
          dir: 'auto',
          maxLength: 1000,
        }}
        sx={searchBox}
      />
      {/* The key resets the scroll position, so that the best match is in view after each letter. */}
      <Box key={text} id={id} role="listbox" aria-label={label} aria-multiselectable={multiple} tabIndex={-1} sx={list}>
        {choices.map((choice, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={choice.ticked ?? index === active}
            style={{ backgroundColor: index === active ? color.sunken : undefined }}
            onMouseDown={preventFocusChange}
            onClick={() => pick(choice)}
          >
            {multiple && <Check size={14} visibility={choice.ticked ? 'visible' : 'hidden'} />}
            <bdi title={choice.label}>{choice.label}</bdi> <small>{choice.hint}</small>
          </div>
        ))}
      </Box>
      <Typography role="status" variant="body2" color="textSecondary" sx={{ px: 1.75, '&:not(:empty)': { py: 1 } }}>
        {choices.length === 0 ? whenNone : note}
      </Typography>
    </Box>
  );
}

const searchBox = {
  px: 1.75,
  py: 0.75,
  borderBottom: hairline,
  '& input:focus-visible': { outline: 'none' },
  '& input::placeholder': { color: color.muted, opacity: 1 },
};

const clipped = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };

const list = {
  maxHeight: 340,
  overflowY: 'auto',
  '&:not(:empty)': { p: 0.5 },
  '& > div': {
    display: 'flex',
    alignItems: 'center',
    gap: 1,
    px: 1.25,
    py: 0.6,
    borderRadius: '6px',
    cursor: 'pointer',
  },
  '& > div:hover': { backgroundColor: color.page },
  '& svg': { flex: 'none' },
  '& bdi': clipped,
  '& small': { ...clipped, flex: 1, pl: 1, textAlign: 'end', color: color.muted, fontSize: 12.5 },
};
