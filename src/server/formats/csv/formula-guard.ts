// A spreadsheet runs a cell that starts like a formula. A leading apostrophe keeps it text. Text that already looks
// guarded gets another, so that the guard can be taken off again without doubt.

export function guardFormula(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return /^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell;
}
