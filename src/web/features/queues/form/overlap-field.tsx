import { Checkbox, Radio, RadioGroup, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import type { SlotSettings } from '../../../../domain/queues/item-slots.ts';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';
import { formatCount } from '../../../ui/format.ts';
import { describeShare } from './describe-slot-change.ts';

const SHARES = [1, 0.5, 0.2];

interface OverlapFieldProps {
  settings: SlotSettings;
  /** A share that was set over HTTP stays among the choices. */
  savedShare: number;
  onChange: (change: Partial<Omit<SlotSettings, 'annotators_per_item'>>) => void;
}

/** Offers ways to spend fewer answers, in a queue with several annotators per item. */
export function OverlapField({ settings, savedShare, onChange }: OverlapFieldProps): ReactElement {
  const { annotators_per_item: annotators, overlap_share: chosen, tie_break: breaksTies } = settings;
  const shares = [...new Set([...SHARES, savedShare])].sort((a, b) => b - a);
  const describeCost = (share: number): string =>
    `${formatCount(Math.round(100 + 100 * share * (annotators - 1)))} answers for every 100 items.`;
  return (
    <Stack sx={{ gap: 1.5, mb: 1 }}>
      <RadioGroup
        aria-label={`Items that get ${annotators} annotators`}
        value={chosen}
        onChange={(_, value) => onChange({ overlap_share: Number(value) })}
        sx={{ gap: 1.5 }}
      >
        {shares.map((share) => (
          <ExplainedChoice
            key={share}
            label={`${annotators} annotators on ${describeShare(share)}`}
            control={<Radio value={share} />}
          >
            {share === 1
              ? describeCost(share)
              : `${describeCost(share)} Agreement is measured on a random part, and the rest get one answer.`}
          </ExplainedChoice>
        ))}
      </RadioGroup>
      <ExplainedChoice
        label="Ask one more person when there is no majority"
        control={<Checkbox checked={breaksTies} onChange={(_, on) => onChange({ tie_break: on })} />}
      >
        {`One more answer for each tied item. It takes a team of at least ${annotators + 1}.`}
      </ExplainedChoice>
    </Stack>
  );
}
