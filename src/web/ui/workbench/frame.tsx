// The layout of the annotate and adjudicate pages: a top bar, and a form beside the call. It renders at every key
// press, so its styles are declared once rather than computed by `sx` each time.
import styled from '@emotion/styled';
import { ArrowLeft } from 'lucide-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import { color, hairline } from '../colors.ts';
import { LightLink } from '../light/light-button.tsx';
import { media } from '../light/media.ts';
import { captionFont, subtitleFont } from '../light/text.ts';

/** Fills the window. In a wide window it never grows taller, and the call and the form scroll separately. */
export const WorkPage = styled('div')({
  display: 'flex',
  flexDirection: 'column',
  flex: 1,
  [media.wide]: { flex: '1 1 0px', minHeight: 0 },
});

const Bar = styled('header')({
  display: 'flex',
  alignItems: 'center',
  columnGap: 14,
  minHeight: 48,
  padding: '4px 14px',
  backgroundColor: color.surface,
  borderBottom: hairline,
  [media.narrow]: { flexWrap: 'wrap' },
});

const BarEnd = styled('div')({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'end',
  columnGap: 4,
  marginLeft: 'auto',
  '& > button': { flex: 'none' },
  [media.narrow]: { flexWrap: 'wrap' },
});

const QueueName = styled('h1')({
  margin: 0,
  ...subtitleFont,
  overflow: 'hidden',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
  [media.narrow]: { flex: '1 1 100px' },
});

const Heading = memo(function Heading({
  title,
  to,
  label,
}: {
  title: string;
  to: string;
  label: string;
}): ReactElement {
  return (
    <>
      <LightLink variant="quiet" to={to} aria-label={label} style={{ flex: 'none', marginRight: -6 }}>
        <ArrowLeft size={15} />
      </LightLink>
      <QueueName dir="auto">{title}</QueueName>
    </>
  );
});

interface WorkBarProps {
  title: string;
  exitLink: { to: string; label: string };
  progress: ReactNode;
  /** The content at the right end of the bar. */
  children: ReactNode;
}

export function WorkBar({ title, exitLink, progress, children }: WorkBarProps): ReactElement {
  return (
    <Bar>
      <Heading title={title} {...exitLink} />
      {progress}
      <BarEnd>{children}</BarEnd>
    </Bar>
  );
}

const Progress = styled('div')({
  display: 'flex',
  alignItems: 'center',
  gap: 14,
  ...captionFont,
  color: color.muted,
  whiteSpace: 'nowrap',
  '& > div': {
    width: 180,
    height: 6,
    borderRadius: 3,
    overflow: 'hidden',
    backgroundColor: color.line,
    [media.narrow]: { display: 'none' },
  },
  '& > div > div': { height: '100%', backgroundColor: color.accent },
});

/** The bar is not animated, because during any animation a key press waits for the next frame to be painted. */
export function WorkProgress({ done, total, text }: { done: number; total: number; text: string }): ReactElement {
  const percent = total === 0 ? 0 : (100 * done) / total;
  return (
    <Progress>
      <div role="progressbar" aria-label="Items done" aria-valuenow={Math.round(percent)}>
        <div style={{ width: `${percent}%` }} />
      </div>
      <span>{text}</span>
    </Progress>
  );
}

const Column = styled('section')({
  display: 'flex',
  flexDirection: 'column',
  flex: 'none',
  backgroundColor: color.surface,
  [media.narrow]: { minWidth: '100%', maxWidth: '100%', borderTop: hairline },
  [media.wide]: { borderLeft: hairline },
});

export const FormBody = styled('div')({
  flex: 1,
  minHeight: 0,
  [media.wide]: { overflowY: 'auto' },
});

const Buttons = styled('div')({
  display: 'flex',
  gap: 8,
  padding: '14px 20px',
  borderTop: hairline,
  position: 'sticky',
  bottom: 0,
  backgroundColor: color.surface,
});

interface FormColumnProps {
  /** The form's width when it is beside the call. Below the call, it is as wide as the page. */
  width: number | string;
  /** The notice is below the questions, so that they do not move when it appears. */
  notice?: ReactNode;
  buttons: ReactNode;
  /** This should be a `FormBody`. */
  children: ReactNode;
}

export function FormColumn({ width, notice, buttons, children }: FormColumnProps): ReactElement {
  return (
    <Column aria-label="Questions" style={{ width }}>
      {children}
      {notice}
      <Buttons>{buttons}</Buttons>
    </Column>
  );
}
