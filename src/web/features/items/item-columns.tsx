import type { GridColDef } from '@mui/x-data-grid';
import { splitPath } from '../../../domain/calls/paths.ts';
import type { queryItemGrid } from '../../../domain/contract/item-grid.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { findUnaskedRefs } from '../../../domain/queues/conditions.ts';
import type { Work } from '../../../domain/queues/item.ts';
import type { CheckedWork } from '../../../domain/queues/missing-answers.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { color } from '../../ui/colors.ts';
import { formatCount } from '../../ui/format.ts';
import { getKindUi } from '../../ui/questions/kinds/registry.ts';
import { parseScorerQuestion, summarizeAnswers } from './answer-summary.ts';
import { ExtraBadge } from './extra-badge.tsx';
import { StateBadge } from './state-badge.tsx';
import { WorkBadges } from './work-badges.tsx';
import { isExtra, isPresent } from './work.ts';

export type ItemRow = ResponseOf<typeof queryItemGrid>['rows'][number];
type Column = GridColDef<ItemRow>;

/** Returns the most badges that any of these rows has beside its number of answers. */
export function countBadges(rows: ItemRow[]): number {
  const kinds = [
    isExtra,
    (one: CheckedWork) => one.counted && one.ask !== undefined,
    (one: CheckedWork) => one.counted && one.missing_scorer_refs.length > 0,
    (one: CheckedWork) => one.counted && one.changed_scorer_refs.length > 0,
  ];
  return Math.max(0, ...rows.map(({ work }) => kinds.filter((kind) => work.some(kind)).length));
}

/** Each column's `field` is the key by which the server sorts it. */
export function itemColumns(slots: number, fields: string[], scorers: QueueScorer[], badges = 0): Column[] {
  return [
    { field: 'position', headerName: '#', width: 68 },
    {
      field: 'state',
      headerName: 'State',
      width: 96,
      renderCell: ({ row }) => <StateBadge state={row.state} gold={row.gold} />,
    },
    {
      field: 'completions',
      headerName: 'Answers',
      width: Math.max(124, 56 + 80 * badges),
      renderCell: ({ row }) => {
        if (row.gold)
          return formatCount(row.work.filter(({ annotation_state }) => annotation_state === 'completed').length);
        const extras = row.work.filter(isExtra).length;
        return (
          <>
            {`${row.completions}/${row.slots}`} <WorkBadges work={row.work.filter(({ counted }) => counted)} />{' '}
            {extras > 0 && <ExtraBadge>+{extras} extra</ExtraBadge>}
          </>
        );
      },
    },
    ...fields.map((path) => fieldColumn(path, fields)),
    ...scorers.map((scorer) => scorerColumn(scorer, scorers)),
    {
      field: 'annotator',
      headerName: 'Annotator',
      width: slots > 1 ? 190 : 140,
      valueGetter: (_, row) => row.work.filter(isPresent).map(annotatorLabel).join(', '),
    },
  ];
}

function annotatorLabel({ annotator, annotation_state, claim_expires_at }: Work): string {
  if (claim_expires_at !== null) return `${annotator.name} (holding)`;
  return annotation_state === 'skipped' ? `${annotator.name} (skipped)` : annotator.name;
}

function shortName(path: string): string {
  const [root = '', ...rest] = splitPath(path);
  const name = rest.length > 0 ? rest.join('.') : root;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function fieldColumn(path: string, fields: string[]): Column {
  const ambiguous = fields.some((other) => other !== path && shortName(other) === shortName(path));
  return {
    field: `field:${path}`,
    headerName: ambiguous ? path : shortName(path),
    description: path,
    flex: 1,
    minWidth: 140,
    valueGetter: (_, row) => row.previews[path] ?? '',
  };
}

function wasAskedOfNobody({ ref }: QueueScorer, scorers: QueueScorer[], work: Work[]): boolean {
  const completions = work.filter(({ annotation_state }) => annotation_state === 'completed');
  return completions.length > 0 && completions.every(({ answers }) => findUnaskedRefs(scorers, answers).has(ref));
}

/** A gold item's answers take no slots, but they are no extras. */
function summarizeRow(scorer: QueueScorer, { work, gold }: ItemRow): string {
  return summarizeAnswers(scorer, gold ? work.map((one) => ({ ...one, counted: true })) : work);
}

function scorerColumn(scorer: QueueScorer, scorers: QueueScorer[]): Column {
  const { width, align } = getKindUi(parseScorerQuestion(scorer)).column;
  return {
    field: `scorer:${scorer.ref}`,
    headerName: scorerName(scorer),
    width,
    align,
    headerAlign: align,
    valueGetter: (_, row) => summarizeRow(scorer, row),
    ...(scorer.condition && {
      renderCell: ({ row }) =>
        wasAskedOfNobody(scorer, scorers, row.work) ? (
          <i style={{ color: color.muted }}>Not asked</i>
        ) : (
          summarizeRow(scorer, row)
        ),
    }),
  };
}
