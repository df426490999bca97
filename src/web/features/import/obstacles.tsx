import { Alert, Box, Button, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { type Ambiguity, dateOrders } from '../../../domain/contract/imports.ts';
import { CODE_PAGES } from '../../../domain/imports/encodings.ts';
import { counted } from '../../ui/wording.ts';
import { BrokenList } from './broken-list.tsx';
import { DATE_ORDER_NAMES, type FileImport, mustSkip, type Reading } from './file-import.ts';
import { LabelObstacle } from './label-obstacle.tsx';
import { takeFreeFocus } from './take-free-focus.ts';
import type { FileActions } from './use-imports.ts';

/** Explains what keeps a file from being imported, and offers ways to continue. */
export function Obstacles({ entry, actions }: { entry: FileImport; actions: FileActions }): ReactNode {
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
      <LabelObstacle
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
      ? `${counted(broken.count, 'row is', 'rows are')} broken. Nothing from this file was stored.`
      : `${counted(broken.count, 'row is', 'rows are')} broken in the part that was previewed.`;
    return (
      <Alert
        // The focus goes to the alert and not to its button, so that an Enter meant for "Import" skips no rows.
        tabIndex={-1}
        ref={takeFreeFocus}
        severity={mustSkip(entry) ? 'error' : 'warning'}
        icon={false}
        sx={{ '& .MuiAlert-message': { overflow: 'visible' } }}
      >
        <BrokenList title={title} {...broken} />
        {mustSkip(entry) && (
          <Button sx={{ mt: 1.5 }} onClick={() => actions.start({ ...entry, skipBroken: true })}>
            Import without the broken rows
          </Button>
        )}
      </Alert>
    );
  }
  if (!problem) return null;
  const retry = problem.of === 'preview' && (
    <Button size="small" ref={takeFreeFocus} onClick={() => actions.reread(entry, {})}>
      Try again
    </Button>
  );
  return (
    <Alert severity="error" action={retry}>
      {problem.reason}
    </Alert>
  );
}

function Choices({ option, choices, onChoose }: Ambiguity & { onChoose: (reading: Reading) => void }): ReactElement {
  const readingOf = (value: string): Reading =>
    ({
      encoding: { encoding: value },
      header_line: { header_line: Number(value) },
      date_order: { date_order: dateOrders.find((order) => order === value) },
    })[option];
  const labelOf = (value: string): string =>
    ({
      encoding: [value, CODE_PAGES[value]].filter(Boolean).join(', '),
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
          ref={takeFreeFocus}
          onClick={() => onChoose(readingOf(value))}
          sx={{ display: 'block', py: 1, textAlign: 'start' }}
        >
          <Typography component="span" noWrap sx={{ display: 'block' }}>
            <bdi>{example}</bdi>
          </Typography>
          <Typography variant="caption" color="textSecondary" noWrap sx={{ display: 'block' }}>
            {labelOf(value)}
          </Typography>
        </Button>
      ))}
    </Box>
  );
}
