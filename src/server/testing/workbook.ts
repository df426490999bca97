import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';

/**
 * A cell is a text, a plain number, a number with a format's code or id, or raw XML that starts at the cell's
 * attributes.
 */
type TestCell = string | number | null | [value: number, format: string | number] | { xml: string };

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Builds an xlsx file, with its parts in Excel's order. A sheet whose name starts with a dot is hidden. */
export async function workbook(sheets: Record<string, TestCell[][]>, { from1904 = false } = {}): Promise<Buffer> {
  const texts: string[] = [];
  const formats: (string | number)[] = [0];
  const cellXml = (cell: NonNullable<TestCell>) => {
    if (typeof cell === 'string') return `t="s"><v>${texts.push(cell) - 1}</v>`;
    if (typeof cell === 'number') return `><v>${cell}</v>`;
    return Array.isArray(cell) ? `s="${formats.push(cell[1]) - 1}"><v>${cell[0]}</v>` : cell.xml;
  };
  const rowXml = (cells: TestCell[], at: number) =>
    `<row r="${at + 1}">${cells.map((cell, column) => (cell === null ? '' : `<c r="${'ABCDEFGHIJKLMNOP'[column]}${at + 1}" ${cellXml(cell)}</c>`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const link = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`;
  const entry = (name: string, at: number) =>
    `<sheet name="${escaped(name)}" r:id="s${at}" state="${name.startsWith('.') ? 'hidden' : 'visible'}"/>`;
  const parts = {
    'workbook.xml': `<workbook xmlns:r="${RELATION}"><workbookPr date1904="${from1904}"/><sheets>${names.map(entry).join('')}</sheets></workbook>`,
    '_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => link(`s${at}`, 'worksheet', `worksheets/${at}.xml`)).join('')}
      ${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', '/xl/sharedStrings.xml')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `worksheets/${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'styles.xml': `<styleSheet>
      <numFmts>${formats.map((code, at) => (typeof code === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode="${escaped(code)}"/>` : '')).join('')}</numFmts>
      <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
      <cellXfs>${formats.map((code, at) => `<xf numFmtId="${typeof code === 'string' ? 200 + at : code}"/>`).join('')}</cellXfs></styleSheet>`,
    'sharedStrings.xml': `<sst>${texts.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
  };
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const [name, xml] of Object.entries(parts)) await zip.add(`xl/${name}`, new TextReader(xml));
  return Buffer.from(await zip.close());
}
