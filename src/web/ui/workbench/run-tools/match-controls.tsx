import { GlobalStyles, IconButton } from '@mui/material';
import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type ReactElement, type RefObject, useImperativeHandle } from 'react';
import { color } from '../../colors.ts';
import { formatCount } from '../../format.ts';
import { preventFocusChange } from '../../viewer/layout/styles.ts';
import { MOST_MATCHES } from './matches.ts';
import { useMatches } from './use-matches.ts';

const highlights = {
  '::highlight(match)': { backgroundColor: color.warningSoft, color: color.warning },
  '::highlight(current-match)': { backgroundColor: color.accent, color: color.onAccent },
};

interface MatchControlsProps {
  pane: RefObject<HTMLElement | null>;
  typed: string;
  sought: string;
  /** It receives the function that goes to the next or previous match. */
  stepRef: RefObject<((by: 1 | -1) => void) | null>;
  onClose: () => void;
}

/** Searches the pane, counts the matches and moves between them. */
export function MatchControls({ pane, typed, sought, stepRef, onClose }: MatchControlsProps): ReactElement {
  const { count, at, step } = useMatches(pane, typed, sought);
  useImperativeHandle(stepRef, () => step);
  const total = `${formatCount(count ?? 0)}${count === MOST_MATCHES ? '+' : ''}`;
  return (
    <>
      <GlobalStyles styles={highlights} />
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
      <IconButton aria-label="Stop finding" title="Stop finding (Esc)" onClick={onClose}>
        <X size={15} />
      </IconButton>
    </>
  );
}
