import { styled } from '@mui/material/styles';
import type { ReactElement, ReactNode } from 'react';
import type { Candidate } from '../../../../domain/calls/candidates.ts';
import { splitPath } from '../../../../domain/calls/paths.ts';
import { color } from '../../colors.ts';
import { codeFont } from './styles.ts';

const Heading = styled('div')({ ...codeFont, marginBottom: 9, color: color.muted, overflowWrap: 'anywhere' });

const Letter = styled('b')({
  display: 'inline-block',
  marginInlineEnd: 8,
  padding: '1px 7px',
  borderRadius: 5,
  backgroundColor: color.accent,
  color: color.onAccent,
});

interface LabelledGroupProps {
  label: string;
  /** The visible heading, or null for none. */
  heading?: ReactNode;
  children: ReactNode;
}

export function LabelledGroup({ label, heading = formatPath(label), children }: LabelledGroupProps): ReactElement {
  return (
    <div role="group" aria-label={label}>
      {heading !== null && <Heading aria-hidden>{heading}</Heading>}
      {children}
    </div>
  );
}

/** Labels a candidate with its letter in the A/B question, followed by its path. */
export function candidateLabel({ label, path }: Candidate): Pick<LabelledGroupProps, 'label' | 'heading'> {
  const heading = (
    <>
      <Letter>{label}</Letter>
      {formatPath(path)}
    </>
  );
  return { label: `${label}: ${path}`, heading };
}

/** Formats a path for display, without the escapes of the dots within its keys. */
export function formatPath(path: string): string {
  return splitPath(path).join('.');
}
