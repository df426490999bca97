// This module is loaded on demand, because KaTeX is large.
import katex from 'katex';
import 'katex/dist/katex.min.css';

/** Loads the fonts that nearly every formula uses, since a formula's width would change if they arrived later. */
export async function loadFonts(): Promise<void> {
  await Promise.allSettled(['1em KaTeX_Main', 'italic 1em KaTeX_Math'].map((font) => document.fonts.load(font)));
}

/** Fills `element` with the formula, or with `source` if it is no TeX. KaTeX's commands for links and images stay off. */
export function typeset(element: HTMLElement, tex: string, displayMode: boolean, source: string): void {
  try {
    katex.render(tex, element, { displayMode, trust: false, strict: 'ignore', maxSize: 20 });
  } catch {
    element.textContent = source;
  }
}
