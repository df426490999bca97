import { parseJson, stringifyJson } from '../../domain/json/json-text.ts';
import type { DiskMap } from './disk-map.ts';

const CHUNK_ENTRIES = 500;
const CHUNK_LENGTH = 4_000_000;

/** A disk list holds values that are written as JSON, and gives them back in chunks that fit in memory. */
export class DiskList<T> {
  length = 0;

  constructor(
    private readonly map: DiskMap,
    private readonly name: string,
  ) {}

  push(value: T): void {
    this.map.update(`${this.name} ${this.length++}`, () => stringifyJson(value));
  }

  *chunks(): Generator<T[]> {
    for (let at = 0; at < this.length;) {
      const chunk: T[] = [];
      for (let size = 0; at < this.length && chunk.length < CHUNK_ENTRIES && size < CHUNK_LENGTH; at++) {
        const text = this.map.get(`${this.name} ${at}`) ?? 'null';
        size += text.length;
        // The cast is safe, because `push` wrote the text.
        chunk.push(parseJson(text) as T);
      }
      yield chunk;
    }
  }
}
