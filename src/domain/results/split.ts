import { increaseCount } from '../counts.ts';
import { nameInRef, parseObjectRef } from '../refs.ts';
import type { SheetItem } from './sheet.ts';

const MOST_GROUPS = 12;

/** Items whose calls have the same text at a path. The text is empty if they have none, and null for the group of rare texts. */
export interface SplitGroup {
  text: string | null;
  label: string;
  items: SheetItem[];
}

/** Splits the items that have work or rulings on them. `texts` is by call id. */
export function splitItems(items: SheetItem[], texts: ReadonlyMap<string, string>): SplitGroup[] {
  const worked = items.filter(({ work, rulings }) => rulings.length > 0 || work.some(({ counted }) => counted));
  const sizes = new Map<string, number>();
  for (const item of worked) increaseCount(sizes, texts.get(item.call_id) ?? '');
  const common = [...sizes]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_GROUPS)
    .map(([text]) => text)
    .sort((a, b) => Number(a === '') - Number(b === '') || compareGroupTexts(a, b));
  const groups = new Map(
    common.map((text): [string, SplitGroup] => [text, { text, label: formatGroupLabel(text, common), items: [] }]),
  );
  const rest: SplitGroup = {
    text: null,
    label: `Others (${(sizes.size - common.length).toLocaleString('en')})`,
    items: [],
  };
  for (const item of worked) (groups.get(texts.get(item.call_id) ?? '') ?? rest).items.push(item);
  return [...groups.values(), rest].filter((group) => group.items.length > 0);
}

function compareGroupTexts(a: string, b: string): number {
  return Number(a) - Number(b) || a.localeCompare(b, 'en', { numeric: true });
}

/** An op or a model is shown by its name. The start of its digest is added if several versions occur. */
export function formatGroupLabel(text: string, all: string[]): string {
  if (text === '') return 'No value';
  if (!parseObjectRef(text)) return text;
  const name = nameInRef(text);
  const several = all.some((other) => other !== text && nameInRef(other) === name);
  return several ? `${name} (${text.slice(text.lastIndexOf(':') + 1).slice(0, 6)})` : name;
}
