import { Alert, Button, Stack } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import type { ImportPreview, ImportWarning } from '../../../domain/contract/imports.ts';
import { describeWarning } from '../../../domain/imports/describe-reading.ts';
import { chosenColumns, type FileImport, withoutLabelColumns } from './file-import.ts';
import type { FileActions } from './use-imports.ts';

interface ImportWarningsProps {
  entry: FileImport;
  preview: ImportPreview;
  actions: FileActions;
}

/** Points out what may have been misread, with buttons that mend it. */
export function ImportWarnings({ entry, preview, actions }: ImportWarningsProps): ReactNode {
  const { inputs = [], output = [] } = chosenColumns(entry) ?? preview.mapping ?? {};
  const isHidden = (path: string): boolean => ![...inputs, ...output].some((name) => `${path}.`.startsWith(`${name}.`));
  const listRemedies = ({ kind, paths: [path = ''] }: ImportWarning): Record<string, () => void> => {
    if (kind === 'left_out') return {};
    if (kind !== 'hidden_text') return { 'Make a call of each record': () => actions.reread(entry, { records: path }) };
    return {
      [`Show “${path}” as an input`]: () => actions.change(entry, { columns: { inputs: [...inputs, path], output } }),
      'Show it as the output': () => actions.change(entry, { columns: { inputs, output: [...output, path] } }),
    };
  };
  return preview.warnings?.map((warning): ReactElement | null => {
    const paths =
      warning.kind === 'hidden_text' ? withoutLabelColumns(entry, warning.paths).filter(isHidden) : warning.paths;
    if (paths.length === 0) return null;
    const remedies = Object.entries(listRemedies({ ...warning, paths }));
    return (
      <Alert
        key={warning.kind}
        severity="warning"
        icon={false}
        sx={{ '& .MuiAlert-message': { overflow: 'visible', overflowWrap: 'anywhere' } }}
      >
        {describeWarning({ ...warning, paths })}
        {remedies.length > 0 && (
          <Stack direction="row" sx={{ mt: 1, gap: 1, flexWrap: 'wrap' }}>
            {remedies.map(([label, mend]) => (
              <Button key={label} size="small" onClick={mend}>
                {label}
              </Button>
            ))}
          </Stack>
        )}
      </Alert>
    );
  });
}
