import type { RemainingCopy } from '../../../domain/contract/calls.ts';
import type { SearchedRecordKind, SearchMatch } from '../../store/interfaces/erasure-store.ts';
import type { Context } from '../context.ts';

/** Searches what will remain of a project after some calls, their feedback and their saved rows have been erased. */
export class CopySearch {
  readonly #savedRows: Set<string>;

  constructor(
    private readonly context: Context,
    readonly projectId: string,
    readonly callIds: string[],
    savedRows: string[],
  ) {
    this.#savedRows = new Set(savedRows);
  }

  /** `limit` applies to each term. */
  async find(kind: SearchedRecordKind, terms: string[], limit?: number): Promise<SearchMatch[]> {
    if (terms.length === 0) return [];
    // Saved rows are filtered out only after the search, so a limit could hide the other rows.
    const search = { kind, terms, exceptCallIds: this.callIds, limit: kind === 'row' ? undefined : limit };
    const matches = await this.context.store.erasure.searchRecords(this.projectId, search);
    return matches.filter(({ id }) => kind !== 'row' || !this.#savedRows.has(id));
  }

  /** Finds the objects whose tables have any of these rows, and such tables that belong to no object. */
  async findDatasets(rowDigests: string[], reason: string): Promise<RemainingCopy[]> {
    const tables = [...new Set((await this.find('table', rowDigests)).map(({ id }) => id))];
    const objects = await this.find('object', tables);
    const owned = new Set(objects.map(({ term }) => term));
    return [
      ...objects.map(({ id }): RemainingCopy => ({ kind: 'object', id, reason })),
      ...tables.filter((id) => !owned.has(id)).map((id): RemainingCopy => ({ kind: 'table', id, reason })),
    ];
  }
}
