import { Paper, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { readResults } from '../../../../domain/contract/results.ts';
import type { ResponseOf } from '../../../../domain/contract/route.ts';
import { workKind } from '../../../../domain/results/tallies.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { ImportedBadge } from '../../../ui/badges/imported-badge.tsx';
import { FigureTable } from '../../../ui/figure-table.tsx';
import { formatMatchShare, orNone } from '../../../ui/format-figures.ts';
import { formatCount, formatDuration, pluralize } from '../../../ui/format.ts';
import { ItemsLink } from '../items/items-link.tsx';
import { ResultsSection } from '../results-section.tsx';
import { SetAsideButton } from './set-aside-button.tsx';

type Annotator = ResponseOf<typeof readResults>['annotators'][number];

const HEADINGS = { completed: 'Completed', extra: 'Extra', gold: 'Gold', skipped: 'Skipped' };
const SHARE_HEADINGS = { accuracy: 'Accuracy on gold', agreement: 'Agrees with others' };

function describeUnusual({ annotator: { name }, unusual }: Annotator): string | false {
  const signs = { fast: 'answers much faster than the others', far: 'agrees with the others much less than they do' };
  return unusual.length > 0 && `${name} ${unusual.map((sign) => signs[sign]).join(', and ')}.`;
}

function renderShare(figure: Annotator['accuracy']): ReactNode {
  return (
    <span title={`On ${pluralize(figure?.items ?? 0, 'item')}`} style={{ whiteSpace: 'nowrap' }}>
      {formatMatchShare(figure)}
    </span>
  );
}

export function AnnotatorsPart({ annotators }: { annotators: Annotator[] }): ReactElement {
  const kinds = workKind.options.filter(
    (kind) => kind === 'completed' || kind === 'skipped' || annotators.some((one) => one[kind] > 0),
  );
  const shares = (['accuracy', 'agreement'] as const).filter((name) => annotators.some((one) => one[name]));
  const offersSetAside = annotators.length > 1 || annotators.some((one) => one.set_aside);
  const rows = annotators.map((person) => {
    const { id, name } = person.annotator;
    return [
      <span key="name">
        {name} <ImportedBadge annotator={{ id }} /> {person.set_aside && <Badge tone="warning">Set aside</Badge>}
      </span>,
      ...kinds.map((work) => (
        <ItemsLink
          key={work}
          title={`${name} · ${work}`}
          selection={{ kind: 'work', annotator_id: id, work }}
          aria-label={`${name}: ${formatCount(person[work])} ${work}`}
          disabled={person[work] === 0}
        >
          {formatCount(person[work])}
        </ItemsLink>
      )),
      orNone(person.median_ms, formatDuration),
      ...shares.map((share) => renderShare(person[share])),
      ...(offersSetAside ? [<SetAsideButton key="set-aside" person={person} />] : []),
    ];
  });
  const columns = [
    'Annotator',
    ...kinds.map((kind) => HEADINGS[kind]),
    'Median time',
    ...shares.map((share) => SHARE_HEADINGS[share]),
    ...(offersSetAside ? ['Their answers'] : []),
  ];
  const findings = annotators.map(describeUnusual).filter(Boolean).join(' ');
  return (
    <ResultsSection title="Annotators" lead="Who did how much, how fast, and how well?">
      <Paper variant="outlined" sx={{ px: 0.75, maxWidth: 460 + 110 * columns.length }}>
        {findings && <Typography sx={{ px: 1.5, pt: 1.5, pb: 0.5, fontWeight: 540 }}>{findings}</Typography>}
        <FigureTable label="Annotators" columns={columns} rows={rows} />
      </Paper>
    </ResultsSection>
  );
}
