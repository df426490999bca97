import { MenuItem, Stack, TextField, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Comparison } from '../../../../domain/results/judge.ts';
import { DEFAULT_EPSILON } from '../../../../domain/statistics/alt-test.ts';
import { formatFinePercent } from '../../../ui/format-figures.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { Fold } from '../figures/fold.tsx';
import { describeReplacement } from '../verdicts.ts';

/** The dearer a person's time is, the further a judge may trail them and still be worth using. */
const ALLOWANCES = [
  { epsilon: DEFAULT_EPSILON, people: 'experts' },
  { epsilon: 0.15, people: 'trained annotators' },
  { epsilon: 0.1, people: 'crowd workers' },
];

export function useEpsilon(): [number, (epsilon: number) => void] {
  const [params, change] = useUrlState();
  const chosen = ALLOWANCES.find(({ epsilon }) => String(epsilon) === params.get('epsilon'));
  return [chosen?.epsilon ?? DEFAULT_EPSILON, (epsilon) => change({ epsilon: String(epsilon) })];
}

interface ReplacementProps {
  comparison: Comparison;
  epsilon: number;
  onEpsilonChange: (epsilon: number) => void;
}

export function Replacement({ comparison, epsilon, onEpsilonChange }: ReplacementProps): ReactElement {
  const { advantage } = comparison.alt_test;
  return (
    <Stack sx={{ gap: 0.75 }}>
      <Typography sx={{ fontWeight: 600 }}>{describeReplacement(comparison)}</Typography>
      <Fold title="How this is tested">
        <Typography variant="body2" color="textSecondary">
          The Alternative Annotator Test leaves each person out in turn, and asks whether they or the judge come closer
          to the other people. The judge passes against a person if it clearly trails them by less than the allowance.
          {advantage !== null &&
            ` It came at least as close as the person on ${formatFinePercent(advantage)} of the items.`}
        </Typography>
        <TextField
          select
          label="Allowance"
          value={epsilon}
          onChange={({ target }) => onEpsilonChange(Number(target.value))}
          sx={{ width: 260 }}
        >
          {ALLOWANCES.map((one) => (
            <MenuItem key={one.epsilon} value={one.epsilon}>
              {one.epsilon}, for {one.people}
            </MenuItem>
          ))}
        </TextField>
      </Fold>
    </Stack>
  );
}
