import styled from '@emotion/styled';
import type { ReactElement } from 'react';

export const MOST_IN_ONE_ROW = 3;
const NARROWEST_CANDIDATE = 270;

/** A few candidates are all side by side or all stacked, because two above a third would look like a ranking. */
const OneRow = styled('div')({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '20px 12px',
  '& > *': { flexGrow: 1, flexBasis: `calc((var(--count) * ${NARROWEST_CANDIDATE}px - 100%) * 999)`, minWidth: 0 },
});

/** More candidates fill rows of equal columns, as many as fit up to `--count`. */
const Rows = styled('div')({
  display: 'grid',
  gap: '20px 12px',
  gridTemplateColumns: `repeat(auto-fill, minmax(min(100%, max(${NARROWEST_CANDIDATE}px, 100% / var(--count) - 12px)), 1fr))`,
});

function withCount(count: number): Record<string, number> {
  return { '--count': count };
}

export function CandidateColumns({ children }: { children: ReactElement[] }): ReactElement {
  const count = children.length;
  if (count <= MOST_IN_ONE_ROW) return <OneRow style={withCount(count)}>{children}</OneRow>;
  return <Rows style={withCount(count === 4 ? 2 : MOST_IN_ONE_ROW)}>{children}</Rows>;
}
