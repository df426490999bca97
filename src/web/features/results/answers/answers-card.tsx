import { Link, Paper, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link as RouterLink } from 'react-router';
import { splitPath } from '../../../../domain/calls/paths.ts';
import type { Bucket } from '../../../../domain/questions/buckets.ts';
import { scorerName } from '../../../../domain/queues/queue.ts';
import { sum } from '../../../../domain/statistics/estimate.ts';
import { color } from '../../../ui/colors.ts';
import { formatAmount, formatInterval, formatPercent, formatWithInterval, orNone } from '../../../ui/format-figures.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';
import { itemPath, useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { ShadedTable } from '../figures/shaded-table.tsx';
import { ItemsLink } from '../items/items-link.tsx';
import type { OpenedItems } from '../result-view.ts';
import type { Results, ScorerResults } from '../results.ts';
import { withoutUnusedOptions } from '../unused-options.ts';
import { Bars } from './bars.tsx';
import { describeAnswers, describeHalving } from './findings.ts';
import { FirstPlaceNote } from './first-place-note.tsx';

const MOST_COLUMNS_IN_HALF_A_PAGE = 6;

type AnswersCardProps = ScorerResults & Pick<Results, 'counting' | 'split'> & { condition: string | undefined };

export function AnswersCard(props: AnswersCardProps): ReactElement {
  const { scorer, distribution, counting, split, condition, first_place, not_asked: notAsked = 0 } = props;
  const projectId = useProjectId();
  const queueId = useQueueId();
  const { buckets, groups } = withoutUnusedOptions(distribution);
  const unused = distribution.buckets.length - buckets.length;
  const name = scorerName(scorer);
  const noun = counting === 'answers' ? 'answer' : 'item';
  const total = sum(groups.map((group) => group.total));
  const finding = !split && groups[0] && describeAnswers(buckets, groups[0]);
  const hasMeans = groups.some((group) => group.mean !== null);
  const behind = (bucket: Bucket | undefined, groupAt: number): OpenedItems => {
    const group = split?.groups[groupAt];
    return {
      title: [name, group?.label, bucket?.label].filter((part) => part !== undefined).join(' · '),
      selection: {
        kind: counting,
        scorer_ref: scorer.ref,
        match: bucket?.match ?? { kind: 'any' },
        group: group && { path: split.path, text: group.text },
      },
    };
  };

  const chart = (): ReactElement | ReactElement[] => {
    if (total === 0) return <Typography color="textSecondary">Nothing to count yet.</Typography>;
    if (buckets.length === 0) {
      return groups.map((group, at) => (
        <Stack key={at} sx={{ gap: 0.75, fontSize: 13.5, display: group.total === 0 ? 'none' : undefined }}>
          {group.texts.slice(0, split ? 2 : undefined).map(({ item_id: id, text }, line) => (
            <Link
              key={line}
              component={RouterLink}
              to={itemPath(projectId, queueId, id)}
              dir="auto"
              noWrap
              sx={{ color: color.text }}
            >
              {text || 'Empty'}
            </Link>
          ))}
          <div>
            <ItemsLink {...behind(undefined, at)}>
              Read {pluralize(group.total, noun)} {split && `for ${split.groups[at]?.label ?? ''}`}
            </ItemsLink>
          </div>
        </Stack>
      ));
    }
    if (!split) {
      return (
        <Bars
          total={total}
          bars={buckets.map((bucket, at) => ({
            ...behind(bucket, 0),
            name: bucket.label,
            count: groups[0]?.counts[at] ?? 0,
            interval: groups[0]?.intervals[at] ?? null,
          }))}
        />
      );
    }
    const rows = groups.map((group, row) => ({
      name: split.groups[row]?.label ?? '',
      cells: [
        ...group.counts.map((count, at) => {
          const share = count && count / group.total;
          const note = formatInterval(group.intervals[at] ?? null, formatPercent);
          return {
            ...behind(buckets[at], row),
            share,
            text: formatPercent(share),
            note,
            spoken: `${formatPercent(share)}, ${pluralize(count, noun)}${note ? ` (${note})` : ''}`,
          };
        }),
        ...(hasMeans
          ? [orNone(group.mean, (mean) => formatWithInterval(mean, group.mean_interval, formatAmount))]
          : []),
        formatCount(group.total),
      ],
    }));
    const columns = [...buckets.map(({ label }) => label), ...(hasMeans ? ['Mean'] : []), 'Total'];
    return (
      <ShadedTable
        label={`${name} by ${split.path}`}
        corner={splitPath(split.path).at(-1) ?? ''}
        columns={columns}
        rows={rows}
      />
    );
  };

  const wide = split && buckets.length + (hasMeans ? 2 : 0) > MOST_COLUMNS_IN_HALF_A_PAGE;
  return (
    <Paper
      role="group"
      aria-label={name}
      variant="outlined"
      sx={{ px: 2.25, py: 1.75, gridColumn: wide ? '1 / -1' : undefined }}
    >
      <Stack direction="row" sx={{ mb: 1.25, gap: 2, alignItems: 'baseline', justifyContent: 'space-between' }}>
        <Typography variant="h3" dir="auto" sx={{ overflowWrap: 'anywhere' }}>
          {name}
        </Typography>
        <Typography variant="caption" color="textSecondary" sx={{ whiteSpace: 'nowrap' }}>
          {pluralize(total, noun)}
        </Typography>
      </Stack>
      {finding && <Typography sx={{ mb: 1, overflowWrap: 'anywhere' }}>{finding}</Typography>}
      <Stack sx={{ gap: 1.5 }}>{chart()}</Stack>
      {total > 0 && buckets.length > 0 && (
        <Typography variant="caption" component="p" color="textSecondary" sx={{ mt: 1 }}>
          {describeHalving(sum(groups.map(({ items }) => items)))}
        </Typography>
      )}
      {condition && (
        <Typography variant="caption" component="p" color="textSecondary" sx={{ mt: 1 }}>
          Asked only if {condition}.
          {notAsked > 0 &&
            ` The figures leave out the ${pluralize(notAsked, counting === 'answers' ? 'completion' : 'item')} where it was not asked.`}
        </Typography>
      )}
      {first_place && <FirstPlaceNote {...first_place} />}
      {unused > 0 && total > 0 && (
        <Typography variant="caption" component="p" color="textSecondary" sx={{ mt: 1 }}>
          Options with a count of 0 are not listed.
        </Typography>
      )}
    </Paper>
  );
}
