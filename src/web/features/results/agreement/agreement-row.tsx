import { Box, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { PAIRS_LISTED } from '../../../../domain/contract/results.ts';
import type { Json } from '../../../../domain/json/json.ts';
import type { Agreement } from '../../../../domain/results/agreement.ts';
import { wilsonInterval } from '../../../../domain/statistics/estimate.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { color, hairline } from '../../../ui/colors.ts';
import { FigureTable } from '../../../ui/figure-table.tsx';
import { formatCoefficient, formatFinePercent, formatInterval, orNone } from '../../../ui/format-figures.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';
import { FigureList } from '../figures/figure-list.tsx';
import { ItemsLink } from '../items/items-link.tsx';
import { agreementVerdict } from '../verdicts.ts';
import { Gauge } from './gauge.tsx';

export interface AgreementRowProps {
  name: string;
  of: { scorer_ref: string; option?: Json };
  agreement: Agreement;
}

export const ROW = {
  display: 'grid',
  gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg: 'minmax(0, 1fr) 320px 470px' },
  columnGap: 5,
  rowGap: 1,
  px: 2.25,
  py: 1.75,
  '& + &': { borderTop: hairline },
};

export function AgreementRow({ name, of, agreement }: AgreementRowProps): ReactElement {
  const { level, items, differing, pairs } = agreement;
  const { tone, word, sentence } = agreementVerdict(agreement);
  const differ = (
    <ItemsLink title={`${name} · people differ`} selection={{ kind: 'differing', ...of }} disabled={differing === 0}>
      {formatCount(differing)} of {formatCount(items)}
    </ItemsLink>
  );
  const same = agreement.percent_agreement;
  const categorical = [
    {
      name: 'Same answer',
      value: orNone(same, formatFinePercent),
      note: same === null ? null : formatInterval(wilsonInterval(same, items), formatFinePercent),
    },
    { name: 'Fleiss’ kappa', value: orNone(agreement.fleiss_kappa, formatCoefficient) },
    { name: 'Gwet’s AC1', value: orNone(agreement.gwet_ac1, formatCoefficient) },
  ];
  return (
    <Box role="group" aria-label={name} sx={ROW}>
      <div>
        <Typography variant="h3" sx={{ overflowWrap: 'anywhere' }}>
          <bdi style={{ marginRight: 6 }}>{name}</bdi> <Badge tone={tone}>{word}</Badge>
        </Typography>
        <Typography variant="body2" color="textSecondary" sx={{ mt: 0.25 }}>
          {sentence}
        </Typography>
      </div>
      <AlphaGauge name={`Alpha, ${level ?? ''}`} agreement={agreement} />
      {items > 0 && (
        <FigureList
          figures={[{ name: 'Items that differ', value: differ }, ...(level === 'interval' ? [] : categorical)]}
        />
      )}
      {level !== 'interval' && pairs.length > 0 && (
        <Box component="details" sx={{ gridColumn: '1 / -1', maxWidth: 820, mt: -0.5 }}>
          <Typography
            component="summary"
            variant="body2"
            color="textSecondary"
            sx={{ cursor: 'pointer', width: 'fit-content' }}
          >
            {pairs.length < PAIRS_LISTED
              ? pluralize(pairs.length, 'pair of annotators', 'pairs of annotators')
              : `The ${PAIRS_LISTED} pairs who agree least`}
          </Typography>
          <PairTable name={name} of={of} agreement={agreement} />
        </Box>
      )}
    </Box>
  );
}

export function AlphaGauge({ name, agreement }: { name: string; agreement: Agreement }): ReactElement {
  const { alpha, alpha_interval: interval } = agreement;
  return (
    <div>
      {alpha !== null && (
        <>
          <Typography
            variant="caption"
            component="p"
            color="textSecondary"
            sx={{ mb: 0.75, display: 'flex', justifyContent: 'space-between' }}
          >
            <span>
              {name} <b style={{ color: color.text, fontSize: 14, lineHeight: 1 }}>{formatCoefficient(alpha)}</b>
            </span>{' '}
            {interval && <span>95%: {formatInterval(interval, formatCoefficient)}</span>}
          </Typography>
          <Gauge value={alpha} interval={interval} />
        </>
      )}
    </div>
  );
}

function PairTable({ name, of, agreement: { level, pairs } }: AgreementRowProps): ReactElement {
  const weighted = level === 'ordinal';
  return (
    <FigureTable
      label={`${name} by pair`}
      columns={[
        'Pair',
        'Items that differ',
        'Cohen’s kappa',
        ...(weighted ? ['Linear weights', 'Quadratic weights'] : []),
      ]}
      rows={pairs.map(({ a, b, annotator_ids, ...pair }) => [
        `${a} and ${b}`,
        <ItemsLink
          key="differ"
          title={`${name} · ${a} and ${b} differ`}
          selection={{ kind: 'differing', ...of, annotator_ids }}
          disabled={pair.differing === 0}
        >
          {formatCount(pair.differing)} of {formatCount(pair.items)}
        </ItemsLink>,
        pair.reason ?? orNone(pair.cohen_kappa, formatCoefficient),
        ...(weighted ? [pair.linear_kappa, pair.quadratic_kappa].map((kappa) => orNone(kappa, formatCoefficient)) : []),
      ])}
    />
  );
}
