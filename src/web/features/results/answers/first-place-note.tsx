import { Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { FirstPlace } from '../../../../domain/comparing/first-place.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';

const LEADS: Record<FirstPlace['verdict'], string> = {
  too_few: 'There are too few answers to tell whether people favour the first place',
  no_sign: 'There is no sign that people favour the first place',
  favoured: 'People favour the first place',
  avoided: 'People favour a later place over the first',
};

export function FirstPlaceNote({ answers, wins, expected, verdict }: FirstPlace): ReactElement {
  const figures = `: the candidate shown first won in ${formatCount(wins)} of ${pluralize(answers, 'answer')}, where chance would give about ${formatCount(Math.round(expected))}`;
  return (
    <Typography variant="body2" color="textSecondary" sx={{ mt: 1.25 }}>
      {LEADS[verdict]}
      {verdict !== 'too_few' && figures}.
    </Typography>
  );
}
