import { Box, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { scorerName } from '../../../../domain/queues/queue.ts';
import { wilsonInterval } from '../../../../domain/statistics/estimate.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { formatCoefficient, formatFinePercent, formatInterval } from '../../../ui/format-figures.ts';
import { formatCount } from '../../../ui/format.ts';
import { FigureList } from '../figures/figure-list.tsx';
import { ItemsLink } from '../items/items-link.tsx';
import type { ScorerResults } from '../results.ts';
import { agreementVerdict } from '../verdicts.ts';
import { AlphaGauge, ROW } from './agreement-row.tsx';

const OVERLAP = 'Overlap is 100% when two people mark the same characters, and 0% when they share none.';
const TAU = 'Kendall’s tau is 1 when two people give the same order, and −1 when they give opposite orders.';

/** Tau runs from −1 to 1, so it is treated as a share of that range. */
function formatTauInterval(tau: number, items: number): string | undefined {
  return formatInterval(wilsonInterval((tau + 1) / 2, items), (share) => formatCoefficient(2 * share - 1));
}

/** The agreement on answers that are more or less alike, such as marks and rankings. */
export function SimilarityRow({ scorer, agreement }: ScorerResults): ReactElement {
  const { items, differing, mean_iou: overlap, mean_tau: tau, level, reason } = agreement;
  const name = scorerName(scorer);
  const verdict = level === null ? undefined : agreementVerdict(agreement);
  const differ = (
    <ItemsLink
      title={`${name} · people differ`}
      selection={{ kind: 'differing', scorer_ref: scorer.ref }}
      disabled={differing === 0}
    >
      {formatCount(differing)} of {formatCount(items)}
    </ItemsLink>
  );
  const figures = [
    { name: 'Items that differ', value: differ },
    ...(overlap === null
      ? []
      : [
          {
            name: 'Mean overlap',
            value: formatFinePercent(overlap),
            note: formatInterval(wilsonInterval(overlap, items), formatFinePercent),
          },
        ]),
    ...(tau === null
      ? []
      : [{ name: 'Mean Kendall’s tau', value: formatCoefficient(tau), note: formatTauInterval(tau, items) }]),
  ];
  return (
    <Box role="group" aria-label={name} sx={ROW}>
      <div>
        <Typography variant="h3" sx={{ overflowWrap: 'anywhere' }}>
          <bdi style={{ marginRight: 6 }}>{name}</bdi> {verdict && <Badge tone={verdict.tone}>{verdict.word}</Badge>}
        </Typography>
        <Typography variant="body2" color="textSecondary" sx={{ mt: 0.25 }}>
          {items === 0 ? reason : verdict?.sentence} {overlap !== null && OVERLAP} {tau !== null && TAU}
        </Typography>
      </div>
      <AlphaGauge name="Alpha, characters" agreement={agreement} />
      {items > 0 && <FigureList figures={figures} />}
    </Box>
  );
}
