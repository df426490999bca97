// A spreadsheet runs a cell that starts like a formula, unless it has a leading apostrophe. Text that already looks
// guarded gets another apostrophe, so that the guard can always be removed again.

export function guardFormula(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return /^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell;
}
