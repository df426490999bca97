import { MenuItem, Stack, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import type { QueueSettings } from '../../../../domain/queues/queue.ts';
import { pluralize } from '../../../ui/format.ts';

type GoldSettings = Pick<QueueSettings, 'gold_rate' | 'practice_items'>;

const RATES = [0, 0.05, 0.1, 0.2, 0.5];
const PRACTICE_COUNTS = [0, 1, 2, 3, 5, 10];

function describeRate(rate: number): string {
  return rate === 0 ? 'Never' : `1 item in ${Math.round(1 / rate)}`;
}

interface GoldFieldProps {
  settings: GoldSettings;
  onChange: (change: Partial<GoldSettings>) => void;
}

export function GoldField({ settings, onChange }: GoldFieldProps): ReactElement {
  const select = (
    name: keyof GoldSettings,
    label: string,
    help: string,
    values: number[],
    describe: (value: number) => string,
  ): ReactElement => (
    <TextField
      select
      fullWidth
      label={label}
      helperText={help}
      value={settings[name]}
      onChange={({ target }) => onChange({ [name]: Number(target.value) })}
    >
      {[...new Set([...values, settings[name]])]
        .sort((a, b) => a - b)
        .map((value) => (
          <MenuItem key={value} value={value}>
            {describe(value)}
          </MenuItem>
        ))}
    </TextField>
  );
  return (
    <Stack direction={{ xs: 'column', sm: 'row' }} sx={{ gap: 2 }}>
      {select(
        'gold_rate',
        'Serve gold',
        'Each person meets each gold item once, and cannot tell it from the others.',
        RATES,
        describeRate,
      )}
      {select(
        'practice_items',
        'Practice first',
        'These come first and show their ruling. They do not count towards accuracy.',
        PRACTICE_COUNTS,
        (count) => (count === 0 ? 'No practice' : pluralize(count, 'gold item')),
      )}
    </Stack>
  );
}
