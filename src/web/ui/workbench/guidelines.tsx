import styled from '@emotion/styled';
import type { ReactElement, Ref } from 'react';
import { color, hairline } from '../colors.ts';
import { KeyButton } from '../keys/key-button.tsx';
import { FlexRow, Subtitle } from '../light/text.ts';
import { readingColumn } from '../viewer/layout/styles.ts';
import { Markdown } from '../viewer/markdown/markdown.tsx';

export const guidelinesAction = { label: 'Guidelines', keys: ['G'] } as const;

const Pane = styled('section')({
  maxHeight: '38vh',
  overflowY: 'auto',
  padding: '12px 16px',
  backgroundColor: color.surface,
  borderBottom: hairline,
  '& > *': readingColumn,
});

interface GuidelinesProps {
  ref: Ref<HTMLElement>;
  text: string;
  onClose: () => void;
}

/** The guidelines do not take the focus when they open, so every key keeps working. */
export function Guidelines({ ref, text, onClose }: GuidelinesProps): ReactElement {
  return (
    <Pane ref={ref} aria-label="Guidelines">
      <FlexRow style={{ justifyContent: 'space-between' }}>
        <Subtitle>Guidelines</Subtitle>
        <KeyButton quiet does={guidelinesAction} onClick={onClose}>
          Hide
        </KeyButton>
      </FlexRow>
      <div>
        <Markdown text={text.trim() || 'This queue has no guidelines.'} />
      </div>
    </Pane>
  );
}
