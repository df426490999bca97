import type { Findings, ImportReport } from '../contract/imports.ts';

export const SOURCE_NAMES: Record<Findings['source'], string> = {
  table: 'Plain rows',
  weave: 'Weave calls',
  otlp: 'OpenTelemetry spans',
  langfuse: 'Langfuse traces',
  langsmith: 'LangSmith runs',
  'label-studio': 'Label Studio tasks',
};

/** Says how a file was read, such as `XLSX`, `sheet "Runs", 1 of 3` and `header on line 4`. */
export function describeReading({ source, format, gzip, encoding, sheet, sheets, header_line }: Findings): string[] {
  const among = sheet !== null && sheets.length > 1 ? `, ${sheets.indexOf(sheet) + 1} of ${sheets.length}` : '';
  return [
    source !== 'table' && SOURCE_NAMES[source],
    format.toUpperCase(),
    gzip && 'gzip',
    encoding,
    sheet !== null && `sheet "${sheet}"${among}`,
    header_line === 0 && 'no header',
    header_line !== null && header_line > 1 && `header on line ${header_line}`,
  ].filter((fact) => typeof fact === 'string');
}

/** Rows with nothing to read are often totals or units. Otherwise they show that the wrong columns were chosen. */
export function describeEmpty({ count, first_line }: NonNullable<ImportReport['empty']>): string {
  const rows =
    count === 1 ? `The row on line ${first_line} has` : `${count} rows, the first on line ${first_line}, have`;
  return `${rows} no input and no output, so annotators would have nothing to read.`;
}
