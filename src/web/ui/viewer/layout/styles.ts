import styled from '@emotion/styled';
import type { MouseEvent } from 'react';
import { color, hairline, monoFont } from '../../colors.ts';

export const codeFont = { fontFamily: monoFont, fontSize: 12.5, lineHeight: '19px', fontVariantLigatures: 'none' };

export const Card = styled('div')({ border: hairline, borderRadius: 10, backgroundColor: color.surface });

export const TextCard = styled(Card)({ padding: '11px 16px' });

export const Column = styled('div')({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: 10,
  alignContent: 'start',
});

export const PlaceholderText = styled('span')({ color: color.muted, fontSize: 13, fontStyle: 'italic' });

export const BareButton = styled('button')({
  padding: 0,
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  textAlign: 'start',
  cursor: 'pointer',
});

/**
 * An `onMouseDown` handler that stops a click from moving the focus. A focused control would take the Enter meant to
 * complete the item.
 */
export function preventFocusChange(event: MouseEvent): void {
  event.preventDefault();
}

/** Names who speaks, or what follows, within a card. */
export const Caption = styled('div')({ marginBottom: 2, color: color.muted, fontSize: 12, fontWeight: 600 });

/** The width of content above or below a call. Do not wrap a `CallView` in it, because candidates need more room. */
export const readingColumn = { maxWidth: 760, marginInline: 'auto' };
