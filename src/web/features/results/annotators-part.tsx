import { Paper } from '@mui/material';
import type { ReactElement } from 'react';
import { type AnnotatorTally, workKind } from '../../../domain/results/tallies.ts';
import { ImportedBadge } from '../../ui/badges/imported-badge.tsx';
import { formatDuration, formatCount } from '../../ui/format.ts';
import { FigureTable } from './figures/figure-table.tsx';
import { orNone } from './figures/format-figures.ts';
import { ItemsLink } from './items/items-link.tsx';
import { ResultsSection } from './results-section.tsx';

const HEADINGS = { completed: 'Completed', extra: 'Extra', skipped: 'Skipped' };

export function AnnotatorsPart({ annotators }: { annotators: AnnotatorTally[] }): ReactElement {
  const kinds = workKind.options.filter((kind) => kind !== 'extra' || annotators.some(({ extra }) => extra > 0));
  const rows = annotators.map(({ annotator: { id, name }, ...tally }) => [
    <span key="name">
      {name} <ImportedBadge annotator={{ id }} />
    </span>,
    ...kinds.map((work) => (
      <ItemsLink
        key={work}
        title={`${name} · ${work}`}
        selection={{ kind: 'work', annotator_id: id, work }}
        aria-label={`${name}: ${formatCount(tally[work])} ${work}`}
        disabled={tally[work] === 0}
      >
        {formatCount(tally[work])}
      </ItemsLink>
    )),
    orNone(tally.median_ms, formatDuration),
  ]);
  return (
    <ResultsSection title="Annotators" lead="Who did how much, and how fast?">
      <Paper variant="outlined" sx={{ px: 0.75, maxWidth: 820 }}>
        <FigureTable
          label="Annotators"
          columns={['Annotator', ...kinds.map((kind) => HEADINGS[kind]), 'Median time']}
          rows={rows}
        />
      </Paper>
    </ResultsSection>
  );
}
