import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { BrokenRows } from '../../../domain/contract/imports.ts';
import { describePartlyRead } from '../../../domain/imports/describe-reading.ts';
import { BrokenRowList } from './broken-row-list.tsx';

export function PartlyReadAlert({ rows }: { rows: BrokenRows | undefined }): ReactNode {
  if (!rows?.count) return null;
  return (
    <Alert severity="warning" icon={false}>
      <BrokenRowList title={describePartlyRead(rows)} {...rows} />
    </Alert>
  );
}
