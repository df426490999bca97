import styled from '@emotion/styled';
import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { color, hairline } from '../colors.ts';
import { media } from '../light/media.ts';
import type { Cursor } from './form.ts';

const Frame = styled('div')({
  padding: '14px 20px 14px 23px',
  borderBottom: hairline,
  '&:focus-visible': { outline: 'none' },
  '&[aria-current=true]': { backgroundColor: color.accentFaint, boxShadow: `inset 3px 0 ${color.accent}` },
  // The bar also marks the focus, so it fades while the focus is elsewhere.
  '&[aria-current=true]:not(:focus-within)': { boxShadow: `inset 3px 0 ${color.accentHalf}` },
  '& > header': { display: 'flex', alignItems: 'center', gap: 8, fontSize: 14, overflowWrap: 'anywhere' },
  '& > header > :last-child': { marginInlineStart: 'auto', flex: 'none' },
  '& > p, & > header > span': { margin: 0, fontSize: 12.5, color: color.muted, whiteSpace: 'pre-line' },
  '& > p[role=alert]': { marginTop: 6, color: color.danger },
  '& > div': { marginTop: 8 },
  // On a narrow screen the form's buttons stick to the window's lower edge, over whatever is scrolled to it.
  [media.narrow]: { scrollMarginBottom: 66 },
});

interface QuestionFrameProps {
  name: string;
  description?: string;
  required: boolean;
  /** Whether it is answered only by typing. Its field is then the stop for Tab, and is entered at its end. */
  typed: boolean;
  /** Set while this is the active question. */
  cursor: Cursor | undefined;
  hint?: ReactNode;
  fault?: string;
  onFocus: () => void;
  children: ReactNode;
}

export function QuestionFrame(props: QuestionFrameProps): ReactElement {
  const { name, description, required, typed, cursor, hint, fault, onFocus, children } = props;
  const frame = useRef<HTMLDivElement>(null);
  const id = useId();
  // This runs before paint, so that the very next key press lands in the right place.
  useLayoutEffect(() => {
    if (!cursor || cursor.focus === 'stay') return;
    const field = frame.current?.querySelector<HTMLInputElement | HTMLTextAreaElement>('input, textarea');
    (cursor.focus === 'field' && field ? field : frame.current)?.focus({ preventScroll: true });
    if (cursor.focus === 'field' && typed) field?.setSelectionRange(field.value.length, field.value.length);
    // Where the form stands below the call, a new item must start at the top of the call.
    if (cursor.index > 0 || fault) frame.current?.scrollIntoView({ block: 'nearest' });
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only a new cursor moves the focus
  }, [cursor]);
  return (
    <Frame
      ref={frame}
      role="group"
      aria-labelledby={id}
      aria-current={cursor !== undefined}
      tabIndex={typed ? -1 : 0}
      onFocus={cursor ? undefined : onFocus}
    >
      <header>
        <strong id={id} dir="auto">
          {name}
        </strong>
        {!required && <span>optional</span>}
        <span>{hint}</span>
      </header>
      {description && <p dir="auto">{description}</p>}
      <div>{children}</div>
      {fault && <p role="alert">{fault}</p>}
    </Frame>
  );
}
