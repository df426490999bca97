const PIECE_LENGTH = 4000;
/** A block longer than this is cut between its lines. */
const LONGEST_PIECE = 10_000;

const FENCE = /^\s*(`{3,}|~{3,})(.*)/;
const TABLE_RULE = /^[\s|:-]+$/;

/**
 * Cuts Markdown into pieces that can each be parsed alone, between blocks where it can.
 * A piece that begins within a code block or a table begins with that block's opening lines.
 */
export function splitMarkdown(text: string): string[] {
  if (text.length <= LONGEST_PIECE) return [text];
  const pieces: string[] = [];
  let start = 0;
  let carried = '';
  let opening = '';
  let fence = '';
  let inFormula = false;
  let previous = '';
  for (let at = 0; at < text.length;) {
    const end = text.indexOf('\n', at) + 1 || text.length;
    const line = text.slice(at, end);
    const [, marks = '', info = ''] = FENCE.exec(line) ?? [];
    const closes = fence !== '' && marks.startsWith(fence) && info.trim() === '';
    const beginsBlock = fence === '' && !inFormula && previous.trim() === '' && /^\S/.test(line);
    const isLong = at - start >= LONGEST_PIECE || (at > start && line.length >= LONGEST_PIECE);
    if ((beginsBlock && at - start >= PIECE_LENGTH) || (isLong && !closes)) {
      pieces.push(carried + text.slice(start, at));
      [start, carried] = [at, opening];
    }
    if (closes || (fence === '' && line.trim() === '')) [fence, opening] = ['', ''];
    else if (fence === '') {
      if (marks !== '' && !info.includes('`')) [fence, opening] = [marks, line];
      else if (line.includes('|') && line.includes('-') && TABLE_RULE.test(line)) opening = previous + line;
      else if (line.trim() === '$$') inFormula = !inFormula;
    }
    // Repeating an opening that long would multiply the text.
    if (opening.length > PIECE_LENGTH) opening = '';
    [previous, at] = [line, end];
  }
  return [...pieces, carried + text.slice(start)];
}
