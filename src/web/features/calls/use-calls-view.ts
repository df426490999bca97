import { useMemo, useState } from 'react';
import type { CallSelection } from '../../../domain/calls/call.ts';
import type { SortBy } from '../../../domain/common-schemas.ts';
import { parsePageNumber, pageParam } from '../../ui/grid/page-number.ts';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { isKnownPath, LATENCY, NAME, STARTED, STATUS } from './filters/call-paths.ts';
import { type Condition, withCondition } from './filters/condition.ts';
import { type Filters, toUrlParams, readFilters, toCallSelection } from './filters/filters.ts';

export const MOST_COLUMNS = 30;

const SORTABLE = ['output', NAME, STATUS, LATENCY, STARTED];

/** Whether the path can be added as a column, and is not one of the default columns. */
export function isExtraColumn(path: string): boolean {
  return isKnownPath(path) && path !== 'inputs' && !SORTABLE.includes(path);
}

export interface CallsView {
  filters: Filters;
  /** How many filters in the URL could not be read. */
  unreadableFilters: number;
  /** The calls that the filters match: what the grid lists, and what is added to a queue. */
  matching: CallSelection;
  /** The paths chosen for columns. */
  columns: string[];
  sortBy: SortBy;
  /** The page number, counted from zero. */
  page: number;
  openCallId: string | undefined;
  /** The queue whose "Add calls" led here. */
  queueId: string | undefined;
  filterBy: (changes: Partial<Filters>) => void;
  /** Adds, changes or removes one condition. */
  replaceCondition: (old: Condition | undefined, next: Condition | undefined) => void;
  showColumns: (paths: string[]) => void;
  sortOn: (path: string | undefined, order: string | undefined) => void;
  goToPage: (page: number) => void;
  open: (callId: string | undefined) => void;
}

/** What the calls page shows, kept in the URL. */
export function useCallsView(): CallsView {
  const [params, change] = useUrlState();
  // "Last hour" counts back from when the filters were set, so that the calls do not change under a selection.
  const [now, setNow] = useState(thisMinute);
  const { filters, unread } = readFilters(params);
  const columns = useMemo(() => toExtraColumns(params.getAll('column')), [params]);
  const field = [...SORTABLE, ...columns].find((path) => path === params.get('sort'));
  const filterBy: CallsView['filterBy'] = (changes) => {
    setNow(thisMinute());
    change({ ...toUrlParams({ ...latestFilters(), ...changes }), page: undefined });
  };
  return {
    filters,
    unreadableFilters: unread,
    matching: toCallSelection(filters, now),
    columns,
    sortBy: [{ field: field ?? STARTED, direction: field && params.get('order') === 'asc' ? 'asc' : 'desc' }],
    page: parsePageNumber(params),
    openCallId: params.get('call') ?? undefined,
    queueId: params.get('queue') ?? undefined,
    filterBy,
    replaceCondition: (old, next) => filterBy({ conditions: withCondition(latestFilters().conditions, old, next) }),
    showColumns: (paths) => change({ column: toExtraColumns(paths) }),
    sortOn: (sort, order) => change({ sort, order, page: undefined }),
    goToPage: (to) => change({ page: pageParam(to) }),
    open: (call) => change({ call }),
  };
}

/**
 * Reads the filters from the current URL. The rendered filters lag behind it, so a change based on them could undo the
 * previous one.
 */
function latestFilters(): Filters {
  return readFilters(new URLSearchParams(location.search)).filters;
}

function toExtraColumns(paths: string[]): string[] {
  return [...new Set(paths)].filter(isExtraColumn).slice(0, MOST_COLUMNS);
}

function thisMinute(): number {
  return new Date().setSeconds(0, 0);
}
