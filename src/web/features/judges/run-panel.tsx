import { Alert, Button, Stack, Typography } from '@mui/material';
import LinearProgress from '@mui/material/LinearProgress';
import { type ReactElement, type ReactNode, useEffect, useEffectEvent } from 'react';
import { startJudgeRun } from '../../../domain/contract/judges.ts';
import type { RequestOf } from '../../../domain/contract/route.ts';
import { isJobActive, type Job } from '../../../domain/jobs/job.ts';
import { FAILURE_WORDS } from '../../../domain/judges/verdict.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { useCancelJob } from '../../api/generated/jobs.ts';
import { useJudgeRunPreview, useStartJudgeRun } from '../../api/generated/judges.ts';
import { formatCount, pluralize } from '../../ui/format.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { Section } from '../../ui/section.tsx';
import type { Version } from './judge-report.ts';

interface RunPanelProps {
  queue: Queue;
  version: Version;
  /** This version's latest run. */
  run: Job | undefined;
  /** It changes whenever a run starts or ends. */
  runStates: string;
}

export function RunPanel({ queue, version, run, runStates }: RunPanelProps): ReactElement {
  return (
    <Section title={`Run version ${version.number}`}>
      <Stack sx={{ p: 2, gap: 1.5 }}>
        {run && isJobActive(run) ? (
          <RunProgress projectId={queue.project_id} run={run} />
        ) : (
          <>
            {run?.state === 'failed' && <Alert severity="error">The last run stopped. {run.errors.at(-1)}</Alert>}
            {[true, false].map((onlyLabelled) => (
              <RunOffer
                key={String(onlyLabelled)}
                request={{ ...toQueueKey(queue), judge_ref: version.ref, only_labelled: onlyLabelled }}
                runStates={runStates}
              />
            ))}
          </>
        )}
        {version.failures.map(({ cause, calls, example }) => (
          <Typography key={cause} variant="body2" color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
            <b>
              {FAILURE_WORDS[cause]} for {pluralize(calls, 'call')}
            </b>
            , which {calls === 1 ? 'has' : 'have'} no verdict. {example}
          </Typography>
        ))}
      </Stack>
    </Section>
  );
}

function RunOffer({ request, runStates }: { request: RequestOf<typeof startJudgeRun>; runStates: string }): ReactNode {
  const preview = useJudgeRunPreview(request);
  const start = useStartJudgeRun();
  const refresh = useEffectEvent(() => void (preview.data && preview.refetch()));
  useEffect(() => refresh(), [runStates]);
  const items = request.only_labelled ? 'the labelled items' : 'all items';
  return (
    <Loaded query={preview}>
      {({ host, calls, tokens }) => {
        if (host === null)
          return (
            request.only_labelled && (
              <Alert severity="info">
                No model server is set. Start Heddle with HEDDLE_LLM_URL, and HEDDLE_LLM_KEY if it needs one.
              </Alert>
            )
          );
        return (
          <Stack direction="row" sx={{ gap: 1.5, alignItems: 'center', flexWrap: 'wrap' }}>
            <Button
              variant={request.only_labelled ? 'contained' : 'outlined'}
              disabled={calls === 0}
              loading={start.isPending}
              onClick={() => start.mutate(request)}
              sx={{ width: 215 }}
            >
              Run on {items}
            </Button>
            <Typography color={start.error ? 'error' : 'textSecondary'}>
              {start.error?.message ??
                (calls === 0 ? (
                  'None is left to score.'
                ) : (
                  <>
                    Sends {pluralize(calls, 'call')}, about {pluralize(Number(tokens.toPrecision(2)), 'token')}, to{' '}
                    <b>{host}</b>.
                  </>
                ))}
            </Typography>
          </Stack>
        );
      }}
    </Loaded>
  );
}

function RunProgress({ projectId, run }: { projectId: string; run: Job }): ReactElement {
  const cancel = useCancelJob();
  const { done, total, failed } = run.progress;
  return (
    <>
      <Stack direction="row" sx={{ gap: 2, alignItems: 'center' }}>
        <LinearProgress
          aria-label="The run"
          variant="determinate"
          value={total > 0 ? (100 * done) / total : 0}
          sx={{ flex: 1, height: 6, borderRadius: 3 }}
        />
        <Typography role="status">
          {total === 0 ? 'Starting' : `${formatCount(done)} of ${pluralize(total, 'call')}`}
          {failed > 0 && `, ${formatCount(failed)} without a verdict`}
        </Typography>
        <Button loading={cancel.isPending} onClick={() => cancel.mutate({ project_id: projectId, job_id: run.id })}>
          Cancel
        </Button>
      </Stack>
      <Typography variant="body2" color="textSecondary">
        {cancel.error?.message ?? run.errors.at(-1) ?? 'It goes on if you leave this page, and after a restart.'}
      </Typography>
    </>
  );
}
