const STEM_LENGTH = 48;

/** Returns an object id for a new scorer that is not in `taken`. The id also heads its column in exports. */
export function createUnusedScorerId(name: string, taken: string[]): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[\p{L}\p{N}]+/gu) ?? ['scorer'];
  const stem = Array.from(words.join('_')).slice(0, STEM_LENGTH).join('');
  let id = stem;
  for (let suffix = 2; taken.includes(id); suffix++) id = `${stem}_${suffix}`;
  return id;
}

/** Whether people would take the two for one name. */
export function isSameName(a: string, b: string): boolean {
  return a.trim().localeCompare(b.trim(), 'en', { sensitivity: 'accent' }) === 0;
}
