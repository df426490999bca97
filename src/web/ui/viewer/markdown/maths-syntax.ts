// Tells formulas from prices, shell variables and escaped brackets.
import type { TokenizerExtension } from 'marked';

export interface MathsToken {
  type: 'maths';
  raw: string;
  tex: string;
  display: boolean;
}

const BLOCK = /^ {0,3}(?:\$\$((?:(?!\$\$)[^]){1,4000})\$\$|\\\[((?:(?!\\\])[^]){1,4000})\\\])[ \t]*(?:\n+|$)/;
const BLOCK_START = /\n {0,3}(?:\$\$|\\\[)[ \t]*\n/;
const INLINE_START = /\$|\\[([]/;
const PARENTHESES = /^\\\(([^]{1,1000}?)\\\)/;
const DISPLAY = /^(?:\$\$([^$]{1,4000})\$\$|\\\[([^]{1,4000}?)\\\])/;
/** The lookahead rejects `$5-$10` and `$HOME/$USER`, where the second dollar sign does not close a formula. */
const DOLLARS = /^\$((?:\\.|[^$\\\n`]){1,500})\$(?![\w{($])/;
const TEX_SIGN = /\\[a-z]|[=^_<>+]|^\s*[a-z]\s*$/i;

/** A regular expression escapes its brackets too. TeX's phantoms would hide their text. */
const NO_FORMULA = /\\[dsw](?![a-z])|\.[*+]|\[\^|\][*+](?!\s*\w)|\\\.|\\[hv]?phantom/i;

function token(raw: string, tex: string, display: boolean): MathsToken | undefined {
  if (NO_FORMULA.test(tex.replaceAll('\\\\', ' '))) return undefined;
  // In TeX, a bare percent sign hides the rest of its line.
  return { type: 'maths', raw, tex: tex.trim().replace(/(?<!\\)%/g, '\\%'), display };
}

function isFormula(tex: string): boolean {
  const [spaceBefore, spaceAfter] = [/^\s/.test(tex), /\s$/.test(tex)];
  if (spaceBefore || spaceAfter) return spaceBefore && spaceAfter && TEX_SIGN.test(tex);
  // An amount followed by words is a price, as in `$5 (or 4$)`.
  return !/^\d[\d.,]*(?:\s+\(?[a-z]{2}|[^\0-\x7f])/i.test(tex) || tex.includes('\\');
}

function inlineMaths(source: string, before: string): MathsToken | undefined {
  // A backslash straight after a name continues a path or a pattern.
  if (source.startsWith('\\') && /[\w/^]/.test(before)) return undefined;
  const [enclosed, within] = PARENTHESES.exec(source) ?? [];
  if (enclosed && within) return token(enclosed, within, false);
  const [whole, dollars, brackets] = DISPLAY.exec(source) ?? [];
  if (whole && dollars && (isFormula(dollars) || TEX_SIGN.test(dollars))) return token(whole, dollars, true);
  if (whole && brackets && (/^\s/.test(brackets) || TEX_SIGN.test(brackets))) return token(whole, brackets, true);
  const [raw, tex] = DOLLARS.exec(source) ?? [];
  return raw && tex && isFormula(tex) && !/[\w$]/.test(before) ? token(raw, tex, false) : undefined;
}

export const mathsSyntax: TokenizerExtension[] = [
  {
    name: 'maths',
    level: 'block',
    start: (source) => BLOCK_START.exec(source)?.index,
    tokenizer(source) {
      const [raw, dollars, tex = dollars] = BLOCK.exec(source) ?? [];
      return raw && tex && (tex.includes('\n') || TEX_SIGN.test(tex)) ? token(raw, tex, true) : undefined;
    },
  },
  {
    name: 'maths',
    level: 'inline',
    start: (source) => INLINE_START.exec(source)?.index,
    tokenizer: (source, earlier) => inlineMaths(source, earlier.at(-1)?.raw.at(-1) ?? ''),
  },
];
