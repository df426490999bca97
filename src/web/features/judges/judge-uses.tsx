import { Alert, Button, Checkbox, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { useUpdateQueue } from '../../api/generated/queues.ts';
import { ExplainedChoice } from '../../ui/explained-choice.tsx';
import { formatPercent } from '../../ui/format-figures.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { Section } from '../../ui/section.tsx';
import type { Version } from './judge-report.ts';

export function JudgeUses({ queue, version }: { queue: Queue; version: Version }): ReactElement {
  const { mutate, isPending, variables, error } = useUpdateQueue();
  const refs = (isPending ? variables.suggestion_judge_refs : undefined) ?? queue.suggestion_judge_refs;
  const others = refs.filter((ref) => nameInRef(ref) !== nameInRef(version.ref));
  return (
    <Section title={`Put version ${version.number} to work`}>
      <Stack sx={{ p: 2, gap: 2, alignItems: 'start' }}>
        <ExplainedChoice
          label="Suggest its answers to annotators"
          control={
            <Checkbox
              checked={refs.includes(version.ref)}
              onChange={(_, on) =>
                mutate({ ...toQueueKey(queue), suggestion_judge_refs: on ? [...others, version.ref] : others })
              }
            />
          }
        >
          {`The form starts with its answer, and Enter accepts it. Such answers cannot measure this judge, so a random ${formatPercent(queue.suggestion_withheld_share)} of the items get no suggestion.`}
        </ExplainedChoice>
        {error && <Alert severity="error">{error.message}</Alert>}
        <Stack direction="row" sx={{ gap: 1.5, alignItems: 'center', flexWrap: 'wrap' }}>
          <Button component={Link} to={`${projectPath(queue.project_id, 'calls')}?queue=${queue.id}`}>
            Score new calls
          </Button>
          <Typography variant="body2" color="textSecondary">
            Filter the calls, choose “Keep adding calls like these”, and pick this judge. A second rule can queue those
            that it fails.
          </Typography>
        </Stack>
      </Stack>
    </Section>
  );
}
