import { Paper } from '@mui/material';
import type { ReactElement } from 'react';
import { type AnnotatorTally, workKind } from '../../../domain/results/tallies.ts';
import { ImportedBadge } from '../../ui/imported-badge.tsx';
import { duration, whole } from '../../ui/wording.ts';
import { FigureTable } from './figure-table.tsx';
import { orNone } from './figures.ts';
import { OpensItems } from './opens-items.tsx';
import { Part } from './part.tsx';

const HEADINGS = { completed: 'Completed', extra: 'Extra', skipped: 'Skipped' };

export function AnnotatorsPart({ annotators }: { annotators: AnnotatorTally[] }): ReactElement {
  const kinds = workKind.options.filter((kind) => kind !== 'extra' || annotators.some(({ extra }) => extra > 0));
  const rows = annotators.map(({ annotator: { id, name }, ...tally }) => [
    <span key="name">
      {name} <ImportedBadge annotator={{ id }} />
    </span>,
    ...kinds.map((work) => (
      <OpensItems
        key={work}
        title={`${name} · ${work}`}
        selection={{ kind: 'work', annotator_id: id, work }}
        aria-label={`${name}: ${whole(tally[work])} ${work}`}
        disabled={tally[work] === 0}
      >
        {whole(tally[work])}
      </OpensItems>
    )),
    orNone(tally.median_ms, duration),
  ]);
  return (
    <Part title="Annotators" lead="Who did how much, and how fast?">
      <Paper variant="outlined" sx={{ px: 0.75, maxWidth: 820 }}>
        <FigureTable
          label="Annotators"
          columns={['Annotator', ...kinds.map((kind) => HEADINGS[kind]), 'Median time']}
          rows={rows}
        />
      </Paper>
    </Part>
  );
}
