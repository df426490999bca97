// Any bytes can be read as Windows-1252, so it is chosen only if the words then look Western. Otherwise the user
// chooses.
import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import type { Choice } from '../../../domain/contract/imports.ts';
import { CODE_PAGES } from '../../../domain/imports/encodings.ts';
import type { ByteSource } from './file-bytes.ts';
import { ambiguityRefusal, countLineEnds, MAX_ROW_LENGTH, untilEndOfPartialFile } from '../rows.ts';

const SAMPLED_WORDS = 2000;
const EXAMPLE_WORDS = 6;
/** The detector gives this confidence to any bytes that are merely valid in a code page. */
const NO_EVIDENCE = 10;

/** Each entry has the non-ASCII letters of one language that Windows-1252 serves. */
const WESTERN = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíóúüñ',
  'áàâãçéêíóôõúü',
  'àèéìòùç',
  'àèéíïòóúüç',
  'åäöæøé',
  'áðéíóúýþæö',
];
/** These Latin code pages could be mistaken for Windows-1252. Each has the non-ASCII letters of its languages. */
const SIMILAR_CODE_PAGES: Record<string, string[]> = {
  'Windows-1250': ['ąćęłńóśźż', 'áäčďéěíĺľňóôŕřšťúůýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'Windows-1254': ['âçğıİîöşûü'],
  'Windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äõöüšž'],
};
/**
 * Matches signs that Western words never have, or never have in their middle, and implausibly long runs of accented
 * letters.
 */
const UN_WESTERN = /[\uFFFDƒ†‡ˆ‰¤¦¨¬¯¸˜]|\p{L}[^\p{L}\s’‘“”–—…·´•°×«»®™ -~]\p{L}|[À-ÿ]{4}/u;

interface Sample {
  /** These words have non-ASCII bytes that are not UTF-8. Each byte is held as one character. */
  words: string[];
  firstLine: number;
  utf8Words: number;
}

/** Detects the code page of a file that is not all UTF-8. */
export async function detectCodePage(bytes: ByteSource, markedUtf8: boolean): Promise<string> {
  const { words, firstLine, utf8Words } = await sampleWords(bytes);
  const read = (encoding: string, count = words.length): string =>
    iconv.decode(Buffer.from(words.slice(0, count).join(' '), 'latin1'), encoding);
  const toChoice = (value: string): Choice => ({ value, example: read(value, EXAMPLE_WORDS).slice(0, 60) });
  if (markedUtf8 || utf8Words >= words.length) {
    const reason = `Line ${firstLine}: The file is UTF-8, but not here. Mend it, or accept “\uFFFD” for such bytes.`;
    throw ambiguityRefusal(reason, { option: 'encoding', choices: [toChoice('UTF-8')] });
  }
  const western = read('Windows-1252');
  const rivals = Object.entries(SIMILAR_CODE_PAGES)
    .filter(([name, alphabets]) => read(name) !== western && isOneLanguage(read(name), alphabets))
    .map(([name]) => name);
  const odd = western.split(' ').filter(isOddWord);
  const looksWestern = odd.length * 10 < words.length && (rivals.length === 0 || isOneLanguage(western, WESTERN));
  if (looksWestern && utf8Words * 10 < words.length) return 'Windows-1252';

  const detected = analyse(Buffer.from(words.join(' '), 'latin1'))
    .filter(({ confidence }) => confidence > NO_EVIDENCE)
    .map(({ name }) => name.toLowerCase());
  const rank = (name: string): number =>
    rivals.includes(name) ? -1 : [...detected, name.toLowerCase()].indexOf(name.toLowerCase());
  const possible = Object.keys(CODE_PAGES).filter((name) => !/[\uFFFD\x80-\x9f]/.test(read(name)));
  const reason = `Line ${firstLine}: The text is not UTF-8, and the file does not say which code page it is in.`;
  throw ambiguityRefusal(reason, {
    option: 'encoding',
    choices: possible.sort((a, b) => rank(a) - rank(b)).map(toChoice),
  });
}

/** A name may mix the accents of several languages, but then most of its letters are plain. */
function isOddWord(word: string): boolean {
  const isMostlyPlain = (word.match(/[a-z]/gi)?.length ?? 0) * 2 >= word.length;
  return UN_WESTERN.test(word) || !isOneLanguage(word, isMostlyPlain ? [WESTERN.join('')] : WESTERN);
}

function isOneLanguage(text: string, alphabets: string[]): boolean {
  const letters = [...new Set(text.match(/[^\P{L}a-zA-Zµªº]/gu))];
  return alphabets.some((alphabet) => letters.every((letter) => (alphabet + alphabet.toUpperCase()).includes(letter)));
}

async function sampleWords(bytes: ByteSource): Promise<Sample> {
  const sample: Sample = { words: [], firstLine: 1, utf8Words: 0 };
  const take = (text: string): void => {
    const seeking = sample.words.length === 0;
    let firstAt = text.length;
    // No byte below `@` is the second half of a character, except for digits in GB18030.
    for (const { 0: word, index } of /[\x80-\xff]/.test(text) ? text.matchAll(/[0-9@-\xff]+/g) : []) {
      if (!/[\x80-\xff]/.test(word)) continue;
      if (isUtf8(Buffer.from(word, 'latin1'))) sample.utf8Words++;
      else if (sample.words.push(word) === 1) firstAt = index;
    }
    if (seeking) sample.firstLine += countLineEnds(text.slice(0, firstAt));
  };
  let pending = '';
  let sinceFirstWord = 0;
  for await (const chunk of untilEndOfPartialFile(bytes())) {
    // A word or a line end that is cut by the end of the chunk is kept for the next chunk.
    const text = pending + chunk.toString('latin1');
    const cut = Math.max(...[' ', '\n', ','].map((gap) => text.lastIndexOf(gap) + 1), text.length - 65_536);
    take(text.slice(0, cut));
    pending = text.slice(cut);
    if (sample.words.length > 0) sinceFirstWord += chunk.length;
    if (sample.words.length >= SAMPLED_WORDS || sinceFirstWord > MAX_ROW_LENGTH) return sample;
  }
  take(pending);
  return sample;
}
