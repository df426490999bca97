import {
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  MenuItem,
  MenuList,
  TextField,
} from '@mui/material';
import { type KeyboardEvent, type ReactElement, type SyntheticEvent, useState } from 'react';
import { limits } from '../../../domain/limits.ts';
import { isSameName } from '../../../domain/questions/scorer-id.ts';
import { tidyTag } from '../../../domain/questions/tag-lists.ts';
import { bestMatches } from '../../ui/best-matches.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';

const MOST_SUGGESTED = 8;

interface KindDialogProps {
  title: string;
  help: string;
  initialName: string;
  /** The names of the other kinds. */
  names: string[];
  /** The button's words, for a new name and for one of `names`. */
  verbs: { fresh: string; known: string };
  onSave: (name: string) => void;
  onRemove?: () => void;
  onClose: () => void;
}

/** Asks for the name of a kind. The other kinds' names are offered below the field, and `↓` leads to them. */
export function KindDialog(props: KindDialogProps): ReactElement {
  const { title, help, initialName, names, verbs, onSave, onRemove, onClose } = props;
  const [text, setText] = useState(initialName);
  const name = tidyTag(text);
  const offered = bestMatches(
    names.map((label) => ({ label })),
    text === initialName ? '' : name,
  ).slice(0, MOST_SUGGESTED);
  const finish = (act: () => void): void => {
    onClose();
    act();
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    if (name) finish(() => onSave(name));
  };
  const enterList = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.currentTarget.closest('form')?.querySelector<HTMLElement>('[role=menuitem]')?.focus();
  };
  return (
    <Dialog
      open
      fullWidth
      maxWidth="xs"
      onClose={onClose}
      sx={{ '& .MuiDialog-container': { alignItems: 'start', pt: '10vh' } }}
    >
      <form onSubmit={submit}>
        <DialogTitle sx={{ overflowWrap: 'anywhere' }}>{title}</DialogTitle>
        <DialogContent sx={{ '&&': { pt: 1 }, pb: 0 }}>
          <TextField
            autoFocus
            fullWidth
            label="Name"
            autoComplete="off"
            helperText={help}
            value={text}
            onChange={(event) => setText(event.target.value)}
            onFocus={(event) => event.target.select()}
            onKeyDown={enterList}
            slotProps={{ htmlInput: { dir: 'auto', maxLength: limits.labelLength } }}
          />
          {offered.length > 0 && (
            <MenuList dense aria-label="Other kinds">
              {offered.map(({ label }, at) => (
                <MenuItem
                  key={label}
                  onClick={() => finish(() => onSave(label))}
                  sx={{ gap: 2, justifyContent: 'space-between', whiteSpace: 'normal' }}
                >
                  <span>
                    {verbs.known} “<bdi>{label}</bdi>”
                  </span>
                  {at === 0 && <KeyHint name="ArrowDown" />}
                </MenuItem>
              ))}
            </MenuList>
          )}
        </DialogContent>
        <DialogActions>
          {onRemove && (
            <Button variant="text" color="error" onClick={() => finish(onRemove)} sx={{ mr: 'auto' }}>
              Remove
            </Button>
          )}
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="contained" disabled={!name}>
            {names.some((other) => isSameName(other, name)) ? `${verbs.known} that kind` : verbs.fresh}
            <KeyHint name="Enter" />
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
