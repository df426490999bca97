import { Alert, Button, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { LabelReport } from '../../../../domain/contract/imports.ts';
import { describeLabels } from '../../../../domain/imports/describe-labels.ts';
import { projectPath, useProjectId } from '../../../ui/navigation/project-paths.ts';
import { pluralize } from '../../../ui/format.ts';
import { BrokenRowList } from '../broken-row-list.tsx';
import { focusIfNothingFocused } from '../focus-if-nothing-focused.ts';

export function LabelOutcome({ report }: { report: LabelReport }): ReactElement {
  const results = projectPath(useProjectId(), 'queues', report.queue_id, 'results');
  const leftOut = Object.entries({ 'no call': report.unmatched, 'several calls': report.ambiguous });
  return (
    <>
      <Typography role="status">{describeLabels(report).join(' ')}</Typography>
      {leftOut
        .filter(([, rows]) => rows.count > 0)
        .map(([what, rows]) => (
          <Alert key={what} severity="warning" icon={false}>
            <BrokenRowList title={`${pluralize(rows.count, 'row matches', 'rows match')} ${what}.`} {...rows} />
          </Alert>
        ))}
      <Button
        component={Link}
        to={results}
        variant="contained"
        ref={focusIfNothingFocused}
        sx={{ justifySelf: 'start' }}
      >
        See the results
      </Button>
    </>
  );
}
