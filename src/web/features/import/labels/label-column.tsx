import { Box, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { hairline } from '../../../ui/colors.ts';
import { ColumnName } from '../column-name.tsx';
import { guessAnnotatorName, type ColumnUse } from './label-draft.ts';

interface LabelColumnProps {
  column: string;
  /** The row from which the example value is taken. */
  row: JsonObject | undefined;
  use: ColumnUse | undefined;
  scorers: QueueScorer[];
  /** Whether a column names each row's annotator. */
  namedByRow: boolean;
  onChange: (use: ColumnUse | undefined) => void;
}

export function LabelColumn({ column, row, use, scorers, namedByRow, onChange }: LabelColumnProps): ReactElement {
  const choices: [string, ColumnUse | undefined][] = [
    ['Not a label', undefined],
    ...scorers.map((scorer): [string, ColumnUse] => [
      `Answers to “${scorerName(scorer)}”`,
      { kind: 'answer', scorer: scorer.object_id, name: guessAnnotatorName(column, scorer.object_id) },
    ]),
    ['Judge’s scores', { kind: 'judge', name: column.replace(/[^\w.-]+/g, '_') }],
    ['Who gave the row’s answers', { kind: 'annotator' }],
    ['Key of existing calls', { kind: 'key', path: '' }],
  ];
  const toOptionValue = (one: ColumnUse | undefined): string =>
    one?.kind === 'answer' ? `answer:${one.scorer}` : (one?.kind ?? '');
  return (
    <Box
      role="group"
      aria-label={column}
      sx={{
        display: 'grid',
        gridTemplateColumns: { xs: 'minmax(0, 1fr)', sm: 'repeat(3, minmax(0, 1fr))' },
        alignItems: 'center',
        gap: 1.5,
        px: 1.5,
        py: 1,
        '& + &': { borderTop: hairline },
      }}
    >
      <ColumnName column={column} row={row} />
      <TextField
        select
        value={toOptionValue(use)}
        onChange={({ target }) => onChange(choices.find(([, one]) => toOptionValue(one) === target.value)?.[1])}
        slotProps={{ select: { native: true }, htmlInput: { 'aria-label': `What ${column} holds` } }}
      >
        {choices.map(([text, one]) => (
          <option key={toOptionValue(one)} value={toOptionValue(one)}>
            {text}
          </option>
        ))}
      </TextField>
      {(use?.kind === 'judge' || (use?.kind === 'answer' && !namedByRow)) && (
        <TextField
          required
          label={use.kind === 'judge' ? 'Judge' : 'Annotator'}
          value={use.name}
          onChange={({ target }) => onChange({ ...use, name: target.value })}
        />
      )}
      {use?.kind === 'key' && (
        <TextField
          label="Path in the calls"
          placeholder="Found by the column’s name"
          value={use.path}
          onChange={({ target }) => onChange({ ...use, path: target.value })}
          slotProps={{ inputLabel: { shrink: true } }}
        />
      )}
    </Box>
  );
}
