import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { Box, Button, Checkbox, FormControlLabel, IconButton, Paper, Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { describeReading } from '../../../domain/imports/describe-reading.ts';
import { Badge } from '../../ui/badges/badge.tsx';
import { LoadingState } from '../../ui/loading/page-states.tsx';
import { chosenColumns, type FileImport, isEditable, isReadyToImport } from './file-import.ts';
import { focusIfNothingFocused } from './focus-if-nothing-focused.ts';
import { ImportOutcome } from './import-outcome.tsx';
import { ImportProblems } from './import-problems.tsx';
import { ImportProgressBar } from './import-progress-bar.tsx';
import { ImportWarnings } from './import-warnings.tsx';
import { columnUsedAs } from './labels/label-draft.ts';
import { LabelsStep } from './labels/labels-step.tsx';
import { MappingSummary } from './mapping-summary.tsx';
import { FilePreview } from './preview/file-preview.tsx';
import { ReadOptionFields } from './preview/read-option-fields.tsx';
import type { FileActions } from './use-imports.ts';

interface ImportCardProps {
  entry: FileImport;
  actions: FileActions;
  /** The first file starts with its preview open. */
  first: boolean;
  /** Set when there is no button that imports several files at once. */
  alone: boolean;
}

export function ImportCard({ entry, actions, first, alone }: ImportCardProps): ReactElement {
  const { file, preview, previewing, problem, run, report, labels } = entry;
  const makesCalls = !labels || columnUsedAs(labels, 'key') === undefined;
  const [expanded, setExpanded] = useState(first);
  const current = problem?.of === 'preview' ? undefined : preview;
  const findings = report ?? current;
  return (
    <Paper
      component="section"
      aria-label={file.name}
      variant="outlined"
      sx={{ px: { xs: 1.5, sm: 2.5 }, py: 2, display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 2 }}
    >
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1 }}>
        <Typography variant="h2" dir="auto" sx={{ overflowWrap: 'anywhere' }}>
          {file.name}
        </Typography>
        {findings && <Badge style={{ whiteSpace: 'normal' }}>{describeReading(findings).join(' · ')}</Badge>}
        {isEditable(entry) && (
          <Stack direction="row" sx={{ ml: 'auto', alignItems: 'center', gap: 1 }}>
            {isReadyToImport(entry) && !labels && (
              <Button
                // A warning's button goes away once it is used. Mounting again gives this one the focus that was lost.
                key={String(entry.columns === undefined)}
                variant={alone ? 'contained' : 'outlined'}
                ref={focusIfNothingFocused}
                onClick={() => actions.start(entry)}
              >
                Import
              </Button>
            )}
            <IconButton
              aria-label="Preview and settings"
              aria-expanded={expanded}
              onClick={() => setExpanded(!expanded)}
            >
              {expanded ? <ChevronUp size={18} /> : <ChevronDown size={18} />}
            </IconButton>
            <IconButton aria-label="Leave this file out" onClick={() => actions.remove(entry)}>
              <X size={18} />
            </IconButton>
          </Stack>
        )}
      </Stack>
      {run && <ImportProgressBar {...run} />}
      {report && <ImportOutcome report={report} />}
      {isEditable(entry) && (
        <>
          <ImportProblems entry={entry} actions={actions} />
          {current && makesCalls && <ImportWarnings entry={entry} preview={current} actions={actions} />}
          {expanded && !preview && previewing && <LoadingState />}
          {expanded && <ReadOptionFields entry={entry} actions={actions} />}
          {current?.mapping && (
            <FormControlLabel
              label="This file has labels"
              sx={{ justifySelf: 'start', m: 0, my: -1 }}
              control={
                <Checkbox
                  edge="start"
                  checked={labels !== undefined}
                  onChange={(_, has) =>
                    actions.change(entry, {
                      labels: has ? { queueId: '', uses: new Map() } : undefined,
                      problem: undefined,
                    })
                  }
                />
              }
            />
          )}
          {current?.mapping && labels && (
            <LabelsStep entry={entry} draft={labels} preview={current} actions={actions} />
          )}
          {expanded && current && makesCalls && (
            <Box aria-busy={previewing} inert={previewing} sx={{ opacity: previewing ? 0.5 : 1 }}>
              <FilePreview
                entry={entry}
                preview={current}
                onColumns={(columns) => actions.change(entry, { columns })}
              />
            </Box>
          )}
          {!expanded && current?.mapping && makesCalls && (
            <MappingSummary mapping={chosenColumns(entry) ?? current.mapping} />
          )}
        </>
      )}
    </Paper>
  );
}
