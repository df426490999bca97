// A reply that is itself JSON is stored as a string within JSON, often with its letters escaped. The viewer shows it
// decoded, so a search has to look for each way in which the text may be written.

function escapeForJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

function escapeUnits(text: string, which: RegExp): string {
  return text.replace(which, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** An escape does not follow a search that ignores case, so the likely cases are tried one by one. */
function likelyCases(text: string): string[] {
  const lower = text.toLowerCase();
  const capitalise = (start: RegExp): string => lower.replace(start, (letter) => letter.toUpperCase());
  return [text, lower, text.toUpperCase(), capitalise(/\p{L}/u), capitalise(/(?<!\p{L})\p{L}/gu)];
}

function distinct(spellings: string[]): string[] {
  const byLowerCase = new Map(spellings.toReversed().map((spelling) => [spelling.toLowerCase(), spelling]));
  return [...byLowerCase.values()].reverse();
}

/** The ways in which `text` may stand in a logged string: as it is, or within JSON that the string holds. */
export function spellingsInText(text: string): string[] {
  const escaped = escapeForJson(text);
  // Python escapes everything beyond ASCII, Go the characters of HTML, and PHP the slash as well.
  const asPython = likelyCases(text).map((one) => escapeUnits(escapeForJson(one), /[^ -~]/g));
  const asPhp = escapeUnits(escaped, /[^ -~]/g).replaceAll('/', '\\/');
  return distinct([
    text,
    text.normalize('NFC'),
    text.normalize('NFD'),
    escaped,
    ...asPython,
    escapeUnits(escaped, /[<>&]/g),
    asPhp,
  ]);
}

/** The ways in which `text` may stand in the JSON text of a logged value. */
export function spellingsInJson(text: string): string[] {
  return spellingsInText(text).map(escapeForJson);
}
