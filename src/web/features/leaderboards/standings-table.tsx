import {
  Box,
  Link,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TableRow,
  TableSortLabel,
  Typography,
} from '@mui/material';
import { type ReactElement, useMemo } from 'react';
import { Link as RouterLink } from 'react-router';
import type { Leaderboard } from '../../../domain/base-objects/leaderboard.ts';
import type { EvaluationRun } from '../../../domain/leaderboards/runs.ts';
import { type StandingCell, sortByRank, computeStandings } from '../../../domain/leaderboards/standings.ts';
import { color } from '../../ui/colors.ts';
import { EmptyState } from '../../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { refLink } from '../../ui/navigation/ref-link.tsx';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { formatAge } from '../../ui/format.ts';
import { useVersionNames } from './use-runs.ts';

export function StandingsTable({
  columns,
  runs,
}: Pick<Leaderboard, 'columns'> & { runs: EvaluationRun[] }): ReactElement {
  const [params, change] = useUrlState();
  const standings = useMemo(() => computeStandings(columns, runs), [columns, runs]);
  const getVersionName = useVersionNames([
    ...columns.map((column) => column.evaluation_object_ref),
    ...standings.map(({ model }) => model),
  ]);
  const filled = columns.map((_, at) => standings.some(({ cells }) => cells[at]));
  const chosen = Number(params.get('by')) - 1;
  const by = filled[chosen] ? chosen : filled.indexOf(true);
  return (
    <TableContainer>
      <Table aria-label="Standings" sx={{ mb: '-1px', whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' }}>
        <TableHead>
          <TableRow sx={{ '& th': { verticalAlign: 'bottom' } }}>
            <TableCell sx={{ width: 56 }}>Rank</TableCell>
            <TableCell>Model</TableCell>
            {columns.map((column, at) => {
              const direction = column.should_minimize ? 'asc' : 'desc';
              return (
                <TableCell key={at} align="right" sortDirection={at === by && direction}>
                  <Typography variant="caption" component="div">
                    {refLink(column.evaluation_object_ref, getVersionName(column.evaluation_object_ref))}
                  </Typography>
                  <TableSortLabel
                    active={at === by}
                    direction={direction}
                    disabled={!filled[at]}
                    onClick={() => change({ by: String(at + 1) })}
                  >
                    <bdi>{[column.scorer_name, column.summary_metric_path].filter(Boolean).join(' · ')}</bdi>
                  </TableSortLabel>
                  <Typography variant="caption" component="div">
                    {filled[at] ? `${column.should_minimize ? 'lower' : 'higher'} is better` : 'no results'}
                  </Typography>
                </TableCell>
              );
            })}
          </TableRow>
        </TableHead>
        <TableBody>
          {sortByRank(standings, by).map(({ model, cells }) => (
            <TableRow key={model} hover>
              <TableCell>{cells[by]?.rank}</TableCell>
              <TableCell component="th" scope="row" sx={{ fontWeight: 540 }}>
                {refLink(model, getVersionName(model))}
              </TableCell>
              {cells.map((cell, at) => (
                <TableCell key={at} align="right">
                  {cell && <Figure cell={cell} isShare={/fraction$/.test(columns[at]?.summary_metric_path ?? '')} />}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
      {standings.length === 0 && (
        <EmptyState title="No results yet">
          No model has finished a run of these versions of the evaluations.
        </EmptyState>
      )}
    </TableContainer>
  );
}

function Figure({
  cell: { figure, rank, run, runs },
  isShare,
}: {
  cell: StandingCell;
  isShare: boolean;
}): ReactElement {
  const digits = Math.abs(figure) < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 };
  const best = rank === 1;
  return (
    <Link
      component={RouterLink}
      to={projectPath(useProjectId(), 'calls', run.call_id)}
      title={`${figure} · rank ${rank} · ${runs > 1 ? `latest of ${runs} runs,` : 'run'} ${formatAge(run.started_at)}`}
      color={best ? 'primary' : 'inherit'}
      sx={{ px: 1, py: 0.5, mr: -1, borderRadius: 0.75, bgcolor: best ? color.accentSoft : undefined }}
    >
      <Box component={best ? 'strong' : 'span'}>
        {figure.toLocaleString('en', { ...digits, style: isShare ? 'percent' : 'decimal' })}
      </Box>
    </Link>
  );
}
