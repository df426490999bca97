import { Marked, type MarkedToken, type Token } from 'marked';
import { type MathsToken, mathsSyntax } from './maths-syntax.ts';

export type Node = MarkedToken | MathsToken;

/** A piece longer than this is one very long line, and parsing it would delay key presses. */
const LONGEST_PARSED = 20_000;
/** Quotes or lists nested this deep are not prose, and enough of them overflow the parser's stack. */
const DEEP_NESTING = /^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){20}/m;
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
    // In `3*x + 4*y` the stars multiply.
    emStrong: (source, _, before = '') => (/^\*[\w(]/.test(source) && /[\w)]/.test(before) ? undefined : false),
  },
});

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
