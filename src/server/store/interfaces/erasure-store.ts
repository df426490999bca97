import type { ContentKind } from './content-store.ts';

/** This summarises what is stored about some calls. */
export interface CallRecords {
  items: number;
  submissions: number;
  /** The calls' feedback is counted by its type and by the call that made it. */
  feedback: { feedback_type: string; call_ref: string | null; rows: number }[];
  /** These are the file digests and object refs in the calls' values, including the values of deleted calls. */
  attachments: string[];
}

export type SearchedRecordKind = 'call' | 'feedback' | 'object' | 'row' | 'table';

/**
 * This searches stored JSON for whole terms. A term is the text between two quotation marks. In a ref, the parts
 * between slashes and colons are terms too.
 */
export interface TermSearch {
  kind: SearchedRecordKind;
  terms: string[];
  /** These calls, and the feedback on them, are not searched. */
  exceptCallIds?: string[];
  /** At most this many matches are returned for each term. */
  limit?: number;
}

export interface SearchMatch {
  term: string;
  /**
   * This is the id of a call or of feedback, the digest of a row or table, or `NAME:DIGEST` for an object that is not
   * deleted.
   */
  id: string;
}

/** Unlike the rest of a store, these methods work in steps. If one is interrupted, repeating it does the rest. */
export interface ErasureStore {
  /** Returns the given calls that the project has or had, and their descendants. A parent comes before its children. */
  findWithDescendants(projectId: string, callIds: string[], options: { deletedToo: boolean }): Promise<string[]>;
  /**
   * Only the calls' ids, parents and attachments are kept. Their items leave the queues until an import restores the
   * calls.
   */
  deleteCalls(projectId: string, callIds: string[], now: string): Promise<void>;
  /** Returns those of these calls that have been deleted or erased. */
  findDeleted(projectId: string, callIds: string[]): Promise<string[]>;
  readRecords(projectId: string, callIds: string[]): Promise<CallRecords>;
  searchRecords(projectId: string, search: TermSearch): Promise<SearchMatch[]>;
  removeContents(projectId: string, kind: ContentKind, digests: string[]): Promise<void>;
  /** Deletes the calls, removes their items and all work and feedback on them, and refuses feedback on them from then on. */
  eraseCalls(projectId: string, callIds: string[], now: string): Promise<void>;
  /** Erases a project, including its roles and invitations. */
  eraseProject(projectId: string): Promise<void>;
  /** Takes removed data off the disk. Fails if that cannot be finished soon. */
  wipe(): Promise<void>;
  /** Checks whether a wipe is still needed, because one failed or never began. */
  needsWipe(): Promise<boolean>;
}
