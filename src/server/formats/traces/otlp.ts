import type { JsonObject } from '../../../domain/json/json.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { withUniqueIds } from '../otlp/call-ids.ts';
import { isResourceGroup, TRACES, unwrapExport } from '../otlp/spellings.ts';
import { convertSpanToCall, listExportedSpans } from '../otlp/trace-export.ts';
import type { TraceFormat } from './trace-format.ts';

/** A row is a whole export, or one entry of an export's list of resources. */
function findExport(row: JsonObject): JsonObject | undefined {
  if (isResourceGroup(row, TRACES)) return { resourceSpans: [row] };
  const exported = unwrapExport(row, TRACES);
  // Files that have nothing to do with Tempo also have `batches`.
  const isTempo = Array.isArray(exported?.batches) && exported.batches.some((group) => isResourceGroup(group, TRACES));
  return isTempo || Array.isArray(exported?.resourceSpans ?? exported?.resource_spans) ? exported : undefined;
}

/** Reads OTLP's JSON form. The spans go to the project of the import, whatever project their resource names. */
export const otlpSpans: TraceFormat = {
  source: 'otlp',
  columns: [],
  recognises: (row) => findExport(row) !== undefined,
  times: [],
  toCalls: (row, { project_id: project, memory }) => {
    const exported = findExport(row) ?? unwrapExport(row, TRACES);
    if (!exported && Object.keys(row).length > 0)
      throw new Refusal(400, 'An OTLP trace export is an object with the list "resourceSpans".');
    return listExportedSpans(exported ?? row, project).map(({ record, origin }) => {
      const call = convertSpanToCall({ record, origin: { ...origin, project } });
      return 'error' in call
        ? call
        : withUniqueIds(call, (id, traceId) => memory.update(id, (owner) => owner ?? traceId));
    });
  },
};
