import { Box, Checkbox, OutlinedInput, Paper, Typography } from '@mui/material';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import type { FoundPath } from '../../../domain/calls/found-paths.ts';
import { splitPath } from '../../../domain/calls/paths.ts';
import { color } from '../colors.ts';
import { codeFont } from '../viewer/layout/styles.ts';

const MOST_WITHOUT_SEARCH = 12;

interface FoundFieldsProps {
  found: FoundPath[];
  sampled: number;
  chosen: string[];
  onToggle: (path: string) => void;
}

/** Lists the paths that can be ticked. The list is one tab stop, and the arrow keys move within it. */
export function FoundFields({ found, sampled, chosen, onToggle }: FoundFieldsProps): ReactElement {
  const [search, setSearch] = useState('');
  const [focused, setFocused] = useState<string>();
  const listed = found.filter(({ path }) => path.toLowerCase().includes(search.trim().toLowerCase()));
  const tabStop = listed.find(({ path }) => path === focused) ?? listed[0];
  return (
    <>
      {found.length > MOST_WITHOUT_SEARCH && (
        <OutlinedInput
          size="small"
          type="search"
          placeholder="Find a field"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          slotProps={{ input: { 'aria-label': 'Find a field' } }}
        />
      )}
      <Paper
        variant="outlined"
        role="group"
        aria-label="Fields found"
        onKeyDown={moveFocus}
        sx={{ flex: 1, minHeight: 120, maxHeight: { xs: 280, md: 'none' }, overflowY: 'auto', py: 0.5 }}
      >
        {listed.length === 0 && (
          <Typography variant="body2" color="textSecondary" sx={{ px: 1.5, py: 1 }}>
            No field was found.
          </Typography>
        )}
        {listed.map(({ path, calls, example }) => (
          <Box component="label" key={path} sx={row} style={{ paddingLeft: splitPath(path).length * 14 - 8 }}>
            <Checkbox
              checked={chosen.includes(path)}
              onChange={() => onToggle(path)}
              onFocus={() => setFocused(path)}
              tabIndex={path === tabStop?.path ? 0 : -1}
              slotProps={{ input: { 'aria-label': path } }}
              sx={{ p: 0.5, gridRow: 'span 2' }}
            />
            <span style={{ ...codeFont, overflowWrap: 'anywhere' }}>{path}</span>
            <Typography variant="caption" sx={{ color: calls < sampled ? color.warning : color.muted }}>
              {calls} of {sampled}
            </Typography>
            <Typography variant="caption" color="textSecondary" noWrap dir="auto" sx={{ gridColumn: 'span 2' }}>
              {example}
            </Typography>
          </Box>
        ))}
      </Paper>
    </>
  );
}

const row = {
  display: 'grid',
  gridTemplateColumns: 'auto minmax(0, 1fr) auto',
  alignItems: 'center',
  columnGap: 0.75,
  py: 0.5,
  pr: 1.5,
  cursor: 'pointer',
  '&:hover': { backgroundColor: color.page },
};

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const boxes = [...event.currentTarget.querySelectorAll('input')];
  boxes[boxes.findIndex((box) => box === event.target) + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
}
