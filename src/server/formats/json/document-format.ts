import type { JsonObject } from '../../../domain/json/json.ts';

/** Says where a known tool keeps its records in a file that is one JSON object, so that nobody has to be asked. */
export interface DocumentFormat {
  /**
   * `sample` is the object with its lists and texts shortened. Returns the paths of the lists of records, no paths if
   * the whole object is one row, or undefined for another tool's file.
   */
  findRecords(sample: JsonObject): string[][] | undefined;
  /** `beside` is the object without its records and its very large fields. By default the row is the record. */
  toRow?(record: JsonObject, beside: JsonObject, path: string[]): JsonObject;
}
