import { Alert, Box, Button, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { type Ambiguity, dateOrders } from '../../../domain/contract/imports.ts';
import { CODE_PAGES } from '../../../domain/imports/encodings.ts';
import { pluralize } from '../../ui/format.ts';
import { BrokenRowList } from './broken-row-list.tsx';
import {
  DATE_ORDER_NAMES,
  type FileImport,
  formatRecordsChoice,
  hasBlockingRows,
  type ReadOptions,
} from './file-import.ts';
import { LabelProblem } from './labels/label-problem.tsx';
import { PartlyReadAlert } from './partly-read-alert.tsx';
import { focusIfNothingFocused } from './focus-if-nothing-focused.ts';
import type { FileActions } from './use-imports.ts';

/** Explains what keeps a file from being imported, and offers ways to continue. */
export function ImportProblems({ entry, actions }: { entry: FileImport; actions: FileActions }): ReactNode {
  const { problem, preview } = entry;
  const broken = (problem ?? preview)?.broken;
  if (problem?.ambiguity) {
    return (
      <Alert severity="warning" icon={false} sx={{ '& .MuiAlert-message': { flex: 1, overflow: 'visible' } }}>
        {problem.reason} <b>Which of these is right?</b>
        <Choices {...problem.ambiguity} onChoose={(reading) => actions.reread(entry, reading)} />
      </Alert>
    );
  }
  if (entry.labels && problem?.of === 'import' && !problem.broken) {
    return (
      <LabelProblem
        problem={problem}
        draft={entry.labels}
        onChoose={(labels) => {
          actions.change(entry, { labels });
          actions.start({ ...entry, labels });
        }}
      />
    );
  }
  if (broken?.count) {
    const title = problem
      ? `${pluralize(broken.count, 'row is', 'rows are')} broken. Nothing from this file was stored.`
      : `${pluralize(broken.count, 'row is', 'rows are')} broken in the part that was previewed.`;
    return (
      <Alert
        // The focus goes to the alert and not to its button, so that an Enter meant for "Import" skips no rows.
        tabIndex={-1}
        ref={focusIfNothingFocused}
        severity={hasBlockingRows(entry) ? 'error' : 'warning'}
        icon={false}
        sx={{ '& .MuiAlert-message': { overflow: 'visible' } }}
      >
        <BrokenRowList title={title} {...broken} />
        {hasBlockingRows(entry) && (
          <Button sx={{ mt: 1.5 }} onClick={() => actions.start({ ...entry, skipBroken: true })}>
            Import without the broken rows
          </Button>
        )}
      </Alert>
    );
  }
  if (!problem) return <PartlyReadAlert rows={preview?.partly_read} />;
  const retry = problem.of === 'preview' && (
    <Button size="small" ref={focusIfNothingFocused} onClick={() => actions.reread(entry, {})}>
      Try again
    </Button>
  );
  return (
    <Alert severity="error" action={retry}>
      {problem.reason}
    </Alert>
  );
}

function Choices({
  option,
  choices,
  onChoose,
}: Ambiguity & { onChoose: (reading: ReadOptions) => void }): ReactElement {
  const toReadOptions = (value: string): ReadOptions =>
    ({
      encoding: { encoding: value },
      records: { records: value },
      header_line: { header_line: Number(value) },
      date_order: { date_order: dateOrders.find((order) => order === value) },
    })[option];
  const formatChoice = (value: string): string =>
    ({
      encoding: [value, CODE_PAGES[value]].filter(Boolean).join(', '),
      records: formatRecordsChoice(value),
      header_line: value === '0' ? 'No header' : `Line ${value} names the columns`,
      date_order: DATE_ORDER_NAMES[value] ?? value,
    })[option];
  return (
    <Box
      sx={{ mt: 1.5, display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(min(250px, 100%), 1fr))', gap: 1 }}
    >
      {choices.map(({ value, example }) => (
        <Button
          key={value}
          ref={focusIfNothingFocused}
          onClick={() => onChoose(toReadOptions(value))}
          sx={{ display: 'block', py: 1, textAlign: 'start' }}
        >
          <Typography component="span" noWrap sx={{ display: 'block' }}>
            <bdi>{example}</bdi>
          </Typography>
          <Typography variant="caption" color="textSecondary" noWrap sx={{ display: 'block' }}>
            {formatChoice(value)}
          </Typography>
        </Button>
      ))}
    </Box>
  );
}
