import styled from '@emotion/styled';
import type { ReactElement, ReactNode } from 'react';
import type { Mark } from '../../../domain/marks/mark.ts';
import { formatLabel, type MarksQuestion } from '../../../domain/questions/kinds/marks.ts';
import { color } from '../colors.ts';
import { BareButton, preventFocusChange } from '../viewer/layout/styles.ts';
import { MarkQuote } from './mark-quote.tsx';
import { findMarkedView } from './marked-view.ts';
import { revealMark } from './reveal-mark.ts';

export const MarkList = styled('ul')({
  display: 'grid',
  gap: 6,
  margin: 0,
  padding: 0,
  fontSize: 13.5,
  '& > li': { display: 'block', minWidth: 0 },
});

const Line = styled(BareButton)({
  flex: 1,
  minWidth: 0,
  paddingInlineStart: 8,
  borderInlineStart: `3px solid ${color.warning}`,
  overflowWrap: 'anywhere',
  '&:hover': { textDecoration: 'underline' },
  '& b': { marginInlineEnd: 6, fontWeight: 600 },
});

/** Names one mark. A click shows it in the call. */
export function MarkLine({ question, mark }: { question: MarksQuestion; mark: Mark }): ReactElement {
  const { label } = mark;
  const reveal = (from: Element): void => {
    const view = findMarkedView(from);
    if (view) revealMark(view, mark);
  };
  return (
    <Line
      type="button"
      title="Show it in the call"
      onMouseDown={preventFocusChange}
      onClick={({ currentTarget }) => reveal(currentTarget)}
    >
      {label !== undefined && (
        <b>
          <bdi>{formatLabel(question, label)}</bdi>{' '}
        </b>
      )}
      <MarkQuote mark={mark} />
    </Line>
  );
}

export function MarkNote({ note }: Pick<Mark, 'note'>): ReactNode {
  const look = {
    paddingInlineStart: 11,
    color: color.muted,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  } as const;
  return (
    note && (
      <div dir="auto" style={look}>
        {note}
      </div>
    )
  );
}
