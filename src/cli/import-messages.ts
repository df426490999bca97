// This file builds the messages that `heddle import` prints.
import {
  type BrokenRows,
  type ImportObstacle,
  importObstacle,
  type ImportReport,
  type ImportWarning,
} from '../domain/contract/imports.ts';
import { describeLabels } from '../domain/imports/describe-labels.ts';
import {
  describeAdditions,
  describeEmpty,
  describePartlyRead,
  describeReading,
  describeWarning,
} from '../domain/imports/describe-reading.ts';
import { Refusal } from '../domain/refusal.ts';

export function describeReport(path: string, report: ImportReport): string {
  const { added, duplicates, broken, op_name, mapping, sheet, sheets, labels } = report;
  const counts = [
    `${added} ${added === 1 ? 'call' : 'calls'} added`,
    ...(duplicates > 0 ? [`${duplicates} already there`] : []),
    ...(broken.count > 0 ? [`${broken.count} broken ${broken.count === 1 ? 'row' : 'rows'} skipped`] : []),
  ];
  const others = sheets.filter((name) => name !== sheet);
  const parts = { op: op_name === null ? [] : [op_name], ...mapping, 'other sheets, for --sheet': others };
  const details = Object.entries(parts)
    .filter(([, names]) => names.length > 0)
    .map(([part, names]) => `${part}: ${names.join(', ')}`);
  const headline = `${path}: ${counts.join(', ')} (${describeReading(report).join(', ')})`;
  const ofLabels = labels
    ? [...describeLabels(labels), ...describeRows(labels.unmatched), ...describeRows(labels.ambiguous)]
    : [];
  const warnings = (report.warnings ?? []).map(
    (warning) => `Warning: ${describeWarning(warning)} ${describeFlags(warning)}`,
  );
  if (report.conversations)
    details.push(`To make a call of each ${report.conversations.branches ? 'tree' : 'message'}, add --as-table.`);
  const { partly_read } = report;
  const remarks = [
    ...describeAdditions(report),
    ...(partly_read ? [describePartlyRead(partly_read), ...describeRows(partly_read)] : []),
  ];
  return (
    headline +
    indented([
      ...details,
      ...describeRows(broken),
      ...(report.empty ? [describeEmpty(report.empty)] : []),
      ...warnings,
      ...remarks,
      ...ofLabels,
    ])
  );
}

function describeFlags({ kind, paths: [path = ''] }: ImportWarning): string {
  const value = quoteForShell(path);
  if (kind === 'left_out') return `If the records are there, import with --records ${value}.`;
  if (kind === 'hidden_text')
    return `To show them, import again and name every column to show, as in --input ${value} or --output ${value}.`;
  return `To make a call of each record, import again with --records ${value}.`;
}

function quoteForShell(text: string): string {
  return /^[\p{L}\d_.-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function parseObstacle(error: unknown): ImportObstacle {
  return importObstacle.parse(error instanceof Refusal ? error.details : {});
}

/** Describes the flags that would get past a refusal, if there are any. */
export function describeRemedies(error: unknown): string {
  const { ambiguity, broken, sheets = [], unfit, unfit_values, raise_to, key_paths } = parseObstacle(error);
  const flag = `--${ambiguity?.option.replace('_', '-') ?? ''}`;
  const width = Math.max(0, ...(ambiguity?.choices ?? []).map(({ value }) => quoteForShell(value).length));
  const choices = ambiguity?.choices.map(
    ({ value, example }) => `${flag} ${quoteForShell(value).padEnd(width)}  ${example}`,
  );
  return [
    choices ? `\nChoose how to read it:${indented(choices)}` : '',
    broken ? `${indented(describeRows(broken).slice(1))}\nTo import the rest, add --skip-broken.` : '',
    unfit ? indented(describeRows(unfit).slice(1)) : '',
    unfit_values?.length ? '\nTo say what a value means, add --map SCORER:VALUE=ANSWER.' : '',
    raise_to
      ? `\nAdd --extras raise to make that ${raise_to}, or --extras keep to store the rest as extras, which count in no result.`
      : '',
    key_paths ? '\nName the path with --key-path.' : '',
    sheets.length > 1 ? `\nTo read another sheet, add --sheet with one of: ${sheets.join(', ')}.` : '',
  ].join('');
}

function describeRows({ count, first }: BrokenRows): string[] {
  const lines = first.map(({ line, reason }) => `Line ${line}: ${reason}`);
  return count > first.length ? [...lines, `and ${count - first.length} more`] : lines;
}

/** These lines quote the file, whose control characters must not reach the terminal. */
function indented(lines: string[]): string {
  return lines.map((line) => `\n  ${line.replace(/\p{Cc}/gu, ' ')}`).join('');
}
