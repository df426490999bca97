import { GlobalStyles, IconButton } from '@mui/material';
import { styled } from '@mui/material/styles';
import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type RefObject, useLayoutEffect, useRef } from 'react';
import { color } from '../../colors.ts';
import { formatCount } from '../../format.ts';
import { keyName } from '../../keys/key-press.ts';
import { preventFocusChange } from '../../viewer/layout/styles.ts';
import { MOST_MATCHES } from './matches.ts';
import { useMatches } from './use-matches.ts';

const Field = styled('input')({
  width: 170,
  minWidth: 0,
  padding: '4px 6px',
  border: 0,
  borderRadius: 5,
  background: 'none',
  color: color.text,
  font: 'inherit',
  '&::placeholder': { color: color.muted },
  '&&:focus-visible': { outlineOffset: -2 },
});

const highlights = {
  '::highlight(match)': { backgroundColor: color.warningSoft, color: color.warning },
  '::highlight(current-match)': { backgroundColor: color.accent, color: color.onAccent },
};

interface FindBarProps {
  pane: RefObject<HTMLElement | null>;
  text: string;
  /** The text for which the pane has drawn what may match. It lags behind `text`. */
  sought: string;
  /** How often the user has asked to find. Each time, the field takes the focus. */
  requests: number;
  onChange: (text: string) => void;
  onClose: () => void;
}

export function FindBar({ pane, text, sought, requests, onChange, onClose }: FindBarProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  // The field takes the focus before the next key arrives, which would otherwise answer or skip the item.
  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, [requests]);
  const { count, at, step } = useMatches(pane, text.trim(), sought);
  const close = (): void => {
    pane.current?.focus({ preventScroll: true });
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    if (key === 'Escape') close();
    else if (key === 'ArrowUp' || (key === 'Enter' && event.shiftKey)) step(-1);
    else if (key === 'ArrowDown' || key === 'Enter') step(1);
    else return;
    event.preventDefault();
  };
  const total = `${formatCount(count ?? 0)}${count === MOST_MATCHES ? '+' : ''}`;
  return (
    <>
      <GlobalStyles styles={highlights} />
      <Field
        ref={field}
        dir="auto"
        aria-label="Find in this call"
        placeholder="Find in this call"
        value={text}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <span
        role="status"
        style={{ minWidth: 64, paddingInline: 4, color: color.muted, fontSize: 12.5, textAlign: 'end' }}
      >
        {count === 0 ? 'No matches' : count && `${formatCount(at + 1)} of ${total}`}
      </span>
      <IconButton
        aria-label="Previous match"
        title="Previous match (Shift+Enter)"
        onMouseDown={preventFocusChange}
        onClick={() => step(-1)}
      >
        <ChevronUp size={15} />
      </IconButton>
      <IconButton
        aria-label="Next match"
        title="Next match (Enter)"
        onMouseDown={preventFocusChange}
        onClick={() => step(1)}
      >
        <ChevronDown size={15} />
      </IconButton>
      <IconButton aria-label="Stop finding" title="Stop finding (Esc)" onClick={close}>
        <X size={15} />
      </IconButton>
    </>
  );
}
