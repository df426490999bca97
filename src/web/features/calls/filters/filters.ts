// The state of the filter bar: how it is stored in the URL, and which calls it selects.
import { type CallSelection, type CallStatus, callStatuses } from '../../../../domain/calls/call.ts';
import { searchText } from '../../../../domain/common-schemas.ts';
import type { Expression } from '../../../../domain/query/expression.ts';
import { toMicrosecondTime } from '../../../../domain/time.ts';
import type { UrlChanges } from '../../../ui/navigation/use-url-state.ts';
import { STARTED, STATUS } from './call-paths.ts';
import { type Condition, toExpression, parseCondition } from './condition.ts';
import { allOf, isOneOf } from './expressions.ts';

const HOUR_MS = 3_600_000;

export const PERIODS = [
  { id: '1h', name: 'Last hour', hours: 1 },
  { id: '24h', name: 'Last 24 hours', hours: 24 },
  { id: '7d', name: 'Last 7 days', hours: 7 * 24 },
  { id: '30d', name: 'Last 30 days', hours: 30 * 24 },
];

/** When calls started: in a period that ends now, or in a range of ISO times that may be open at either end. */
export interface TimeFilter {
  last?: (typeof PERIODS)[number];
  from?: string;
  before?: string;
}

export interface Filters {
  search: string;
  ops: string[];
  statuses: CallStatus[];
  time: TimeFilter;
  rootsOnly: boolean;
  conditions: Condition[];
}

export const noFilters: Filters = { search: '', ops: [], statuses: [], time: {}, rootsOnly: false, conditions: [] };

export function toUrlParams({ search, ops, statuses, time, rootsOnly, conditions }: Filters): UrlChanges {
  return {
    search,
    op: ops,
    status: statuses,
    last: time.last?.id,
    from: time.from,
    before: time.before,
    roots: rootsOnly ? 'only' : undefined,
    where: [...new Set(conditions.map((condition) => JSON.stringify(condition)))],
  };
}

/**
 * Filters that cannot be parsed are left out and counted, so that the page can warn that more calls match than were
 * meant.
 */
export function readFilters(params: URLSearchParams): { filters: Filters; unread: number } {
  let unread = 0;
  const read = <T>(key: string, parse: (text: string) => T | null | undefined): T[] => {
    const texts = [...new Set(params.getAll(key))].filter((text) => text !== '');
    const values = texts.map(parse).filter((value) => value != null);
    unread += texts.length - values.length;
    return values;
  };
  const [last] = read('last', (text) => PERIODS.find(({ id }) => id === text));
  const [from] = read('from', parseIsoTime);
  const [before] = read('before', parseIsoTime);
  const filters = {
    search: read('search', (text) => searchText.safeParse(text).data)[0] ?? '',
    ops: read('op', (text) => text),
    statuses: read('status', (text) => callStatuses.find((status) => status === text)),
    time: from || before ? { from, before } : { last },
    rootsOnly: read('roots', (text) => text === 'only' || undefined).length > 0,
    conditions: read('where', parseCondition),
  };
  return { filters, unread };
}

function parseIsoTime(text: string): string | undefined {
  const time = toMicrosecondTime(text);
  return time && new Date(time).toISOString();
}

export function isFiltered(filters: Filters): boolean {
  return Object.values(toUrlParams(filters)).some((value) => value?.length);
}

export function toCallSelection(filters: Filters, now: number): CallSelection {
  const { search, ops, statuses, time, rootsOnly, conditions } = filters;
  const from = time.last ? new Date(now - time.last.hours * HOUR_MS).toISOString() : time.from;
  const terms = conditions.map(toExpression);
  const started: Expression = { $getField: STARTED };
  if (statuses.length > 0) terms.push(isOneOf({ $getField: STATUS }, statuses));
  if (from) terms.push({ $gte: [started, { $literal: from }] });
  if (time.before) terms.push({ $lt: [started, { $literal: time.before }] });
  return {
    // `filter` is always present, because adding every call to a queue needs an empty filter.
    filter: { ...(ops.length > 0 && { op_names: ops }), ...(rootsOnly && { trace_roots_only: true }) },
    ...(terms.length > 0 && { query: { $expr: allOf(terms) } }),
    ...(search !== '' && { search }),
  };
}
