import { convertSpanToCall, listExportedSpans } from '../otlp/trace-export.ts';
import type { TraceFormat } from './trace-format.ts';

/** Reads OTLP's JSON form. The spans go to the project of the import, whatever project their resource names. */
export const otlpSpans: TraceFormat = {
  source: 'otlp',
  columns: [],
  recognises: (row) => Array.isArray(row.resourceSpans),
  times: [],
  toCalls: (row, { project_id: project }) =>
    listExportedSpans(row, project).map(({ span, origin }) =>
      convertSpanToCall({ span, origin: { ...origin, project } }),
    ),
};
