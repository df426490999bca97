import { Marked, type MarkedToken, type Token, Tokenizer } from 'marked';
import { type MathsToken, mathsSyntax } from './maths-syntax.ts';
import { withAllCells } from './table-syntax.ts';

export type Node = MarkedToken | MathsToken;

/** A piece longer than this is one very long line, and parsing it would delay key presses. */
const LONGEST_PARSED = 20_000;
/** Quotes or lists nested this deep are not prose, and enough of them overflow the parser's stack. */
const DEEP_NESTING = /^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){20}/m;
const LONGEST_HEADING = 1000;
const IMAGE_DATA = /\(data:image\/[^\s)]*\)/g;

// A tokenizer that returns undefined disables its rule. One that returns false falls back to Marked's own.
const marked = new Marked({
  extensions: mathsSyntax,
  tokenizer: {
    // HTML and link definitions would vanish from the page. With these off, they are ordinary text.
    html: () => undefined,
    tag: () => undefined,
    def: () => undefined,
    // Marked's own rule drops the indentation of a paragraph's lines, which prompts use to nest their tags.
    paragraph(source) {
      const raw = this.rules.block.paragraph.exec(source)?.[0];
      if (raw === undefined) return undefined;
      const text = raw.trim();
      return { type: 'paragraph', raw, text, tokens: this.lexer.inline(text) };
    },
    // One tilde means "about" far more often than it strikes out.
    del: (source) => (source.startsWith('~~') ? false : undefined),
    // A backslash before a line break would vanish, and line breaks are kept anyway.
    br: () => undefined,
    // A line of `=` or `-` under a text would vanish, and `_____` is a blank to fill in.
    lheading: () => undefined,
    hr: (source) => (/^ *_/.test(source) ? undefined : false),
    // A heading would lose the marks at its end.
    heading: (source) =>
      /^ *#+[ \t]+[^\n]*[^\s#][ \t]*(?:\n|$)/.test(source.slice(0, LONGEST_HEADING)) ? false : undefined,
    // `> 5` and `>= 5` compare, and `>>>` is Python's prompt.
    blockquote: (source) => (/^ *>(?: +[^\d\s]|[ \t]*\n *>)/.test(source) ? false : undefined),
    table(source) {
      const table = Tokenizer.prototype.table.call(this, source);
      return table && withAllCells(table, this.lexer);
    },
    emStrong(source, masked, before = '') {
      // Underscores belong to names such as `__init__` more often than they stress a word.
      if (!source.startsWith('*')) return undefined;
      const token = Tokenizer.prototype.emStrong.call(this, source, masked, before);
      return token && isEmphasis(token.raw, before, source.charAt(token.raw.length)) ? token : undefined;
    },
  },
});

/** Stars also multiply, as in `a*b*c` and `2**3**4`, and are wildcards, as in `*.py`, `src/**` and `.*`. */
function isEmphasis(raw: string, before: string, after: string): boolean {
  const isStrong = raw.startsWith('**');
  if (/[\w)\]/\\*]/.test(before) || /^\*+(?:[./\\,]|\*{3})/.test(raw) || /[/\\]\*+$/.test(raw.slice(-4))) return false;
  return isStrong || !(/[.\p{sc=Greek}\p{sc=Latin}]/u.test(before) || /[\w(]/.test(after));
}

export function asNodes(tokens: Token[] = []): Node[] {
  // Marked's type allows for any extension's tokens, and maths is the only extension.
  return tokens as Node[];
}

/** Returns undefined for text that is better shown unparsed. */
export function parseMarkdown(text: string): Node[] | undefined {
  if (text.replace(IMAGE_DATA, '').length > LONGEST_PARSED || DEEP_NESTING.test(text)) return undefined;
  try {
    return asNodes(marked.lexer(text));
  } catch {
    return undefined;
  }
}
