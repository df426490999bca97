import styled from '@emotion/styled';
import type { ReactElement } from 'react';
import { color } from '../colors.ts';
import { KeyHint } from '../keys/key-hint.tsx';
import { MarkQuote } from './mark-quote.tsx';
import type { MarkingState } from './use-marking.ts';

const Hints = styled('div')({
  marginTop: 8,
  color: color.muted,
  fontSize: 12.5,
  '& > div': { display: 'flex', flexWrap: 'wrap', gap: '4px 12px' },
  '& kbd': { marginInlineEnd: 3 },
  '& p': { margin: 0, overflowWrap: 'anywhere' },
  '& p:not(:empty)': { marginTop: 4 },
});

type Hint = [keys: string[], does: string];

interface MarkingHintsProps {
  state: MarkingState;
  selectKey: string;
  /** Whether the keys that act on a mark apply. */
  offersEditing: boolean;
}

/** Names the keys that apply just now, and says what is selected. */
export function MarkingHints({
  state: { selection, notice },
  selectKey,
  offersEditing,
}: MarkingHintsProps): ReactElement {
  const moving: Hint[] = selection
    ? [
        [['ArrowUp', 'ArrowDown'], 'sentence'],
        [['ArrowLeft', 'ArrowRight'], 'word'],
        [['Shift'], 'extend'],
        [[selectKey], 'whole'],
        [['Escape'], 'stop'],
      ]
    : [
        [[selectKey], 'select words'],
        [['J', 'K'], 'pick a message'],
      ];
  const editing: Hint[] = offersEditing
    ? [
        [['A'], 'note'],
        [['X'], 'remove'],
      ]
    : [];
  const [mark] = selection?.marks ?? [];
  return (
    <Hints>
      <div>
        {[...moving, ...editing].map(([keys, does]) => (
          <span key={does}>
            {keys.map((key) => (
              <KeyHint key={key} name={key} spoken />
            ))}
            {does}
          </span>
        ))}
      </div>
      <p role="status" style={notice ? { color: color.warning } : undefined}>
        {notice ??
          (mark && (
            <>
              Selected: <MarkQuote mark={mark} />
            </>
          ))}
      </p>
    </Hints>
  );
}
