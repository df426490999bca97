import { Alert, Button, IconButton, MenuItem, Stack, TextField } from '@mui/material';
import { ArrowUp, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Metric, metricKey } from '../../../domain/leaderboards/runs.ts';
import type { LeaderboardColumn } from '../../../domain/leaderboards/standings.ts';
import { useVersionNames } from './use-runs.ts';

/** The three parts of a metric. Each choice narrows the options of the next. */
const PARTS = [
  ['evaluation_object_ref', 'Evaluation'],
  ['scorer_name', 'Scorer'],
  ['summary_metric_path', 'Figure'],
] as const;

/** The SDKs add this figure to every summary. */
const LATENCY = 'model_latency';

function toColumn(metric: Metric): LeaderboardColumn {
  return { ...metric, should_minimize: metric.scorer_name === LATENCY };
}

/**
 * Picks the most useful metric: a fraction rather than a count, and a scorer's figure rather than one that every
 * summary has.
 */
function pickDefaultMetric(metrics: Metric[]): Metric | undefined {
  const penalty = ({ scorer_name: scorer, summary_metric_path: path }: Metric): number =>
    Number(path.endsWith('true_count')) * 2 + Number(/^(?:output|model_\w+)$/.test(scorer));
  return metrics.toSorted((a, b) => penalty(a) - penalty(b))[0];
}

/** Suggests the most useful column that the leaderboard does not have yet. */
export function suggestColumn(metrics: Metric[], columns: LeaderboardColumn[]): LeaderboardColumn | undefined {
  const used = new Set(columns.map(metricKey));
  const unused = metrics.filter((metric) => !used.has(metricKey(metric)));
  const evaluation = (columns.at(-1) ?? metrics[0])?.evaluation_object_ref;
  const metric =
    pickDefaultMetric(unused.filter((one) => one.evaluation_object_ref === evaluation)) ?? pickDefaultMetric(unused);
  return metric && toColumn(metric);
}

interface ColumnsFieldProps {
  columns: LeaderboardColumn[];
  /** The metrics that runs have logged. */
  metrics: Metric[];
  onChange: (columns: LeaderboardColumn[]) => void;
}

export function ColumnsField({ columns, metrics, onChange }: ColumnsFieldProps): ReactElement {
  const getVersionName = useVersionNames([...metrics, ...columns].map((metric) => metric.evaluation_object_ref));
  const next = suggestColumn(metrics, columns);
  return (
    <Stack sx={{ gap: 2, mt: 1 }}>
      {columns.map((column, at) => (
        <Stack
          key={at}
          role="group"
          aria-label={`Column ${at + 1}`}
          direction="row"
          sx={{ gap: 1, rowGap: 1.5, alignItems: 'center', flexWrap: 'wrap' }}
        >
          <ColumnFields
            column={column}
            // A stored column may have no results, and must still be shown and kept.
            metrics={[...metrics, column]}
            getVersionName={getVersionName}
            onChange={(changed) => onChange(columns.with(at, changed))}
          />
          <IconButton
            aria-label="Move up"
            disabled={at === 0}
            onClick={() => onChange(columns.toSpliced(at, 1).toSpliced(at - 1, 0, column))}
          >
            <ArrowUp size={16} />
          </IconButton>
          <IconButton aria-label="Remove" onClick={() => onChange(columns.toSpliced(at, 1))}>
            <X size={16} />
          </IconButton>
        </Stack>
      ))}
      {metrics.length === 0 ? (
        <Alert severity="info">
          No evaluation has finished in this project. Run one with Weave’s <code>Evaluation</code> or{' '}
          <code>EvaluationLogger</code>, and its figures can be chosen here.
        </Alert>
      ) : (
        <Button
          size="small"
          disabled={!next}
          startIcon={<Plus size={14} />}
          onClick={() => next && onChange([...columns, next])}
          sx={{ alignSelf: 'start' }}
        >
          Add a column
        </Button>
      )}
    </Stack>
  );
}

interface ColumnFieldsProps {
  column: LeaderboardColumn;
  metrics: Metric[];
  getVersionName: (ref: string) => string;
  onChange: (column: LeaderboardColumn) => void;
}

function ColumnFields({ column, metrics, getVersionName, onChange }: ColumnFieldsProps): ReactElement {
  const sx = { flex: '1 1 150px', minWidth: 0 };
  const choose = (fitting: Metric[]): void => {
    const same = fitting.find(
      (metric) =>
        metric.scorer_name === column.scorer_name && metric.summary_metric_path === column.summary_metric_path,
    );
    const metric = same ?? pickDefaultMetric(fitting);
    if (metric) onChange(metric.scorer_name === column.scorer_name ? { ...column, ...metric } : toColumn(metric));
  };
  return (
    <>
      {PARTS.map(([part, label], depth) => {
        const open = metrics.filter((metric) => PARTS.slice(0, depth).every(([key]) => metric[key] === column[key]));
        return (
          <TextField
            key={part}
            select
            label={label}
            value={column[part]}
            onChange={(event) => choose(open.filter((metric) => metric[part] === event.target.value))}
            slotProps={{ select: { displayEmpty: true }, inputLabel: { shrink: true } }}
            sx={sx}
          >
            {[...new Set(open.map((metric) => metric[part]))].map((value) => (
              <MenuItem key={value} value={value}>
                {depth === 0 ? getVersionName(value) : value || 'Its value'}
              </MenuItem>
            ))}
          </TextField>
        );
      })}
      <TextField
        select
        label="Better is"
        value={column.should_minimize ? 'lower' : 'higher'}
        onChange={(event) => onChange({ ...column, should_minimize: event.target.value === 'lower' })}
        sx={{ width: 110 }}
      >
        <MenuItem value="higher">Higher</MenuItem>
        <MenuItem value="lower">Lower</MenuItem>
      </TextField>
    </>
  );
}
