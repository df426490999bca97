// Measures how far people marked the same characters of one item. Labels play no part.
import { isWithinPath, joinPath } from '../calls/paths.ts';
import { isJsonObject, type Json } from '../json/json.ts';
import { plainText } from '../json/json-text.ts';
import { countCodePoints } from '../messages/origins.ts';
import type { ItemComparison, ShownCall } from '../questions/kinds/question-kind.ts';
import { sum } from '../statistics/estimate.ts';
import { meanOverPairs } from '../statistics/mean-over-pairs.ts';
import type { Mark, Span } from './mark.ts';
import { findMarkedValue, listMarkedFields } from './marked-value.ts';

/** The place of each string of the marked fields, when all of them are laid end to end. */
class Characters {
  readonly #spans = new Map<string, Span>();
  count = 0;

  addStrings(path: string, value: Json | undefined): void {
    if (typeof value === 'string') this.#add(path, countCodePoints(value));
    else if (Array.isArray(value) || isJsonObject(value)) {
      for (const [key, inner] of Object.entries(value)) this.addStrings(`${path}.${joinPath([key])}`, inner);
    }
  }

  /** A marked value without characters of its own, such as a number, counts as its text. */
  locate({ words }: Mark, path: string, value: Json = null): Span[] {
    if (words) {
      const { start, end } = this.#add(path, typeof value === 'string' ? countCodePoints(value) : 0);
      return [{ start: Math.min(start + words.start, end), end: Math.min(start + words.end, end) }];
    }
    const inner = [...this.#spans].filter(([one, { start, end }]) => end > start && isWithinPath(one, path));
    if (inner.length > 0) return inner.map(([, span]) => span);
    if (value === '') this.#spans.delete(path);
    return [this.#add(path, Math.max(1, countCodePoints(plainText(value))))];
  }

  #add(path: string, length: number): Span {
    const span = this.#spans.get(path) ?? { start: this.count, end: (this.count += length) };
    this.#spans.set(path, span);
    return span;
  }
}

/** `answers` holds each person's marks. `field` is undefined for a question about all that is shown. */
export function compareMarks(field: string | undefined, answers: Mark[][], shown: ShownCall): ItemComparison {
  const characters = new Characters();
  for (const path of listMarkedFields(field, shown))
    characters.addStrings(path, findMarkedValue(shown.call, path).value);
  const spans = answers.map((marks) =>
    marks.flatMap((mark) => {
      const { path, value } = findMarkedValue(shown.call, mark.path);
      return characters.locate(mark, path, value);
    }),
  );

  // Between two cuts, every character was marked by the same people.
  const edges = spans.flat().flatMap(({ start, end }) => [start, end]);
  const cuts = [...new Set([0, characters.count, ...edges])].sort((a, b) => a - b);
  const places = new Map(cuts.map((cut, at) => [cut, at]));
  const lengths = cuts.slice(1).map((end, at) => end - (cuts[at] ?? 0));
  const picks = spans.map((own) => {
    const picked = lengths.map(() => 0);
    for (const { start, end } of own) picked.fill(1, places.get(start), places.get(end));
    return picked;
  });

  const units = new Array<number>(answers.length + 1).fill(0);
  lengths.forEach((length, at) => {
    const pickers = sum(picks.map((picked) => picked[at] ?? 0));
    units[pickers] = (units[pickers] ?? 0) + length;
  });
  const mean = meanOverPairs(picks, (a, b) => {
    const either = sum(lengths.filter((_, at) => a[at] === 1 || b[at] === 1));
    return either === 0 ? 1 : sum(lengths.filter((_, at) => a[at] === 1 && b[at] === 1)) / either;
  });
  return { mean, units };
}
