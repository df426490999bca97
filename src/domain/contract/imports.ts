import { z } from 'zod';
import { call } from '../calls/call.ts';
import { count, inProject, jsonObject } from '../common-schemas.ts';
import { labelOptions } from '../imports/label-options.ts';
import { defineRoute } from './route.ts';

const columns = z.array(z.string());

/** Options for reading a file. Any that is left out is detected from the file. */
const readingOptions = z.object({
  encoding: z.string().optional().describe('Such as windows-1251. A byte-order mark overrides it'),
  delimiter: z.string().length(1).optional().describe('What separates the cells of a text table'),
  header_line: z.int().min(0).optional().describe('The line that names the columns; 0 if none does'),
  sheet: z.string().optional().describe('The sheet of a workbook, by name'),
  records: z
    .string()
    .min(1)
    .max(1024)
    .optional()
    .describe('The path of the records in a JSON file, such as results.rows; "." for one call'),
});
export type ReadingOptions = z.infer<typeof readingOptions>;

export const dateOrders = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof dateOrders)[number];

export const importOptions = inProject.extend({
  file_name: z.string().min(1).max(1024),
  name: z.string().max(1024).optional().describe("The op name of a table's calls; by default the file's name"),
  input: columns.default([]).describe('The columns that are inputs'),
  output: columns.default([]).describe('The columns that are the output'),
  guess: z.boolean().default(true).describe('Whether to guess the inputs, or the output, where none are named'),
  as_table: z.boolean().default(false).describe("Make one call of each row, even in another tool's export"),
  ...readingOptions.shape,
  date_order: z.enum(dateOrders).optional().describe('How to read a start or end time such as 01/02/2026'),
  skip_broken: z.boolean().default(false).describe('Store the other rows of a file that has broken ones'),
  labels: labelOptions.optional().describe("As JSON: the columns that hold annotators' answers or judges' scores"),
});
export type ImportOptions = z.infer<typeof importOptions>;

const choice = z.object({ value: z.string(), example: z.string().describe('What the file then reads like') });
export type Choice = z.infer<typeof choice>;

/** The readings to choose from when a file can be read in several ways, and the option that picks one. */
const ambiguity = z.object({
  option: z.enum(['encoding', 'header_line', 'date_order', 'records']),
  choices: z.array(choice),
});
export type Ambiguity = z.infer<typeof ambiguity>;

const brokenRows = z.object({
  count,
  first: z.array(z.object({ line: count, reason: z.string() })),
});
export type BrokenRows = z.infer<typeof brokenRows>;

const unfitValue = z.object({ scorer: z.string().describe('Its object id'), text: z.string(), count });
export type UnfitValue = z.infer<typeof unfitValue>;

/** The details that come with a refused import, so that the user can choose how to continue. */
export const importObstacle = z.object({
  ambiguity: ambiguity.optional(),
  broken: brokenRows.optional(),
  sheet: z.string().optional(),
  sheets: z.array(z.string()).optional(),
  unfit: brokenRows.optional().describe('Labels that cannot be stored'),
  unfit_values: z.array(unfitValue).optional().describe('The different values among them that a mapping could mend'),
  raise_to: count.optional().describe('The annotators_per_item that the labels need'),
  key_paths: z.array(z.string()).optional().describe('Where calls have the values of the key column'),
  partly_stored: z.boolean().optional().describe('It failed among the labels; importing again completes it'),
});
export type ImportObstacle = z.infer<typeof importObstacle>;

/** How a file was read. */
export const reading = z.object({
  format: z.enum(['jsonl', 'json', 'csv', 'tsv', 'xlsx', 'parquet']),
  gzip: z.boolean(),
  encoding: z.string().nullable(),
  delimiter: z.string().nullable(),
  header_line: count.nullable(),
  sheet: z.string().nullable(),
  sheets: z.array(z.string()),
  records: z.string().optional().describe('The path of the records, if they lie within a JSON object'),
  conversations: z
    .object({
      column: z.string().nullable(),
      branches: z
        .boolean()
        .optional()
        .describe('Set if the column holds trees of replies, with a call for each branch'),
    })
    .optional()
    .describe('Set if the rows are messages, which were joined by this column or all into one'),
});
export type Reading = z.infer<typeof reading>;

