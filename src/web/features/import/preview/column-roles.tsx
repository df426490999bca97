import { Box, Stack, Typography } from '@mui/material';
import { styled } from '@mui/material/styles';
import { type ReactElement, useId } from 'react';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { color, hairline } from '../../../ui/colors.ts';
import { ColumnName } from '../column-name.tsx';
import type { ShownColumns } from '../file-import.ts';

const ROLES = { inputs: 'Input', output: 'Output', hidden: 'Hidden' };
type Role = keyof typeof ROLES;

const LISTED_COLUMNS = 300;

/** A radio button that looks like one part of a switch. */
const Segment = styled('label')({
  position: 'relative',
  padding: '3px 8px',
  borderRadius: 5,
  fontSize: 12.5,
  color: color.muted,
  '& input': {
    position: 'absolute',
    inset: 0,
    width: '100%',
    height: '100%',
    margin: 0,
    opacity: 0,
    cursor: 'pointer',
  },
  '&:has(:checked)': { color: color.onAccent, backgroundColor: color.accent },
  '&:has([value=hidden]:checked)': {
    color: color.text,
    backgroundColor: color.surface,
    boxShadow: `0 0 0 1px ${color.lineStrong}`,
  },
  '&:has(:focus-visible)': { outline: `2px solid ${color.accent}`, outlineOffset: 1 },
});

interface ColumnRolesProps {
  columns: string[];
  value: ShownColumns;
  /** The row from which each column's example is taken. */
  row: JsonObject | undefined;
  onChange: (value: ShownColumns) => void;
}

export function ColumnRoles({ columns, value, row, onChange }: ColumnRolesProps): ReactElement {
  const id = useId();
  const getColumnRole = (column: string): Role =>
    value.inputs.includes(column) ? 'inputs' : value.output.includes(column) ? 'output' : 'hidden';
  const give = (changed: string, role: string): void => {
    const having = (wanted: Role): string[] =>
      columns.filter((one) => (one === changed ? role : getColumnRole(one)) === wanted);
    onChange({ inputs: having('inputs'), output: having('output') });
  };
  const listed = columns.filter((column, at) => at < LISTED_COLUMNS || getColumnRole(column) !== 'hidden');
  return (
    <Stack sx={{ gap: 1, minHeight: 0 }}>
      <Typography variant="h3">Columns</Typography>
      <Box sx={{ overflowY: 'auto', maxHeight: { xs: 360, md: 'none' }, border: hairline, borderRadius: '10px' }}>
        {listed.map((column, at) => (
          <Stack
            key={column}
            direction="row"
            sx={{ alignItems: 'center', gap: 1, px: 1.5, py: 0.75, '& + &': { borderTop: hairline } }}
          >
            <ColumnName column={column} row={row} />
            <Stack
              role="radiogroup"
              aria-label={column}
              direction="row"
              sx={{ p: '2px', borderRadius: '7px', backgroundColor: color.sunken }}
            >
              {Object.entries(ROLES).map(([role, label]) => (
                <Segment key={role}>
                  <input
                    type="radio"
                    name={`${id}-${at}`}
                    value={role}
                    checked={role === getColumnRole(column)}
                    onChange={() => give(column, role)}
                  />
                  {label}
                </Segment>
              ))}
            </Stack>
          </Stack>
        ))}
      </Box>
      <Typography variant="caption" color="textSecondary">
        {listed.length < columns.length && `${columns.length - listed.length} more are hidden. `}
        Hidden columns are kept as attributes, which annotators see only if a queue shows them.
      </Typography>
    </Stack>
  );
}
