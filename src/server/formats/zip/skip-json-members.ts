const LONGEST_KEY = 64;

/** Passes on the text of a JSON object, but with nothing in the lists and objects that it has under the given keys. */
export async function* skipJsonMembers(text: AsyncIterable<string>, keys: string[]): AsyncGenerator<string> {
  let depth = 0;
  let inString = false;
  let escaped = false;
  let skipping = false;
  /** This is the start of the last string at the top level, which is a key when a list or an object opens. */
  let key = '';
  for await (const chunk of text) {
    let kept = '';
    let from = 0;
    for (let at = 0; at < chunk.length; at++) {
      const char = chunk.charAt(at);
      if (inString) {
        inString = escaped || char !== '"';
        escaped = !escaped && char === '\\';
        if (inString && depth === 1 && key.length < LONGEST_KEY) key += char;
      } else if (char === '"') {
        inString = true;
        if (depth === 1) key = '';
      } else if (char === '[' || char === '{') {
        if (++depth !== 2 || !keys.includes(key)) continue;
        skipping = true;
        kept += chunk.slice(from, at + 1);
      } else if ((char === ']' || char === '}') && --depth === 1 && skipping) {
        skipping = false;
        from = at;
      }
    }
    yield skipping ? kept : kept + chunk.slice(from);
  }
}
