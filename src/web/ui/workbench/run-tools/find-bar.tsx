import styled from '@emotion/styled';
import { type KeyboardEvent, type ReactElement, type RefObject, useLayoutEffect, useRef } from 'react';
import { color } from '../../colors.ts';
import { keyName } from '../../keys/key-press.ts';
import { lazyComponent } from '../../loading/lazy-component.tsx';

/** The field itself is not loaded on demand, because it must take the very next key. */
const MatchControls = lazyComponent('Finding', async () => (await import('./match-controls.tsx')).MatchControls);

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
  const step = useRef<(by: 1 | -1) => void>(null);
  const close = (): void => {
    pane.current?.focus({ preventScroll: true });
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = keyName(event.nativeEvent);
    if (key === 'Escape') close();
    else if (key === 'ArrowUp' || (key === 'Enter' && event.shiftKey)) step.current?.(-1);
    else if (key === 'ArrowDown' || key === 'Enter') step.current?.(1);
    else return;
    event.preventDefault();
  };
  return (
    <>
      <Field
        ref={field}
        dir="auto"
        aria-label="Find in this call"
        placeholder="Find in this call"
        value={text}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <MatchControls pane={pane} typed={text.trim()} sought={sought} stepRef={step} onClose={close} />
    </>
  );
}
