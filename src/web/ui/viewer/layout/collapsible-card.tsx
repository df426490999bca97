import styled from '@emotion/styled';
import { type ReactElement, type ReactNode, startTransition, use, useState } from 'react';
import { color, hairline } from '../../colors.ts';
import { FindContext } from '../finding.ts';
import type { PlaceAttributes } from '../logged-places.ts';
import type { StepKind } from '../steps.ts';
import { BareButton, Card, preventFocusChange } from './styles.ts';

const Heading = styled(BareButton)({
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  width: '100%',
  minHeight: 35,
  padding: '0 16px',
  borderRadius: 9,
  color: color.muted,
  fontSize: 12.5,
  whiteSpace: 'nowrap',
});

export const ClippedText = styled('span')({ flex: 1, minWidth: 0, overflow: 'hidden', textOverflow: 'ellipsis' });

/** The triangle of a button that has `aria-expanded`. */
export const Caret = styled('span')({
  display: 'inline-block',
  flex: 'none',
  width: 6,
  height: 6,
  backgroundColor: color.muted,
  clipPath: 'polygon(0 0, 100% 50%, 0 100%)',
  '[aria-expanded="true"] > &': { rotate: '90deg' },
});

const failed = { borderColor: color.danger, backgroundColor: color.dangerSoft };

interface CollapsibleCardProps {
  heading: (open: boolean) => ReactNode;
  startsOpen: boolean;
  step?: StepKind;
  place?: PlaceAttributes;
  children: ReactNode;
}

/** A card that folds to its heading. What is folded away is rendered only while the user finds text. */
export function CollapsibleCard({ heading, startsOpen, step, place, children }: CollapsibleCardProps): ReactElement {
  const [open, setOpen] = useState(startsOpen);
  const finding = use(FindContext) !== '';
  // Opening is a transition, because the content may be long or may wait for its formulas.
  const toggle = (): void => startTransition(() => setOpen((was) => !was));
  return (
    <Card
      {...place}
      data-stop
      data-step={step}
      style={step === 'error' ? failed : open ? undefined : { backgroundColor: 'transparent' }}
    >
      <Heading type="button" aria-expanded={open} onMouseDown={preventFocusChange} onClick={toggle}>
        <Caret />
        {heading(open)}
      </Heading>
      {(open || finding) && (
        <div hidden={!open} style={{ padding: '9px 16px', borderTop: hairline }}>
          {children}
        </div>
      )}
    </Card>
  );
}
