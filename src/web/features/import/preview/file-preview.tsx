import { Box } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { ImportPreview } from '../../../../domain/contract/imports.ts';
import { liftColumns } from '../../../../domain/imports/nested-columns.ts';
import { toImportedOpName, splitRow } from '../../../../domain/imports/split-row.ts';
import { EmptyState } from '../../../ui/loading/page-states.tsx';
import { PreviewFrame } from '../../../ui/preview-frame.tsx';
import { CallView } from '../../../ui/viewer/call-view.tsx';
import { ColumnRoles } from './column-roles.tsx';
import { chosenColumns, type FileImport, type ShownColumns, withoutLabelColumns } from '../file-import.ts';

interface FilePreviewProps {
  entry: FileImport;
  preview: ImportPreview;
  onColumns: (columns: ShownColumns) => void;
}

/**
 * Shows the first calls as an annotator will see them. A change of columns shows at once, without asking the server.
 */
export function FilePreview({ entry, preview, onColumns }: FilePreviewProps): ReactElement {
  const { samples } = preview;
  const mapping = chosenColumns(entry) ?? preview.mapping;
  const shown = mapping ? [...mapping.inputs, ...mapping.output] : [];
  const columns = withoutLabelColumns(entry, [...new Set([...preview.columns, ...shown])]);
  const [wanted, setWanted] = useState(0);
  const at = wanted < samples.length ? wanted : 0;
  const sample = samples[at];
  if (!sample) {
    return (
      <EmptyState title="There is nothing to preview">
        The first part of this file holds no whole call with inputs or an output. You can still import it.
      </EmptyState>
    );
  }
  const row = sample.row ? liftColumns(sample.row, shown) : undefined;
  const op_name = toImportedOpName({ file_name: entry.file.name, name: entry.name });
  const call = mapping && row ? { ...sample.call, ...splitRow(row, mapping), op_name } : sample.call;
  const fields = [mapping?.inputs.length === 0 ? [] : 'inputs', mapping?.output.length === 0 ? [] : 'output'].flat();
  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: mapping ? 'minmax(320px, 1fr) minmax(0, 2fr)' : undefined },
        gridTemplateRows: { md: 'clamp(360px, 100vh - 390px, 680px)' },
        gap: 2.5,
      }}
    >
      {mapping && <ColumnRoles columns={columns} value={mapping} row={row} onChange={onColumns} />}
      <PreviewFrame at={at} count={samples.length} onMove={setWanted}>
        <CallView call={call} fields={fields} />
      </PreviewFrame>
    </Box>
  );
}
