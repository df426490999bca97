import type { ContentKind } from './content-store.ts';

/** What is stored about some calls. */
export interface CallRecords {
  items: number;
  submissions: number;
  /** The feedback on them, counted by its type and the call that made it. */
  feedback: { feedback_type: string; call_ref: string | null; rows: number }[];
  /** The file digests and object refs in their values, also in those that they had before they were deleted. */
  attachments: string[];
}

export type SearchedRecordKind = 'call' | 'feedback' | 'object' | 'row' | 'table';

/**
 * A search of stored JSON for whole pieces. A piece is what stands between two quotation marks, and the pieces of a ref
 * are also those between its slashes and colons.
 */
export interface TermSearch {
  kind: SearchedRecordKind;
  terms: string[];
  /** These calls, and the feedback on them, are not searched. */
  exceptCallIds?: string[];
  /** At most this many holders are answered for each piece. */
  limit?: number;
}

export interface SearchMatch {
  term: string;
  /** The id of a call or of feedback, the digest of a row or table, or `NAME:DIGEST` of an object that is not deleted. */
  id: string;
}

/** Unlike the rest of a store, these work in steps. If one is cut short, repeating it does the rest. */
export interface ErasureStore {
  /** Those of the calls that the project has or had, and their descendants. A parent comes before its children. */
  findWithDescendants(projectId: string, callIds: string[], options: { deletedToo: boolean }): Promise<string[]>;
  /** Only their ids, parents and attachments are remembered. Their items leave the queues until an import brings them back. */
  deleteCalls(projectId: string, callIds: string[], now: string): Promise<void>;
  readRecords(projectId: string, callIds: string[]): Promise<CallRecords>;
  searchRecords(projectId: string, search: TermSearch): Promise<SearchMatch[]>;
  removeContents(projectId: string, kind: ContentKind, digests: string[]): Promise<void>;
  /** Deletes the calls, removes their items and all work and feedback on them, and refuses feedback on them from then on. */
  eraseCalls(projectId: string, callIds: string[], now: string): Promise<void>;
  /** Its roles and invitations go too. */
  eraseProject(projectId: string): Promise<void>;
  /** Takes what has been removed off the disk. It fails if that cannot be finished soon. */
  wipe(): Promise<void>;
  /** Whether a wipe has to be run again, because it failed or never began. */
  needsWipe(): Promise<boolean>;
}
