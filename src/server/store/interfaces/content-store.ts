/** A file's bytes, a table row's JSON, or a table's row digests as a JSON list. */
export type ContentKind = 'file' | 'row' | 'table';

export interface Content {
  kind: ContentKind;
  digest: string;
  bytes: Buffer;
}

/** What is known by its digest, and so never changes. Only a table can be put again, when an erase takes rows out of it. */
export interface ContentStore {
  /** In the order given, so that a table is never there before its rows. */
  put(projectId: string, contents: Content[], now: string): Promise<void>;
  /** Those that exist, by digest. */
  get(projectId: string, kind: ContentKind, digests: string[]): Promise<Map<string, Buffer>>;
}
