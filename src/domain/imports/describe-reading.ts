import type { BrokenRows, Findings, ImportReport, ImportWarning } from '../contract/imports.ts';
import { TOP_ENTRIES } from './record-lists.ts';
import { describeChanges } from './describe-labels.ts';

export const SOURCE_NAMES: Record<Findings['source'], string> = {
  table: 'Plain rows',
  weave: 'Weave calls',
  otlp: 'OpenTelemetry spans',
  langfuse: 'Langfuse traces',
  langsmith: 'LangSmith runs',
  'label-studio': 'Label Studio tasks',
  mlflow: 'MLflow traces',
  phoenix: 'Phoenix spans',
  inspect: 'Inspect log',
  promptfoo: 'promptfoo results',
  'lm-eval': 'lm-evaluation-harness samples',
  batch: 'Batch requests or results',
  chatgpt: 'ChatGPT conversations',
  'claude-code': 'Claude Code transcript',
  codex: 'Codex transcript',
  atif: 'ATIF trajectory',
  'swe-agent': 'SWE-agent trajectory',
  'pydantic-ai': 'pydantic-ai messages',
};

/** Says how a file was read, such as `XLSX`, `sheet "Runs", 1 of 3` and `header on line 4`. */
export function describeReading(findings: Findings): string[] {
  const { source, format, gzip, encoding, sheet, sheets, header_line, records, conversations } = findings;
  const among = sheet !== null && sheets.length > 1 ? `, ${sheets.indexOf(sheet) + 1} of ${sheets.length}` : '';
  return [
    source !== 'table' && SOURCE_NAMES[source],
    format === 'parquet' ? 'Parquet' : format.toUpperCase(),
    gzip && 'gzip',
    encoding,
    sheet !== null && `sheet "${sheet}"${among}`,
    header_line === 0 && 'no header',
    header_line !== null && header_line > 1 && `header on line ${header_line}`,
    records !== undefined && records !== TOP_ENTRIES && `records in "${records}"`,
    conversations && describeConversations(conversations),
  ].filter((fact) => typeof fact === 'string');
}

function describeConversations({ column, branches }: NonNullable<Findings['conversations']>): string {
  if (branches) return 'a conversation for each branch of replies';
  return column === null ? 'messages joined into one conversation' : `messages joined by "${column}"`;
}

export function describeWarning({ kind, paths, count = 0 }: ImportWarning): string {
  const names = new Intl.ListFormat('en').format(paths.map((path) => `"${path}"`));
  return {
    one_call: `The whole file is read as one call, but ${names} holds a list of ${count} records.`,
    inner_records: `Each row is read as one call, but the first holds a list of ${count} records in ${names}.`,
    hidden_text: `The longest texts are in ${names}, which annotators will not see.`,
    left_out: `${names} ${paths.length === 1 ? 'is' : 'are'} left out: too large to copy into every call.`,
  }[kind];
}

/** Rows with nothing to read are often totals or units. Otherwise they show that the wrong columns were chosen. */
export function describeEmpty({ count, first_line }: NonNullable<ImportReport['empty']>): string {
  const rows =
    count === 1 ? `The row on line ${first_line} has` : `${count} rows, the first on line ${first_line}, have`;
  return `${rows} no input and no output, so annotators would have nothing to read.`;
}

export function describePartlyRead({ count }: BrokenRows): string {
  return `${count === 1 ? '1 record is kept, but needs' : `${count} records are kept, but need`} a look.`;
}

/** Says what an import did besides adding calls. */
export function describeAdditions({ joined, scores }: ImportReport): string[] {
  return [
    joined !== undefined &&
      `${joined === 1 ? '1 call' : `${joined} calls`} of an earlier import now ${joined === 1 ? 'has' : 'have'} both request and result.`,
    scores !== undefined && describeChanges("Judges' scores", scores),
  ].filter((sentence) => sentence !== false);
}
