import { Alert, Button, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { ImportReport } from '../../../domain/contract/imports.ts';
import { describeAdditions, describeEmpty, describeWarning } from '../../../domain/imports/describe-reading.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { pluralize } from '../../ui/format.ts';
import { BrokenRowList } from './broken-row-list.tsx';
import { LabelOutcome } from './labels/label-outcome.tsx';
import { MappingSummary } from './mapping-summary.tsx';
import { PartlyReadAlert } from './partly-read-alert.tsx';
import { focusIfNothingFocused } from './focus-if-nothing-focused.ts';

export function ImportOutcome({ report }: { report: ImportReport }): ReactElement {
  const { mapping, broken, empty, op_name, labels } = report;
  return (
    <>
      {!labels?.key_path && (
        <Typography role="status">{[describeCounts(report), ...describeAdditions(report)].join(' ').trim()}</Typography>
      )}
      {broken.count > 0 && (
        <Alert severity="warning" icon={false}>
          <BrokenRowList
            title={`${pluralize(broken.count, 'broken row was', 'broken rows were')} skipped.`}
            {...broken}
          />
        </Alert>
      )}
      <PartlyReadAlert rows={report.partly_read} />
      {empty && <Alert severity="warning">{describeEmpty(empty)}</Alert>}
      {report.warnings?.map((warning) => (
        <Alert key={warning.kind} severity="warning">
          {describeWarning(warning)}
        </Alert>
      ))}
      {mapping && <MappingSummary mapping={mapping} hidden={mapping.attributes} />}
      {labels ? <LabelOutcome report={labels} /> : <NextSteps opName={op_name} />}
    </>
  );
}

function describeCounts({ added, duplicates, joined, labels }: ImportReport): string {
  if (joined && added + duplicates === 0) return '';
  const known = `${pluralize(duplicates, 'call was', 'calls were')} already in this project.`;
  if (added === 0) return (labels ?? joined) ? known : `Nothing new: ${known}`;
  return `Imported ${pluralize(added, 'call')}.${duplicates > 0 ? ` ${known}` : ''}`;
}

function NextSteps({ opName }: { opName: string | null }): ReactElement {
  const projectId = useProjectId();
  const search = (fields: Record<string, string>): string => new URLSearchParams(fields).toString();
  const calls = { pathname: projectPath(projectId, 'calls'), search: opName === null ? '' : search({ op: opName }) };
  const queue = opName !== null && {
    pathname: projectPath(projectId, 'queues', 'new'),
    search: search({ op: opName, name: nameInRef(opName) }),
  };
  return (
    <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
      <Button component={Link} to={queue || calls} variant="contained" ref={focusIfNothingFocused}>
        {queue ? 'Make a queue from these calls' : 'Pick calls for a queue'}
      </Button>
      {queue && (
        <Button component={Link} to={calls}>
          See the calls
        </Button>
      )}
    </Stack>
  );
}
