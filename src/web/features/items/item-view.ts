// The grid's filters, sort and page, as the URL holds them.
import type { SortBy } from '../../../domain/common-schemas.ts';
import { gridFilters, type GridFilters } from '../../../domain/contract/item-grid.ts';
import { stringifyJson, tryParseJson } from '../../../domain/json/json-text.ts';
import type { Json } from '../../../domain/json/json.ts';
import { type SlotState, slotState } from '../../../domain/queues/item.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { parsePageNumber } from '../../ui/grid/page-number.ts';

export interface AnswerFilter {
  scorer: QueueScorer;
  value: Json;
}

export interface ItemView {
  search: string;
  states: SlotState[];
  annotatorIds: string[];
  answers: AnswerFilter[];
  /** Only items with a completion that lacks a required answer. */
  incomplete: boolean;
  only: GridFilters['only'];
  ruleId: string | undefined;
  sort: SortBy;
  /** This counts from 0. */
  page: number;
}

export const noFilters = {
  q: undefined,
  state: undefined,
  annotator: undefined,
  answer: undefined,
  incomplete: undefined,
  only: undefined,
  rule: undefined,
  page: undefined,
};

export function answerParam({ scorer, value }: AnswerFilter): string {
  return `${scorer.object_id}:${stringifyJson(value)}`;
}

/** Whatever the URL says that this queue does not have is ignored. */
export function parseItemView(params: URLSearchParams, scorers: QueueScorer[], sortable: string[]): ItemView {
  const field = params.get('sort') ?? '';
  return {
    search: params.get('q') ?? '',
    states: slotState.options.filter((state) => params.getAll('state').includes(state)),
    annotatorIds: params.getAll('annotator'),
    answers: [...new Set(params.getAll('answer'))].flatMap((text) => {
      const scorer = scorers.find(({ object_id }) => text.startsWith(`${object_id}:`));
      const value = scorer && tryParseJson(text.slice(scorer.object_id.length + 1));
      return scorer && value !== undefined ? [{ scorer, value }] : [];
    }),
    incomplete: params.has('incomplete'),
    only: gridFilters.shape.only.safeParse(params.get('only')).data ?? undefined,
    ruleId: params.get('rule') ?? undefined,
    sort: sortable.includes(field) ? [{ field, direction: params.get('order') === 'desc' ? 'desc' : 'asc' }] : [],
    page: parsePageNumber(params),
  };
}

export function isFiltered({ search, states, annotatorIds, answers, incomplete, only, ruleId }: ItemView): boolean {
  return (
    incomplete ||
    ruleId !== undefined ||
    only != null ||
    [search, states, annotatorIds, answers].some(({ length }) => length > 0)
  );
}

export function toGridFilters({
  search,
  states,
  annotatorIds,
  answers,
  incomplete,
  only,
  ruleId,
}: ItemView): GridFilters {
  const wanted = answers.map(({ scorer, value }) => ({ scorer_ref: scorer.ref, value }));
  return { search, states, annotator_ids: annotatorIds, answers: wanted, incomplete, only, rule_id: ruleId };
}
