import { Box, Stack, Typography } from '@mui/material';
import { Fragment, type ReactElement } from 'react';
import type { Pairing } from '../../../domain/results/judge-reading.ts';
import type { Comparison } from '../../../domain/results/judge.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';
import { useJudgeComparison } from '../../api/generated/results.ts';
import { hairline } from '../../ui/colors.ts';
import { Loaded } from '../../ui/page-states.tsx';
import { useProjectId, useQueueId } from '../../ui/project.ts';
import { counted, whole } from '../../ui/wording.ts';
import { Confusion } from './confusion.tsx';
import { JudgeFigures } from './judge-figures.tsx';
import { JudgeValues } from './judge-values.tsx';
import { OpensItems } from './opens-items.tsx';

export function JudgeReport({ scorer, pairing }: { scorer: SheetScorer; pairing: Pairing }): ReactElement {
  const query = useJudgeComparison(
    { project_id: useProjectId(), queue_id: useQueueId(), ...pairing },
    { keepPrevious: true },
  );
  return (
    <Loaded query={query}>
      {(comparison) => (
        <Stack
          aria-busy={query.isPlaceholderData}
          sx={{ '& > *': { px: 2.25, py: 1.75 }, '& > * + *': { borderTop: hairline } }}
        >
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
                <Confusion comparison={comparison} pairing={pairing} />
              </Box>
            )}
            <Coverage comparison={comparison} pairing={pairing} />
          </Stack>
          {comparison.values.length > 0 && (
            <JudgeValues comparison={comparison} pairing={pairing} question={scorer.question} />
          )}
        </Stack>
      )}
    </Loaded>
  );
}

function Coverage({
  comparison: { compared, left_out: left, between },
  pairing,
}: {
  comparison: Comparison;
  pairing: Pairing;
}): ReactElement {
  const gaps = [
    left.unfit > 0 && `${whole(left.unfit)} where the judge’s value fits no answer`,
    left.unscored > 0 && (
      <OpensItems title="Not scored by the judge" selection={{ kind: 'scored', ...pairing, text: '' }}>
        {whole(left.unscored)} that the judge has not scored
      </OpensItems>
    ),
    left.unresolved > 0 && (
      <OpensItems title="Unresolved" selection={{ kind: 'unresolved', scorer_ref: pairing.scorer_ref }}>
        {whole(left.unresolved)} unresolved
      </OpensItems>
    ),
  ].filter(Boolean);
  return (
    <Typography role="status" variant="body2" color="textSecondary">
      {compared === 0 ? 'No item can be compared yet.' : `${counted(compared, 'item')} compared.`}
      {gaps.map((gap, at) => (
        <Fragment key={at}>
          {at === 0 ? ' Left out: ' : ', '}
          {gap}
          {at === gaps.length - 1 && '.'}
        </Fragment>
      ))}
      {between > 0 &&
        ` Where the median lies between two points of the scale (${counted(between, 'item')}), only alpha, the error and the bias count it.`}
    </Typography>
  );
}
