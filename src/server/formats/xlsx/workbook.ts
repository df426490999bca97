// This file reads what a workbook's sheets share: their names, the texts of their cells and their number formats.
import { posix } from 'node:path';
import { Refusal } from '../../../domain/refusal.ts';
import type { DiskMap } from '../disk-map.ts';
import type { Archive, XmlVisitor } from './archive.ts';
import { builtInFormat } from './number-text.ts';

const WORKBOOK = 'xl/workbook.xml';

export interface Sheet {
  name: string;
  path: string;
  hidden: boolean;
}

export interface Workbook {
  sheets: Sheet[];
  /** The index is a cell's style. */
  numberFormats: string[];
  /** If true, days count from 1904, as on older Macs. */
  from1904: boolean;
  /**
   * The shared texts are keyed by their numbers. They hold nearly all of a workbook's text, so they are kept on disk.
   */
  texts: DiskMap;
}

export async function readWorkbook(archive: Archive, texts: DiskMap): Promise<Workbook> {
  if (!archive.has(WORKBOOK)) {
    throw new Refusal(
      415,
      'This is a zip archive, but no xlsx workbook, Inspect log or ChatGPT export; unpack it, or save it as xlsx or CSV.',
    );
  }
  const links: { id: string; kind: string; path: string }[] = [];
  await archive.visit('xl/_rels/workbook.xml.rels', {
    open: (_, { Id: id = '', Type = '', Target = '' }) =>
      links.push({ id, kind: posix.basename(Type), path: posix.resolve('/xl', Target).slice(1) }),
  });
  const findPartPath = (kind: string): string => links.find((link) => link.kind === kind)?.path ?? '';
  const workbook: Workbook = {
    sheets: [],
    numberFormats: await readNumberFormats(archive, findPartPath('styles')),
    from1904: false,
    texts,
  };
  await archive.visit(WORKBOOK, {
    open: (tag, { name = '', state = 'visible', date1904 = '', ...rest }) => {
      if (tag === 'workbookPr' && ['1', 'true'].includes(date1904)) workbook.from1904 = true;
      const [, id] = Object.entries(rest).find(([key]) => key.endsWith(':id')) ?? [];
      const link = tag === 'sheet' && links.find((link) => link.id === id && link.kind === 'worksheet');
      if (link) workbook.sheets.push({ name, path: link.path, hidden: state !== 'visible' });
    },
  });
  let count = 0;
  await archive.visit(
    findPartPath('sharedStrings'),
    richTextVisitor('si', (text) => texts.update(String(count++), () => text)),
  );
  return workbook;
}

async function readNumberFormats(archive: Archive, path: string): Promise<string[]> {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let within = '';
  await archive.visit(path, {
    open: (tag, { numFmtId = '0', formatCode = '' }) => {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) within = tag;
      if (within === 'numFmts' && tag === 'numFmt') custom.set(numFmtId, formatCode);
      if (within === 'cellXfs' && tag === 'xf') formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
  });
  return formats;
}

/** Joins the runs of text within each `element`, without the phonetic guides that Japanese text may have. */
export function richTextVisitor(element: string, take: (text: string) => void): Required<XmlVisitor> {
  let joined = '';
  let inGuide = false;
  return {
    open: (tag) => {
      if (tag === element) joined = '';
      if (tag === 'rPh') inGuide = true;
    },
    close: (tag, text) => {
      if (tag === 'rPh') inGuide = false;
      if (tag === 't' && !inGuide) joined += text;
      if (tag === element) take(unescapeText(joined));
    },
  };
}

/** Characters that XML cannot hold are written as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
