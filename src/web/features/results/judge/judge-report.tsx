import { Box, Stack, Typography } from '@mui/material';
import { Fragment, type ReactElement } from 'react';
import type { Pairing } from '../../../../domain/results/judge-reading.ts';
import type { Comparison } from '../../../../domain/results/judge.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useJudgeComparison } from '../../../api/generated/results.ts';
import { hairline } from '../../../ui/colors.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { ItemsLink } from '../items/items-link.tsx';
import { ConfusionMatrix } from './confusion-matrix.tsx';
import { EstimateForAll } from './estimate-for-all.tsx';
import type { Reading } from './judge-choice.ts';
import { JudgeFigures } from './judge-figures.tsx';
import { JudgeValues } from './judge-values.tsx';
import { Replacement, useEpsilon } from './replacement.tsx';

interface JudgeReportProps {
  scorer: SheetScorer;
  pairing: Pairing;
  onReadingChange: (changes: Partial<Reading>) => void;
}

export function JudgeReport({ scorer, pairing, onReadingChange }: JudgeReportProps): ReactElement {
  const [epsilon, setEpsilon] = useEpsilon();
  const query = useJudgeComparison(
    { project_id: useProjectId(), queue_id: useQueueId(), ...pairing, epsilon },
    { keepPrevious: true },
  );
  return (
    <Loaded query={query}>
      {(comparison) => (
        <Stack
          aria-busy={query.isPlaceholderData}
          sx={{ '& > *': { px: 2.25, py: 1.75 }, '& > * + *': { borderTop: hairline } }}
        >
          <Replacement comparison={comparison} epsilon={epsilon} onEpsilonChange={setEpsilon} />
          <EstimateForAll keptOut={comparison.kept_out ?? 0} scorer={scorer} pairing={pairing} />
          <Stack sx={{ gap: 1.5 }}>
            {comparison.compared > 0 && (
              <Box
                sx={{
                  display: 'grid',
                  columnGap: 6,
                  rowGap: 2.5,
                  gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg: 'minmax(0, 2fr) minmax(0, 3fr)' },
                }}
              >
                <JudgeFigures comparison={comparison} />
                <ConfusionMatrix comparison={comparison} pairing={pairing} />
              </Box>
            )}
            <Coverage comparison={comparison} pairing={pairing} />
          </Stack>
          {comparison.values.length > 0 && (
            <JudgeValues
              comparison={comparison}
              pairing={pairing}
              question={scorer.question}
              onChange={onReadingChange}
            />
          )}
        </Stack>
      )}
    </Loaded>
  );
}

function Coverage({
  comparison: { compared, left_out: left, between, kept_out: keptOut = 0 },
  pairing,
}: {
  comparison: Comparison;
  pairing: Pairing;
}): ReactElement {
  const gaps = [
    left.unfit > 0 && `${formatCount(left.unfit)} where the judge’s value fits no answer`,
    left.unscored > 0 && (
      <ItemsLink title="Not scored by the judge" selection={{ kind: 'scored', ...pairing, text: '' }}>
        {formatCount(left.unscored)} that the judge has not scored
      </ItemsLink>
    ),
    left.unresolved > 0 && (
      <ItemsLink title="Unresolved" selection={{ kind: 'unresolved', scorer_ref: pairing.scorer_ref }}>
        {formatCount(left.unresolved)} unresolved
      </ItemsLink>
    ),
    keptOut > 0 &&
      `the labels on ${formatCount(keptOut)} that shaped the judge’s prompt or were given with its suggestion in view`,
  ].filter(Boolean);
  return (
    <Typography role="status" variant="body2" color="textSecondary">
      {compared === 0 ? 'No item can be compared yet.' : `${pluralize(compared, 'item')} compared.`}
      {gaps.map((gap, at) => (
        <Fragment key={at}>
          {at === 0 ? ' Left out: ' : ', '}
          {gap}
          {at === gaps.length - 1 && '.'}
        </Fragment>
      ))}
      {between > 0 &&
        ` Where the median lies between two points of the scale (${pluralize(between, 'item')}), only alpha, the error and the bias count it.`}
    </Typography>
  );
}
