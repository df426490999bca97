// This file walks through one JSON value of any size, and holds only the parts that its visitor asks for.
import { tryParseJson } from '../../../domain/json/json-text.ts';
import { MAX_ROW_LENGTH, refusalAtLine } from '../rows.ts';

/** A list's entries have numbers for keys. */
export type JsonPath = readonly (string | number)[];

export interface Visitor {
  /** `sign` is the value's first character. Only an object or a list can be entered. */
  start(path: JsonPath, sign: string): 'enter' | 'take' | 'skip';
  /** `text` is given for a value that was taken, unless it is larger than a row may be. */
  end(path: JsonPath, value: { text?: string; line: number; length: number }): void;
}

interface Span {
  line: number;
  offset: number;
}

/** A token is a key, or a value that is not entered. A `bare` one, such as `null`, has no closing character. */
interface Token extends Span {
  text: string | undefined;
  isKey: boolean;
  bare: boolean;
  depth: number;
}

const STRING_SIGN = /["\\\n]/g;
const NESTING_SIGN = /["{}[\]\n]/g;
const BARE_END = /[\s,\]}]/g;

function findNext(pattern: RegExp, chunk: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(chunk) ? pattern.lastIndex - 1 : chunk.length;
}

export class JsonWalker {
  /** This becomes true when anything follows the value, as in JSONL. The rest is not read. */
  hasMore = false;
  /** This counts the characters of the chunks that have been read. */
  offset = 0;
  #line = 1;
  #expected: 'key' | ':' | 'value' | ',' | 'nothing' = 'value';
  #path: (string | number)[] = [];
  #entered: (Span & { closer: string })[] = [];
  #token: Token | undefined;
  #inString = false;
  #escaped = false;

  constructor(private readonly visitor: Visitor) {}

  /** Line ends must be `\n`. */
  read(chunk: string): void {
    for (let at = 0; at < chunk.length && !this.hasMore;) {
      at = this.#token ? this.#readToken(this.#token, chunk, at) : this.#readSign(chunk.charAt(at), at);
    }
    this.offset += chunk.length;
  }

  end(): void {
    const open = this.#token ?? this.#entered.at(-1);
    if (open) throw refusalAtLine(open.line, 'The JSON value that starts here is never closed.');
  }

  /** Like `#readToken`, this returns where to read on. */
  #readSign(sign: string, at: number): number {
    if (sign === '\n') this.#line++;
    if (sign.trim() === '') return at + 1;
    const parent = this.#entered.at(-1);
    const here = { line: this.#line, offset: this.offset + at };
    const expected = this.#expected;
    if (expected === 'nothing') this.hasMore = true;
    else if (sign === parent?.closer && (expected === ',' || expected === (sign === '}' ? 'key' : 'value'))) {
      this.#entered.pop();
      this.#path.pop();
      this.#endValue(parent, here.offset + 1);
    } else if (expected === ',' && sign === ',') {
      const key = this.#path.at(-1);
      if (typeof key === 'number') this.#path[this.#path.length - 1] = key + 1;
      this.#expected = typeof key === 'number' ? 'value' : 'key';
    } else if (expected === ':' && sign === ':') this.#expected = 'value';
    else if (expected === 'key' && sign === '"') {
      this.#token = { ...here, text: '', isKey: true, bare: false, depth: 0 };
      return at;
    } else if (expected === 'value' && !',:]}'.includes(sign)) return this.#startValue(sign, here) ? at + 1 : at;
    else {
      const wanted = { key: 'a key in double quotes', value: 'a value', ':': '":"', ',': `"," or "${parent?.closer}"` };
      throw refusalAtLine(this.#line, `This is not valid JSON (expected ${wanted[expected]}).`);
    }
    return at + 1;
  }

  /** Returns whether the value was entered. */
  #startValue(sign: string, here: Span): boolean {
    const action = this.visitor.start(this.#path, sign);
    if (action === 'enter' && '{['.includes(sign)) {
      this.#entered.push({ ...here, closer: sign === '{' ? '}' : ']' });
      this.#path.push(sign === '{' ? '' : 0);
      this.#expected = sign === '{' ? 'key' : 'value';
      return true;
    }
    const text = action === 'take' ? '' : undefined;
    this.#token = { ...here, text, isKey: false, bare: !'{["'.includes(sign), depth: 0 };
    return false;
  }

  #readToken(token: Token, chunk: string, from: number): number {
    const end = token.bare ? findNext(BARE_END, chunk, from) : this.#findCloser(token, chunk, from);
    const next = token.bare ? end : end + 1;
    if (token.text !== undefined && (token.text += chunk.slice(from, next)).length > MAX_ROW_LENGTH) {
      token.text = undefined;
    }
    if (end === chunk.length) return end;
    this.#token = undefined;
    if (token.isKey) {
      const key = tryParseJson(token.text ?? '');
      if (typeof key !== 'string') throw refusalAtLine(token.line, 'This is not valid JSON (a key cannot be read).');
      this.#path[this.#path.length - 1] = key;
      this.#expected = ':';
    } else this.#endValue(token, this.offset + next, token.text);
    return next;
  }

  #findCloser(token: Token, chunk: string, from: number): number {
    for (let at = from; at < chunk.length; at++) {
      if (this.#escaped) {
        this.#escaped = false;
        continue;
      }
      at = findNext(this.#inString ? STRING_SIGN : NESTING_SIGN, chunk, at);
      const sign = chunk.charAt(at);
      if (sign === '') break;
      if (sign === '\n') {
        if (this.#inString) throw refusalAtLine(this.#line, 'A JSON string is not closed before the end of the line.');
        this.#line++;
      } else if (sign === '\\') this.#escaped = true;
      else if (sign === '"') this.#inString = !this.#inString;
      else token.depth += '{['.includes(sign) ? 1 : -1;
      if (token.depth === 0 && !this.#inString) return at;
    }
    return chunk.length;
  }

  #endValue({ line, offset }: Span, endOffset: number, text?: string): void {
    this.visitor.end(this.#path, { text, line, length: endOffset - offset });
    this.#expected = this.#entered.length > 0 ? ',' : 'nothing';
  }
}
