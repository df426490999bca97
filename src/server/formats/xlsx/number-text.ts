import { format, isDateFormat } from 'numfmt';

const DAYS_FROM_1900_TO_1904 = 1462;
const DATE = 'yyyy-mm-dd';

/** A workbook names these formats only by number. Dates that depend on the reader's region are written as ISO 8601. */
const BUILT_IN: Record<number, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: DATE,
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: `${DATE} hh:mm`,
  32: 'h:mm',
  33: 'h:mm:ss',
  37: '#,##0;(#,##0)',
  38: '#,##0;(#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;(#,##0.00)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
};

export function builtInFormat(id: number): string {
  const isEastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return BUILT_IN[id] ?? (isEastAsianDate ? DATE : 'General');
}

/** Formats a number as its cell would show it in a column wide enough for every digit. */
export function numberText(written: string, pattern: string, from1904: boolean): string {
  const value = Number(written);
  if (written === '' || !Number.isFinite(value)) return written;
  // A spreadsheet keeps 15 digits; those beyond are noise from binary fractions.
  const general = /^-?\d+$/.test(written) ? written : String(Number(value.toPrecision(15)));
  if (/^(general|@|)$/i.test(pattern)) return general;
  try {
    const isDay = from1904 && isDateFormat(pattern) && !/\[[hms]+\]/i.test(pattern);
    return format(pattern, isDay ? value + DAYS_FROM_1900_TO_1904 : value).trim() || general;
  } catch {
    // The pattern is malformed.
    return general;
  }
}
