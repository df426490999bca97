/** Content is a file's bytes, a table row's JSON, or a JSON list of a table's row digests. */
export type ContentKind = 'file' | 'row' | 'table';

export interface Content {
  kind: ContentKind;
  digest: string;
  bytes: Buffer;
}

/**
 * Content is addressed by its digest, so it never changes. Only a table can be overwritten, when an erase removes some
 * of its rows.
 */
export interface ContentStore {
  /** Writes in the order given, so that a table never exists before its rows. */
  put(projectId: string, contents: Content[], now: string): Promise<void>;
  /** Returns the contents that exist, by digest. */
  get(projectId: string, kind: ContentKind, digests: string[]): Promise<Map<string, Buffer>>;
}
