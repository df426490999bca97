import styled from '@emotion/styled';
import { type KeyboardEvent, type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { color, floatingShadow, hairline } from '../colors.ts';
import { FlexRow, Title } from './text.ts';

const Frame = styled('dialog')({
  width: 'calc(100% - 32px)',
  maxHeight: 'calc(100% - 64px)',
  padding: 0,
  border: hairline,
  borderRadius: 12,
  backgroundColor: color.surface,
  color: color.text,
  boxShadow: floatingShadow,
  '&[open]': { display: 'flex', flexDirection: 'column' },
  '&::backdrop': { backgroundColor: 'rgb(0 0 0 / 0.5)' },
});

const Content = styled('div')({ padding: '0 24px 20px', overflowY: 'auto', '&:focus-visible': { outline: 'none' } });

interface LightDialogProps {
  title: string;
  width: number;
  /** The one with `data-autofocus` gets the focus. Without it, the content does. */
  buttons?: ReactNode;
  onKeyDown?: (event: KeyboardEvent) => void;
  onClose: () => void;
  children: ReactNode;
}

export function LightDialog({ title, width, buttons, onKeyDown, onClose, children }: LightDialogProps): ReactElement {
  const frame = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = frame.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing gives the focus back to whatever had it.
    return () => dialog?.close();
  }, []);
  return createPortal(
    <Frame
      ref={frame}
      aria-labelledby={titleId}
      style={{ maxWidth: width }}
      onKeyDown={onKeyDown}
      // React also passes up the events of a dialog that is opened from this one.
      onCancel={({ target }) => target === frame.current && onClose()}
      onMouseDown={({ target }) => target === frame.current && onClose()}
    >
      <Title id={titleId} style={{ padding: '18px 24px' }}>
        {title}
      </Title>
      <Content tabIndex={0}>{children}</Content>
      {buttons && (
        <FlexRow style={{ justifyContent: 'end', flexWrap: 'wrap', padding: '12px 24px 20px' }}>{buttons}</FlexRow>
      )}
    </Frame>,
    document.body,
  );
}
