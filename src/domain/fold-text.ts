/** Returns a text without its case and accents, so that what a person types can be compared with what they see. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
}

export function includesFolded(text: string, typed: string): boolean {
  return foldText(text).includes(foldText(typed.trim()));
}
