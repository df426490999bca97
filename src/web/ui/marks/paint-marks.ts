// Draws marks over the viewer with the CSS Custom Highlight API, which changes none of the elements that React owns.
import { isWithinPath } from '../../../domain/calls/paths.ts';
import { toUtf16Span } from '../../../domain/marks/code-points.ts';
import type { Mark } from '../../../domain/marks/mark.ts';
import { findMarkedValue } from '../../../domain/marks/marked-value.ts';
import { color } from '../colors.ts';
import { listPlacedElements, type MarkedView } from './marked-view.ts';
import { type PageText, readPageText, toRange } from './page-text.ts';

/** Ranges of one highlight do not add up, so overlapping marks are spread over several, and darken each other. */
const LAYERS = 6;

/** A number is a layer of shading. A ruling is underlined, so that it adds no shade to the annotators' marks. */
export type Paint = number | 'ruling' | 'selection';

const SHADE = 'rgb(240 170 30 / 0.24)';
const CARD_SHADE = 'rgb(240 170 30 / 0.1)';
const layerNames = Array.from({ length: LAYERS }, (_, layer) => `mark-${layer}`);

// The sheet is added once. Adding one for each item would make the browser restyle the whole page.
const STYLES = `
  ${layerNames.map((name) => `::highlight(${name})`).join(', ')} { background-color: ${SHADE}; }
  ::highlight(mark-ruling) { text-decoration: underline 2px ${color.accent}; text-underline-offset: 4px; }
  ::highlight(mark-selection) { background-color: ${color.accentHalf}; color: ${color.text}; }
  [data-stop][data-marks*=holds] { box-shadow: inset 4px 0 ${color.warning}; }
  [data-stop][data-marks*=shaded] { box-shadow: inset 4px 0 ${color.warning}; background-image: linear-gradient(${CARD_SHADE}, ${CARD_SHADE}); }
  [data-stop][data-marks*=ruling] { box-shadow: inset 4px 0 ${color.accent}; }
  [data-stop][data-marks*=selection] { outline: 2px solid ${color.accent}; outline-offset: -1px; }
`;
let sheet: CSSStyleSheet | undefined;

function addStyles(): void {
  if (sheet) return;
  sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/** Where a mark is on the page. `holders` are cards that hide it, because they are folded or not drawn yet. */
interface MarkPlaces {
  ranges: Range[];
  cards: HTMLElement[];
  holders: HTMLElement[];
}

/** Returns a function that finds marks in the view as it is now. */
export function createMarkFinder(view: MarkedView): (mark: Mark) => MarkPlaces {
  const { call } = view.shown;
  const resolve = (path: string): string => findMarkedValue(call, path).path;
  const placed = listPlacedElements(view).map((element) => {
    const { path = '', resultPath, offset, length } = element.dataset;
    const paths = [path, ...(resultPath ? [resultPath] : [])].map(resolve);
    return { element, paths, start: Number(offset ?? 0), end: offset ? Number(offset) + Number(length) : Infinity };
  });
  const texts = new Map<HTMLElement, PageText | undefined>();
  return ({ path: given, words }) => {
    const path = resolve(given);
    const cards = placed.filter(({ element }) => !element.matches('[data-text]'));
    const touches = (one: (typeof placed)[number]): boolean =>
      !words || (one.start < words.end && one.end > words.start);
    const around = cards.filter((one) => touches(one) && one.paths.some((outer) => isWithinPath(path, outer)));
    const holders = around.map(({ element }) => element);
    if (!words) {
      const within = cards.filter(({ paths }) => paths.some((inner) => isWithinPath(inner, path)));
      return { ranges: [], cards: within.map(({ element }) => element), holders: within.length > 0 ? [] : holders };
    }
    const ranges = placed.flatMap((one) => {
      const { element, paths, start } = one;
      if (paths[0] !== path || !touches(one) || !element.matches('[data-text]:not([hidden] *)')) return [];
      const text = texts.get(element) ?? readPageText(element, call);
      texts.set(element, text);
      const span = { start: Math.max(0, words.start - start), end: words.end - start };
      return (text && toRange(text, toUtf16Span(text.text, span))) ?? [];
    });
    return { ranges, cards: [], holders: ranges.length > 0 ? [] : holders };
  };
}

/** Several lists of marks may paint one card, so each adds and takes away only its own word. */
function flag(card: HTMLElement, word: string): () => void {
  card.dataset.marks = `${card.dataset.marks ?? ''} ${word}`;
  return () => (card.dataset.marks = card.dataset.marks?.replace(` ${word}`, ''));
}

function highlight(range: Range, name: string): () => void {
  if (!('highlights' in CSS)) return () => undefined;
  const layer = CSS.highlights.get(name) ?? new Highlight();
  // The shading lies over the selection, so that a new mark can be seen at once.
  layer.priority = name === 'mark-selection' ? -1 : 0;
  CSS.highlights.set(name, layer.add(range));
  return () => layer.delete(range);
}

/** Returns the function that takes the paint off again. */
export function paintMarks(view: MarkedView, marks: [Mark, Paint][]): () => void {
  addStyles();
  const find = createMarkFinder(view);
  const undo = marks.flatMap(([mark, paint]) => {
    const { ranges, cards, holders } = find(mark);
    const isShade = typeof paint === 'number';
    return [
      ...ranges.map((range) => highlight(range, `mark-${isShade ? paint % LAYERS : paint}`)),
      ...cards.map((card) => flag(card, isShade ? 'shaded' : paint)),
      ...holders.map((card) => flag(card, paint === 'selection' ? paint : 'holds')),
    ];
  });
  return () => undo.forEach((one) => one());
}
