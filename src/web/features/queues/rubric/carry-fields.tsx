import { Box, MenuItem, Stack, TextField, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { scorerName } from '../../../../domain/queues/queue.ts';
import { color } from '../../../ui/colors.ts';
import type { CarryChoice, OptionCarry, QuestionCarry } from './carry-plan.ts';

const ASK_AGAIN = -1;
const GRID = { display: 'grid', gap: 2, gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 230px), 1fr))' };

/** The fields appear below the list of questions, where a guess could be saved unseen. */
function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

interface CarryFieldsProps extends QuestionCarry {
  onChoose: (choice: CarryChoice) => void;
}

/** Asks what each old option of one question becomes. Those that are still offered are folded away. */
export function CarryFields({ scorer, options, rows, onChoose }: CarryFieldsProps): ReactElement {
  const renderRow = ({ from, to, isGuess }: OptionCarry, at: number): ReactElement => (
    <TextField
      key={at}
      select
      label={`“${from.label}” becomes`}
      value={to ? options.indexOf(to) : ASK_AGAIN}
      helperText={isGuess && 'Guessed to be a new name for it.'}
      onChange={({ target }) =>
        onChoose({ objectId: scorer.object_id, from: from.value, to: options[Number(target.value)]?.value ?? null })
      }
    >
      <MenuItem value={ASK_AGAIN}>
        <em>Ask again</em>
      </MenuItem>
      {options.map(({ label }, index) => (
        <MenuItem key={index} value={index}>
          {label}
        </MenuItem>
      ))}
    </TextField>
  );
  const gone = rows.filter(({ isGone }) => isGone);
  const kept = rows.filter(({ isGone }) => !isGone);
  return (
    <Stack
      ref={gone.length > 0 ? scrollIntoView : undefined}
      role="group"
      aria-label={`Old answers to ${scorerName(scorer)}`}
      sx={{ gap: 1.5 }}
    >
      <Typography variant="h3">
        Old answers to <bdi>“{scorerName(scorer)}”</bdi>
      </Typography>
      {gone.length > 0 && <Box sx={GRID}>{gone.map(renderRow)}</Box>}
      {kept.length > 0 && (
        <details>
          <Typography
            component="summary"
            variant="body2"
            sx={{ width: 'fit-content', color: color.muted, cursor: 'pointer' }}
          >
            Split or merge an option that is still there
          </Typography>
          <Box sx={{ ...GRID, pt: 2 }}>{kept.map(renderRow)}</Box>
        </details>
      )}
    </Stack>
  );
}
