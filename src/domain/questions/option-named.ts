import { groupBy } from '../group-by.ts';
import type { Json } from '../json/json.ts';
import { asText, textToDouble } from '../query/as-text.ts';
import type { Option } from './question.ts';

/** The same for texts that differ only in case, in outer spaces, or in how they write a number, a yes or a no. */
function folded(text: string): string {
  const lower = text.trim().toLowerCase();
  if (lower === 'yes' || lower === 'true') return '1';
  if (lower === 'no' || lower === 'false') return '0';
  return String(textToDouble(lower) ?? lower);
}

interface NameIndex {
  fold: (text: string) => string;
  byName: Map<string, Option[]>;
}

/** Made once for a list of options, so that reading a text does not cost a pass over them. */
const indexes = new WeakMap<Option[], NameIndex[]>();

function indexNames(options: Option[]): NameIndex[] {
  const names = [(option: Option) => asText(option.value), (option: Option) => option.label];
  return [String, folded].flatMap((fold) =>
    names.map((name) => ({ fold, byName: groupBy(options, (option) => fold(name(option))) })),
  );
}

/** The one option that a text names: by its value or else its label, exactly or else forgivingly. */
export function optionNamed(options: Option[], text: string): Json | undefined {
  const known = indexes.get(options) ?? indexNames(options);
  indexes.set(options, known);
  for (const { fold, byName } of known) {
    const [found, rival] = byName.get(fold(text)) ?? [];
    if (found && !rival) return found.value;
  }
  return undefined;
}
