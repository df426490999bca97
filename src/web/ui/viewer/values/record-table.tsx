import styled from '@emotion/styled';
import type { ReactElement } from 'react';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { isJsonObject, type Json } from '../../../../domain/json/json.ts';
import { color, hairline } from '../../colors.ts';
import { codeFont } from '../layout/styles.ts';

const MOST_ROWS = 100;
/** The widest table in characters, which is about what the reading column holds. */
const WIDEST = 76;

/** The table scrolls sideways in a narrow column, because a wrapped 1906 would read as 190 and 6. */
const Table = styled('table')({
  ...codeFont,
  display: 'block',
  overflowX: 'auto',
  borderCollapse: 'collapse',
  whiteSpace: 'nowrap',
  '& :is(th, td)': { padding: '0 16px 0 0', textAlign: 'start', verticalAlign: 'top' },
  '& th': { borderBottom: hairline, color: color.muted, fontWeight: 'inherit' },
});

/** Renders a list of small records with the same keys as a table. It returns undefined for any other value. */
export function recordTable(value: Json): ReactElement | undefined {
  if (!Array.isArray(value) || value.length < 2 || value.length > MOST_ROWS || !value.every(isJsonObject))
    return undefined;
  const keys = Object.keys(value[0] ?? {});
  const fits = value.every((record) => {
    const entries = Object.entries(record);
    return entries.length === keys.length && entries.every(([key, cell], at) => key === keys[at] && isSmall(cell));
  });
  if (!fits || keys.length === 0) return undefined;
  const rows = value.map((record) => Object.values(record).map((cell) => stringifyJson(cell)));
  const widths = keys.map((key, at) => Math.max(key.length, ...rows.map((row) => row[at]?.length ?? 0)));
  if (widths.reduce((sum, width) => sum + width + 2, 0) > WIDEST) return undefined;
  return (
    <Table tabIndex={0}>
      <thead>
        <tr>
          {keys.map((key) => (
            <th key={key}>{key}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, at) => (
          <tr key={at}>
            {row.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

/** Text that JSON would escape, a ref and a data URL each read better in a tree. */
function isSmall(cell: Json): boolean {
  if (typeof cell === 'string') return cell.length < WIDEST && !/["\\\n]|^(?:weave|data):/.test(cell);
  return !Array.isArray(cell) && !isJsonObject(cell);
}
