import { useState } from 'react';
import type { CallSelection } from '../../../domain/calls/call.ts';

/**
 * The calls that an action applies to: those named by id, or else all that a selection matches, or a sample of those.
 */
export type CallBatch = { count: number; sampled?: boolean } & ({ ids: string[] } | { matching: CallSelection });

export interface PickedCalls {
  /** Rows ticked one by one. They are kept across pages and searches. */
  ids: string[];
  /** Whether every matching call is picked. This lapses when the filters change. */
  all: boolean;
  /** What "Add to queue" adds. With nothing picked, that is every matching call. */
  batch: CallBatch;
  pick: (ids: string[]) => void;
  pickAll: () => void;
}

export function usePickedCalls(matching: CallSelection, total: number): PickedCalls {
  const filters = JSON.stringify(matching);
  const [{ ids, allOf }, setPicked] = useState<{ ids: string[]; allOf?: string }>({ ids: [] });
  if (allOf !== undefined && allOf !== filters) setPicked({ ids: [] });
  return {
    ids,
    all: allOf === filters,
    batch: ids.length > 0 ? { ids, count: ids.length } : { matching, count: total },
    pick: (picked) => setPicked({ ids: picked }),
    pickAll: () => setPicked({ ids: [], allOf: filters }),
  };
}
