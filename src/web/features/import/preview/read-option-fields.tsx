import { Checkbox, FormControlLabel, MenuItem, Stack, TextField } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { dateOrders } from '../../../../domain/contract/imports.ts';
import { SOURCE_NAMES } from '../../../../domain/imports/describe-reading.ts';
import { CODE_PAGES } from '../../../../domain/imports/encodings.ts';
import { WHOLE_FILE } from '../../../../domain/imports/record-lists.ts';
import { toImportedOpName } from '../../../../domain/imports/split-row.ts';
import { DATE_ORDER_NAMES, type FileImport, formatRecordsChoice, type ReadOptions } from '../file-import.ts';
import type { FileActions } from '../use-imports.ts';

type Entry = [value: string, label: string];

const DELIMITERS = Object.entries({ ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar' });
const ENCODINGS: Entry[] = [
  ...['UTF-8', 'UTF-16LE', 'UTF-16BE'].map((name): Entry => [name, name]),
  ...Object.entries(CODE_PAGES).map(([name, region]): Entry => [name, `${name}, ${region}`]),
];

/**
 * Editable settings for how the file is read. They stay visible when a choice makes the preview fail, so that it can be
 * undone.
 */
export function ReadOptionFields({ entry, actions }: { entry: FileImport; actions: FileActions }): ReactNode {
  const { file, reading, preview, problem } = entry;
  const reread = (changes: ReadOptions): void => actions.reread(entry, changes);
  const sheets = problem?.sheets ?? preview?.sheets ?? [];
  const lines = (preview?.top_lines ?? []).map(({ value, example }): Entry => [value, `Line ${value}: ${example}`]);
  const source = preview?.source ?? 'table';
  const paths = (preview?.record_choices ?? []).map(({ value }) => value);
  const records = reading.records ?? preview?.records;
  if (!preview && sheets.length < 2 && Object.keys(reading).length === 0) return null;
  return (
    <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: '16px 12px' }}>
      {preview?.mapping && (
        <TextField
          label="Name of the calls"
          value={entry.name ?? toImportedOpName({ file_name: file.name })}
          onChange={({ target }) => actions.change(entry, { name: target.value })}
          sx={{ flex: '0 1 220px' }}
        />
      )}
      {(source !== 'table' || preview?.conversations !== undefined || reading.as_table !== undefined) && (
        <Setting
          label="Read as"
          value={String(reading.as_table ?? false)}
          among={[
            [
              'false',
              source === 'table' ? (preview?.conversations ? 'Conversations' : 'Detected') : SOURCE_NAMES[source],
            ],
            ['true', SOURCE_NAMES.table],
          ]}
          onPick={(value) => reread({ as_table: value === 'true' })}
        />
      )}
      {(paths.length > 1 || records !== undefined) && (
        <Setting
          label="Records"
          value={records ?? WHOLE_FILE}
          among={[...new Set([...paths, WHOLE_FILE])].map((path) => [path, formatRecordsChoice(path)])}
          onPick={(path) => reread({ records: path })}
        />
      )}
      {sheets.length > 1 && (
        <Setting
          label="Sheet"
          value={reading.sheet ?? problem?.sheet ?? preview?.sheet}
          among={sheets.map((name) => [name, name])}
          onPick={(sheet) => reread({ sheet, header_line: undefined })}
        />
      )}
      <Setting
        label="Header"
        value={(reading.header_line ?? preview?.header_line)?.toString()}
        among={[...lines, ['0', 'No header']]}
        onPick={(line) => reread({ header_line: Number(line) })}
      />
      <Setting
        label="Separator"
        value={reading.delimiter ?? preview?.delimiter}
        among={DELIMITERS}
        onPick={(delimiter) => reread({ delimiter })}
      />
      <Setting
        label="Encoding"
        value={reading.encoding ?? preview?.encoding}
        among={ENCODINGS}
        onPick={(encoding) => reread({ encoding })}
      />
      <Setting
        label="Dates"
        value={reading.date_order}
        among={Object.entries(DATE_ORDER_NAMES)}
        onPick={(order) => reread({ date_order: dateOrders.find((one) => one === order) })}
      />
      <FormControlLabel
        label="Skip broken rows"
        sx={{ mx: 0 }}
        control={
          <Checkbox checked={entry.skipBroken} onChange={(_, skipBroken) => actions.change(entry, { skipBroken })} />
        }
      />
    </Stack>
  );
}

interface SettingProps {
  label: string;
  /** A setting without a value does not apply to this file. */
  value: string | null | undefined;
  among: Entry[];
  onPick: (value: string) => void;
}

function Setting({ label, value, among, onPick }: SettingProps): ReactElement | null {
  if (value === undefined || value === null) return null;
  const entries: Entry[] = among.some(([known]) => known === value) ? among : [[value, value], ...among];
  return (
    <TextField
      select
      label={label}
      value={value}
      onChange={({ target }) => onPick(target.value)}
      sx={{ minWidth: 120, maxWidth: 220 }}
    >
      {entries.map(([option, text]) => (
        <MenuItem key={option} value={option}>
          {text}
        </MenuItem>
      ))}
    </TextField>
  );
}
