import { MenuItem, Stack, TextField, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { getKind, listCategories } from '../../../../domain/questions/question.ts';
import type { EstimateReport } from '../../../../domain/results/estimate.ts';
import { judgedQuestion, type Pairing } from '../../../../domain/results/judge-reading.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useQueueEstimate } from '../../../api/generated/results.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { formatAmount, formatFinePercent, formatWithInterval } from '../../../ui/format-figures.ts';
import { formatCount, pluralize } from '../../../ui/format.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { Fold } from '../figures/fold.tsx';
import { describeCost } from './estimate-words.ts';

interface EstimateForAllProps {
  scorer: SheetScorer;
  pairing: Pairing;
  /** How many items have labels that cannot measure this judge. */
  keptOut: number;
}

/** The share or the mean for the whole queue, from people's labels and the judge's scores together. */
export function EstimateForAll({ scorer, pairing, keptOut }: EstimateForAllProps): ReactElement | null {
  const [params, change] = useUrlState();
  const question = judgedQuestion(scorer.question);
  const { hasMean } = getKind(question).measuring;
  const answers = hasMean ? [] : (listCategories(question) ?? []);
  const answer = answers.find(({ value }) => stringifyJson(value) === params.get('estimate')) ?? answers[0];
  const enabled = hasMean || answer !== undefined;
  const request = { project_id: useProjectId(), queue_id: useQueueId(), scorer_ref: scorer.ref, value: answer?.value };
  const query = useQueueEstimate({ ...request, ...pairing }, { enabled });
  // The estimate leaves out some labels. If they are all that it lacks, people's labels alone give the exact figure.
  const lacksOnlyThose = query.data !== undefined && keptOut > 0 && query.data.labelled + keptOut >= query.data.total;
  const plain = useQueueEstimate(request, { enabled: lacksOnlyThose }).data;
  const toShown = (report: EstimateReport): EstimateReport =>
    lacksOnlyThose && plain && plain.labelled === plain.total
      ? { ...plain, judge_alone: report.judge_alone, scored: report.scored }
      : report;
  if (!enabled) return null;
  return (
    <Stack
      role="group"
      aria-label="Estimate for all items"
      direction="row"
      sx={{ gap: 2, flexWrap: 'wrap', alignItems: 'flex-start', minHeight: 104 }}
    >
      <Stack sx={{ gap: 0.75, flex: '1 1 420px', minWidth: 0 }}>
        <Loaded query={query}>
          {(report) => (
            <Findings report={toShown(report)} label={answer?.label} hasCondition={Boolean(scorer.condition)} />
          )}
        </Loaded>
      </Stack>
      {answer && (
        <TextField
          select
          label="Share of"
          value={stringifyJson(answer.value)}
          onChange={({ target }) => change({ estimate: target.value })}
          sx={{ width: 170 }}
        >
          {answers.map(({ value, label }, at) => (
            <MenuItem key={at} value={stringifyJson(value)}>
              {label}
            </MenuItem>
          ))}
        </TextField>
      )}
    </Stack>
  );
}

interface FindingsProps {
  report: EstimateReport;
  /** The answer whose share is shown. It is undefined for a mean. */
  label: string | undefined;
  hasCondition: boolean;
}

function Findings({ report, label, hasCondition }: FindingsProps): ReactElement {
  const { estimate, low, high, labelled, total, gain, random, judge_alone: raw, scored } = report;
  if (estimate === null)
    return <Typography color="textSecondary">An estimate for all items needs some final values.</Typography>;
  const format = label === undefined ? formatAmount : formatFinePercent;
  const isWhole = labelled === total;
  const figure = formatWithInterval(estimate, isWhole || low === null || high === null ? null : [low, high], format);
  return (
    <>
      <Typography sx={{ overflowWrap: 'anywhere' }}>
        {hasCondition ? 'Where the question applies' : `Over all ${pluralize(total, 'item')}`}, the{' '}
        {label === undefined ? 'mean' : `share of “${label}”`} is {!isWhole && 'about '}
        <b>{figure}</b>.{' '}
        {!random && (
          <Badge tone="warning" style={{ whiteSpace: 'normal' }}>
            The labelled items may not be a random sample
          </Badge>
        )}{' '}
        {raw !== null &&
          `The judge alone says ${format(raw)}${scored < total ? `, on the ${pluralize(scored, 'item')} with a usable score` : ''}.`}
      </Typography>
      <Typography variant="body2" color="textSecondary">
        {isWhole
          ? 'People have labelled them all, so this is a count.'
          : `People have labelled ${formatCount(labelled)}.`}{' '}
        {hasCondition ? 'A judge cannot help to estimate a question that has a condition.' : describeCost(report)}
      </Typography>
      {!isWhole && (
        <Fold title="How this is estimated">
          <Typography variant="body2" color="textSecondary">
            The labelled items show how the judge errs, and its scores on the others are corrected by that. Here each
            label is worth {gain.toFixed(2)}. The range is a 95% interval.
            {!random &&
              ' It holds only if the labelled items are like the rest, which the first items of a sorted file are not.'}
          </Typography>
        </Fold>
      )}
    </>
  );
}
