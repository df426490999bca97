// This file finds the unused bytes of a b-tree page, following https://www.sqlite.org/fileformat2.html#b_tree_pages.

const PAGE_TYPES = { indexInterior: 2, tableInterior: 5, indexLeaf: 10, tableLeaf: 13 };
const FILE_HEADER_BYTES = 100;
/** A free block, an overflow page and a freelist page each begin with a link. */
export const LINK_BYTES = 4;

export type Range = [start: number, end: number];

/** The part of a row that does not fit its page is stored in a chain of overflow pages. */
export interface Overflow {
  firstPage: number;
  bytes: number;
}

export interface PageLayout {
  unused: Range[];
  overflows: Overflow[];
}

/**
 * Returns undefined for an overflow page. Throws unless every byte is accounted for, so that a misreading overwrites
 * nothing.
 */
export function readPageLayout(page: Buffer, pageNumber: number): PageLayout | undefined {
  const header = pageNumber === 1 ? FILE_HEADER_BYTES : 0;
  const type = page.readUInt8(header);
  if (!Object.values(PAGE_TYPES).includes(type)) return undefined;
  const pointers = header + (isInterior(type) ? 12 : 8);
  const pointersEnd = pointers + 2 * page.readUInt16BE(header + 3);
  const contentStart = page.readUInt16BE(header + 5) || 65_536;
  const layout: PageLayout = { unused: [[pointersEnd, contentStart]], overflows: [] };

  const fragmentedBytes = page.readUInt8(header + 7);
  let accounted = contentStart + fragmentedBytes;
  for (let block = page.readUInt16BE(header + 1); block > 0 && accounted <= page.length;) {
    const size = Math.max(page.readUInt16BE(block + 2), LINK_BYTES);
    layout.unused.push([block + LINK_BYTES, block + size]);
    accounted += size;
    block = page.readUInt16BE(block);
  }
  for (let pointer = pointers; pointer < pointersEnd; pointer += 2) {
    const { size, overflow } = readCell(page, type, page.readUInt16BE(pointer));
    if (overflow) layout.overflows.push(overflow);
    accounted += Math.max(size, LINK_BYTES);
  }
  if (accounted !== page.length) throw new Error(`Page ${pageNumber} of the database is not laid out as expected.`);
  return layout;
}

function isInterior(type: number): boolean {
  return type === PAGE_TYPES.indexInterior || type === PAGE_TYPES.tableInterior;
}

function readCell(page: Buffer, type: number, start: number): { size: number; overflow?: Overflow } {
  const first = readVarint(page, isInterior(type) ? start + LINK_BYTES : start);
  if (type === PAGE_TYPES.tableInterior) return { size: first.end - start };
  const payloadStart = type === PAGE_TYPES.tableLeaf ? readVarint(page, first.end).end : first.end;
  const local = localPayloadBytes(first.value, type, page.length);
  const end = payloadStart + local;
  if (local === first.value) return { size: end - start };
  return {
    size: end + LINK_BYTES - start,
    overflow: { firstPage: page.readUInt32BE(end), bytes: first.value - local },
  };
}

function localPayloadBytes(payload: number, type: number, pageSize: number): number {
  const share = (of255: number): number => Math.floor(((pageSize - 12) * of255) / 255) - 23;
  const most = type === PAGE_TYPES.tableLeaf ? pageSize - 35 : share(64);
  if (payload <= most) return payload;
  const least = share(32);
  const fillingOverflowPages = least + ((payload - least) % (pageSize - LINK_BYTES));
  return fillingOverflowPages <= most ? fillingOverflowPages : least;
}

function readVarint(page: Buffer, start: number): { value: number; end: number } {
  let value = 0;
  for (let at = start; at < start + 8; at++) {
    const byte = page.readUInt8(at);
    value = value * 128 + (byte & 127);
    if (byte < 128) return { value, end: at + 1 };
  }
  return { value: value * 256 + page.readUInt8(start + 8), end: start + 9 };
}
