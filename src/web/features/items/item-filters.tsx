import { Button, Chip } from '@mui/material';
import type { ReactElement } from 'react';
import type { Person } from '../../../domain/common-schemas.ts';
import { formatAnswer } from '../../../domain/questions/question.ts';
import { slotState } from '../../../domain/queues/item.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { FilterMenu } from '../../ui/grid/filter-menu.tsx';
import { SearchField } from '../../ui/grid/search-field.tsx';
import { type UrlChanges, useUrlState } from '../../ui/navigation/use-url-state.ts';
import { AnswerFilterMenu } from './answer-filter-menu.tsx';
import { parseScorerQuestion } from './answer-summary.ts';
import { type AnswerFilter, answerParam, isFiltered, type ItemView, noFilters } from './item-view.ts';
import { stateNames } from './state-badge.tsx';

const STATES = slotState.options.map((id) => ({ id, name: stateNames[id] }));
const ONLY_LABELS = { ruled: 'Has a ruling', gold: 'Gold' };

export function ItemFilters({
  view,
  scorers,
  annotators,
}: {
  view: ItemView;
  scorers: QueueScorer[];
  annotators: Person[];
}): ReactElement {
  const [, changeUrl] = useUrlState();
  const change = (changes: UrlChanges): void => changeUrl({ ...changes, page: undefined });
  const setAnswers = (filters: AnswerFilter[]): void => change({ answer: filters.map(answerParam) });
  const switches = {
    incomplete: view.incomplete && 'Incomplete',
    only: view.only && ONLY_LABELS[view.only],
    rule: view.ruleId && 'Added by a rule',
  };
  const chips = [
    ...view.answers.map((filter) => ({
      label: `${scorerName(filter.scorer)}: ${formatAnswer(parseScorerQuestion(filter.scorer), filter.value)}`,
      drop: () => setAnswers(view.answers.filter((other) => other !== filter)),
    })),
    ...Object.entries(switches).flatMap(([param, label]) =>
      label ? { label, drop: () => change({ [param]: undefined }) } : [],
    ),
  ];
  return (
    <>
      <SearchField label="Search items" value={view.search} onChange={(q) => change({ q })} />
      <FilterMenu label="State" options={STATES} chosen={view.states} onChange={(state) => change({ state })} />
      <FilterMenu
        label="Annotator"
        options={annotators}
        chosen={view.annotatorIds}
        onChange={(annotator) => change({ annotator })}
      />
      {chips.map(({ label, drop }) => (
        <Chip
          key={label}
          label={label}
          aria-label={`Remove filter ${label}`}
          onClick={drop}
          onDelete={drop}
          sx={{ maxWidth: 280, borderRadius: 1 }}
        />
      ))}
      <AnswerFilterMenu
        scorers={scorers}
        onAdd={(filter) => setAnswers([...view.answers, filter])}
        others={Object.entries(ONLY_LABELS).map(([only, label]) => ({ label, onPick: () => change({ only }) }))}
      />
      {isFiltered(view) && (
        <Button variant="text" onClick={() => change(noFilters)}>
          Clear filters
        </Button>
      )}
    </>
  );
}
