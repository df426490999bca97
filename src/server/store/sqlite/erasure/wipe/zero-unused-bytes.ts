import { fsyncSync, readSync, writeSync } from 'node:fs';
import { LINK_BYTES, type Overflow, type Range, readPageLayout } from './page-layout.ts';

const FIRST_FREELIST_PAGE_AT = 32;

/** Overwrites the unused bytes of these pages with zeros. The file must not change in the meantime. */
export function zeroUnusedBytes(descriptor: number, pageSize: number, pageNumbers: Iterable<number>): void {
  const zeros = Buffer.alloc(pageSize);
  const page = Buffer.alloc(pageSize);
  const load = (pageNumber: number): void => {
    if (readSync(descriptor, page, 0, pageSize, (pageNumber - 1) * pageSize) === pageSize) return;
    throw new Error(`The database has no page ${pageNumber}.`);
  };
  /** Zeroes a range of the page that was loaded last. */
  const zero = (pageNumber: number, [start, end]: Range): void => {
    if (start >= end || page.compare(zeros, start, end, start, end) === 0) return;
    writeSync(descriptor, zeros, 0, end - start, (pageNumber - 1) * pageSize + start);
  };

  /** This maps each free page to the number of bytes at its start that list other free pages. */
  const freePages = new Map<number, number>();
  load(1);
  for (let trunk = page.readUInt32BE(FIRST_FREELIST_PAGE_AT); trunk > 0; trunk = page.readUInt32BE(0)) {
    if (freePages.has(trunk)) throw new Error("The database's list of free pages runs in a circle.");
    load(trunk);
    const listEnd = LINK_BYTES * (2 + page.readUInt32BE(LINK_BYTES));
    freePages.set(trunk, listEnd);
    for (let at = 2 * LINK_BYTES; at < listEnd; at += LINK_BYTES) freePages.set(page.readUInt32BE(at), 0);
  }

  const zeroTail = ({ firstPage, bytes }: Overflow): void => {
    let [pageNumber, left] = [firstPage, bytes];
    for (load(pageNumber); left > pageSize - LINK_BYTES; load(pageNumber)) {
      pageNumber = page.readUInt32BE(0);
      left -= pageSize - LINK_BYTES;
    }
    if (page.readUInt32BE(0) !== 0) throw new Error(`Page ${pageNumber} of the database should end a row.`);
    zero(pageNumber, [LINK_BYTES + left, pageSize]);
  };

  for (const pageNumber of pageNumbers) {
    load(pageNumber);
    const listEnd = freePages.get(pageNumber);
    if (listEnd === undefined) {
      const layout = readPageLayout(page, pageNumber);
      layout?.unused.forEach((range) => zero(pageNumber, range));
      layout?.overflows.forEach(zeroTail);
    } else zero(pageNumber, [listEnd, pageSize]);
  }
  fsyncSync(descriptor);
}
