import type { GridColDef } from '@mui/x-data-grid';
import type { queryCallGrid } from '../../../domain/contract/call-grid.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { color } from '../../ui/colors.ts';
import { StatusBadge } from '../../ui/badges/status-badge.tsx';
import { codeFont } from '../../ui/viewer/layout/styles.ts';
import { formatAge, formatDuration } from '../../ui/format.ts';
import { isScorePath, LATENCY, NAME, STARTED, STATUS } from './filters/call-paths.ts';
import { type FilterField, optionLabel } from './filters/fields.ts';

export type CallRow = ResponseOf<typeof queryCallGrid>['rows'][number];

const LONG_DECIMAL = /\d+\.\d{5,}(?![\de])/gi;

/** With `rounds`, a cell shows rounded numbers and keeps all the digits in its tooltip. */
function previewColumn(
  path: string,
  headerName: string,
  { reword = (preview: string) => preview, rounds = false } = {},
): GridColDef<CallRow> {
  return {
    field: path,
    headerName,
    renderCell: ({ row }) => {
      const preview = row.previews[path];
      const text = preview === undefined ? undefined : reword(preview);
      return (
        <div dir="auto" title={text} style={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>
          {text && rounds ? text.replace(LONG_DECIMAL, (digits) => Number(digits).toFixed(4)) : text}
        </div>
      );
    },
  };
}

/** A score's preview holds everyone's answers. They are shown in the words that the annotators saw. */
function scoreText(field: FilterField, preview: string): string {
  const reword = (answer: string): string =>
    answer === '' && field.type === 'array'
      ? 'None'
      : answer
          .split(' · ')
          .map((part) => optionLabel(field, part) ?? part)
          .join(' · ');
  return optionLabel(field, preview) ?? preview.split(', ').map(reword).join(', ');
}

function fieldColumn(field: FilterField): GridColDef<CallRow> {
  const { path, label, type } = field;
  const isScore = isScorePath(path);
  const align = type === 'number' ? 'right' : 'left';
  return {
    ...previewColumn(
      path,
      label,
      isScore ? { reword: (preview) => scoreText(field, preview), rounds: type === 'number' } : {},
    ),
    description: isScore && field.hint ? `${field.hint}: ${label}` : label,
    width: Math.min(Math.max(label.length * 7 + 50, type === 'number' || type === 'boolean' ? 90 : 150), 220),
    align,
    headerAlign: align,
  };
}

/** Each column's `field` is the path that it sorts by. */
export function callColumns(chosen: FilterField[]): GridColDef<CallRow>[] {
  const wide = { flex: 1, minWidth: 220 };
  return [
    { ...previewColumn('inputs', 'Input'), ...wide, sortable: false },
    { ...previewColumn('output', 'Output'), ...wide },
    ...chosen.map(fieldColumn),
    ...FIXED_COLUMNS,
  ];
}

const FIXED_COLUMNS: GridColDef<CallRow>[] = [
  {
    field: NAME,
    headerName: 'Name',
    width: 160,
    renderCell: ({ row }) => (
      <span title={row.name} style={{ ...codeFont, color: color.muted }}>
        {row.name}
      </span>
    ),
  },
  {
    field: STATUS,
    headerName: 'Status',
    width: 100,
    renderCell: ({ row }) => <StatusBadge status={row.status} />,
  },
  {
    field: LATENCY,
    headerName: 'Took',
    type: 'number',
    width: 90,
    renderCell: ({ row }) => (row.latency_ms ? formatDuration(row.latency_ms) : ''),
  },
  {
    field: STARTED,
    headerName: 'Started',
    width: 130,
    renderCell: ({ row }) => (
      <time dateTime={row.started_at} title={new Date(row.started_at).toLocaleString()}>
        {formatAge(row.started_at)}
      </time>
    ),
  },
];
