import type { Json } from '../json/json.ts';
import { tryParseJson } from '../json/json-text.ts';
import { type Option, readOptionCell } from './options.ts';

/** The first of these that splits a text into known options is taken, since an option may itself hold a separator. */
const SEPARATORS = [/\s+>\s+/, /->|[>›→]/, /\n/, /;/, /\|/, /,/, /\s+/, /(?:)/u];

/**
 * Reads a list, or a text such as "B > A > C", "B, A, C" or "BAC". An entry that is no option is kept as it is, so that
 * the answer's check can name it.
 */
export function readRanking(options: Option[], cell: Json): Json[] | undefined {
  const list = typeof cell === 'string' ? tryParseJson(cell) : cell;
  const read = (entries: Json[]): Json[] => entries.map((entry) => readOptionCell(options, entry) ?? entry);
  if (Array.isArray(list)) return read(list);
  if (typeof cell !== 'string') return undefined;
  // Python prints a list as ['a', 'b'].
  const text = cell.trim().replace(/^[[(](.*)[\])]$/s, '$1');
  const splits = SEPARATORS.map((separator) =>
    text.split(separator).flatMap((entry) => entry.trim().replace(/^(['"])(.*)\1$/, '$2') || []),
  );
  const isOption = (entry: string): boolean => readOptionCell(options, entry) !== undefined;
  const entries =
    splits.find((split) => split.every(isOption)) ?? splits.slice(0, -1).find((split) => split.some(isOption));
  return entries && read(entries);
}