const columnMapping = z.object({ inputs: columns, output: columns, attributes: columns });
export type ColumnMapping = z.infer<typeof columnMapping>;

const importWarning = z.object({
  kind: z.enum(['one_call', 'inner_records', 'hidden_text', 'left_out']),
  paths: z.array(z.string()).describe('The fields that it is about'),
  count: count.optional().describe('How many records the list holds'),
});
export type ImportWarning = z.infer<typeof importWarning>;

const findings = reading.extend({
  source: z.enum([
    'table',
    'weave',
    'otlp',
    'langfuse',
    'langsmith',
    'label-studio',
    'mlflow',
    'phoenix',
    'inspect',
    'promptfoo',
    'lm-eval',
    'batch',
    'chatgpt',
    'claude-code',
    'codex',
    'atif',
    'swe-agent',
    'pydantic-ai',
  ]),
  mapping: columnMapping.nullable().describe('Null if the file holds whole calls, as traces do'),
  warnings: z.array(importWarning).optional().describe('Signs that the file may have been misread'),
  broken: brokenRows,
  partly_read: brokenRows.optional().describe('Records that are kept, but were not fully understood'),
});
export type Findings = z.infer<typeof findings>;

const changes = z.object({ added: count, revised: count, unchanged: count });

const labelReport = z.object({
  queue_id: z.string(),
  items_added: count,
  answers: changes,
  scores: changes.describe("Judges'"),
  extras: count.describe("Annotators' ratings of items that found no free slot"),
  incomplete: count.describe('Ratings that lack the answer to a required scorer'),
  raised_to: count.nullable().describe("The queue's new annotators_per_item"),
  key_path: z.string().nullable(),
  unmatched: brokenRows.describe('Rows whose labels found no call'),
  ambiguous: brokenRows.describe('Rows whose key several calls have'),
});
export type LabelReport = z.infer<typeof labelReport>;

const importReport = findings.extend({
  empty: z.object({ count, first_line: count }).nullable().describe("A table's rows with no input and no output"),
  added: count,
  duplicates: count.describe('Calls that the project already had'),
  op_name: z.string().nullable().describe("Of the file's root calls; null if they have several, or nothing to read"),
  joined: count.optional().describe("Calls that got the other half of a batch's request and result"),
  scores: changes.optional().describe("The scores in another tool's file, as judges' scores"),
  labels: labelReport.optional(),
});
export type ImportReport = z.infer<typeof importReport>;

export const importProgress = z.object({ stage: z.enum(['checking', 'storing', 'labelling']), share: z.number() });
export type ImportProgress = z.infer<typeof importProgress>;

export const importEvent = z.union([
  z.object({ progress: importProgress }),
  z.object({ report: importReport }),
  z.object({ status: count, refusal: z.looseObject({ reason: z.string() }) }),
]);
export type ImportEvent = z.infer<typeof importEvent>;

const importPreview = findings.extend({
  columns: columns.describe("In the file's order"),
  top_lines: z.array(choice).describe('The lines of a table that could be its header'),
  record_choices: z.array(choice).optional().describe('The paths in a JSON object that could be its records'),
  samples: z.array(z.object({ line: count, call, row: jsonObject.nullable().describe('If columns are mapped') })),
});
export type ImportPreview = z.infer<typeof importPreview>;

export const importFile = defineRoute({
  method: 'POST',
  path: '/calls/import',
  summary: 'Read a file into calls, all of them or none, and its labels into a queue',
  access: 'manager',
  body: 'file',
  request: importOptions,
  response: importReport,
});

export const streamImport = defineRoute({
  method: 'POST',
  path: '/calls/import/stream',
  summary: 'Import a file, with lines of progress and then the report or the refusal. Hanging up stops it',
  access: 'manager',
  body: 'file',
  request: importOptions,
  response: z.array(importEvent),
  reply: { lines: 'application/jsonl' },
});

export const previewImport = defineRoute({
  method: 'POST',
  path: '/calls/import/preview',
  summary: 'Show the first calls that a file would give, and store nothing',
  access: 'manager',
  body: 'file',
  request: importOptions.extend({
    partial: z.boolean().default(false).describe("The body is only the file's first part"),
  }),
  response: importPreview,
  hook: { name: 'usePreviewImport', writes: [] },
});
