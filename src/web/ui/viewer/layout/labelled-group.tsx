import styled from '@emotion/styled';
import type { ReactElement, ReactNode } from 'react';
import type { Candidate } from '../../../../domain/calls/candidates.ts';
import { splitPath } from '../../../../domain/calls/paths.ts';
import { formatHeading, formatKey, getFieldKey } from '../../../../domain/reading/field-names.ts';
import { color } from '../../colors.ts';
import { codeFont } from './styles.ts';

const Heading = styled('div')({
  marginBottom: 7,
  color: color.muted,
  fontSize: 13,
  fontWeight: 600,
  overflowWrap: 'anywhere',
});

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

export function LabelledGroup({ label, heading = label, children }: LabelledGroupProps): ReactElement {
  return (
    <div role="group" aria-label={label}>
      {heading !== null && <Heading aria-hidden>{heading}</Heading>}
      {children}
    </div>
  );
}

type Labels = Pick<LabelledGroupProps, 'label' | 'heading'>;

/** Labels a field in words or, in the raw view, by its path. */
export function fieldLabel(path: string, raw = false): Labels {
  const exact = splitPath(path).join('.');
  if (raw) return { label: exact, heading: <span style={{ ...codeFont, fontWeight: 400 }}>{exact}</span> };
  const label = formatHeading(path);
  return { label, heading: <bdi title={exact}>{label}</bdi> };
}

/** Labels a candidate with its letter in the A/B question, followed by its name. */
export function candidateLabel({ label, path }: Candidate, raw = false): Labels {
  const key = getFieldKey(path);
  const name = /^\d+$/.test(key) ? fieldLabel(path) : { label: formatKey(key), heading: formatKey(key) };
  const own = raw ? fieldLabel(path, true) : name;
  const heading = (
    <>
      <Letter>{label}</Letter>
      {own.heading}
    </>
  );
  return { label: `${label}: ${own.label}`, heading };
}

export function unnamedCandidateLabel({ label }: Candidate): Labels {
  return { label: `Candidate ${label}`, heading: <Letter>{label}</Letter> };
}
