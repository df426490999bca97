// Reads a list or dict as Python prints it. pandas writes such cells when it saves a table as CSV.
import { unwrapJson } from '../calls/embedded-json.ts';
import type { Json } from '../json/json.ts';

const OPENS_AS_LITERAL = /^\s*[[{][\s[{(]*(?:['"]|\d+: |[A-Z]\w*\(\w+=)/;
const TOKEN =
  /\s*(?:('[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*")|([A-Za-z_]\w*[(=]?|-?\d[\d.e+-]*|[[\]{}(),:]))/y;
const ESCAPE = /\\(x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4}|[nrt'"\\])/g;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const SPELLINGS = new Map(Object.entries({ True: 'true', False: 'false', None: 'null', nan: 'NaN', '(': '[' }));
const LONGEST_LITERAL = 1_000_000;

/** Returns undefined for any other text. An object such as `Document(page_content='…')` gets its class as `type`. */
export function parsePythonLiteral(text: string): Json | undefined {
  if (text.length > LONGEST_LITERAL || !OPENS_AS_LITERAL.test(text)) return undefined;
  const json: string[] = [];
  const closers: string[] = [];
  const end = text.trimEnd().length;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < end;) {
    const [whole, quoted, token = ''] = TOKEN.exec(text) ?? [];
    if (whole === undefined) return undefined;
    const last = json.at(-1) ?? '';
    // NumPy prints a list without commas.
    if (quoted ? last.endsWith('"') && whole !== quoted : last === '}' && token === '{') json.push(',');
    if (quoted) {
      json.push(JSON.stringify(quoted.slice(1, -1).replace(ESCAPE, decodeEscape)));
    } else if (/^[\]})]$/.test(token)) {
      if (last === ',') json.pop();
      json.push(token === ')' ? (closers.pop() ?? token) : token);
    } else if (token === ':' && !last.endsWith('"')) json.push(JSON.stringify(json.pop() ?? ''), token);
    else if (token.endsWith('=')) json.push(`"${token.slice(0, -1)}":`);
    else if (/.\($/.test(token)) {
      closers.push('}');
      json.push(`{"type":"${token.slice(0, -1)}"`, ',');
    } else {
      if (token === '(') closers.push(']');
      json.push(SPELLINGS.get(token) ?? token);
    }
  }
  const value = unwrapJson(json.join(' '));
  return typeof value === 'string' ? undefined : value;
}

function decodeEscape(_: string, code: string): string {
  return code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code);
}
