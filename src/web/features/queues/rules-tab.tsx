import { Button, Paper, Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { Link, useOutletContext } from 'react-router';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { listRules } from '../../../domain/contract/rules.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { useDeleteRule, useRules, useUpdateRule } from '../../api/generated/rules.ts';
import { Badge } from '../../ui/badges/badge.tsx';
import { hairline } from '../../ui/colors.ts';
import { ConfirmDialog } from '../../ui/dialogs/confirm-dialog.tsx';
import { formatAmount } from '../../ui/format-figures.ts';
import { formatAge, formatClockTime, formatCount } from '../../ui/format.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { frequentPolling } from '../../ui/loading/polling.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';

type ListedRule = ResponseOf<typeof listRules>['rules'][number];

export function RulesTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const calls = (
    <Button component={Link} to={`${projectPath(queue.project_id, 'calls')}?queue=${queue.id}`}>
      Choose calls
    </Button>
  );
  return (
    <Loaded query={useRules(toQueueKey(queue), frequentPolling)}>
      {({ rules }) =>
        rules.length === 0 ? (
          <EmptyState title="No rules" actions={calls}>
            Filter the calls, and choose “Keep adding calls like these”.
          </EmptyState>
        ) : (
          <Paper
            component="ul"
            aria-label="Rules"
            variant="outlined"
            sx={{ m: 0, p: 0, maxWidth: 940, '& > li + li': { borderTop: hairline } }}
          >
            {rules.map((rule) => (
              <RuleRow key={rule.id} queue={queue} rule={rule} />
            ))}
          </Paper>
        )
      }
    </Loaded>
  );
}

function describeRule({ judge_ref, sample_rate, daily_limit, added, added_today, last_added_at }: ListedRule): string {
  const share = sample_rate === 1 ? 'every matching call' : `${formatAmount(sample_rate * 100)}% of the matching calls`;
  const limit = daily_limit == null ? '' : `, up to ${formatCount(daily_limit)} a day`;
  const taken = last_added_at
    ? `${formatCount(added)} so far and ${formatCount(added_today)} today, the last ${formatAge(last_added_at)}.`
    : 'None so far.';
  return `${judge_ref ? `${nameInRef(judge_ref)} scores` : 'Adds'} ${share}${limit}. ${taken}`;
}

function RuleRow({ queue, rule }: { queue: Queue; rule: ListedRule }): ReactElement {
  const key = { ...toQueueKey(queue), rule_id: rule.id };
  const { mutate: update } = useUpdateRule();
  const { mutate: remove } = useDeleteRule();
  const [deleting, setDeleting] = useState(false);
  const toast = useToast();
  const report = { onError: ({ message }: Error) => toast({ message }) };
  return (
    <Stack component="li" direction="row" sx={{ px: 2, py: 1.5, gap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
      <div style={{ flex: '1 1 300px', minWidth: 0, overflowWrap: 'anywhere' }}>
        <Typography variant="h3" component="h2" dir="auto">
          {rule.name || `The rule of ${formatClockTime(rule.created_at)}`}{' '}
          {rule.paused && <Badge tone="warning">Paused</Badge>}
        </Typography>
        <Typography variant="body2" color="textSecondary">
          {describeRule(rule)}
        </Typography>
        {rule.error && (
          <Typography variant="body2" color="error">
            {rule.error}
          </Typography>
        )}
      </div>
      {!rule.judge_ref && rule.added > 0 && (
        <Button
          size="small"
          component={Link}
          to={`${projectPath(queue.project_id, 'queues', queue.id)}?rule=${rule.id}`}
        >
          Show its items
        </Button>
      )}
      <Button size="small" onClick={() => update({ ...key, paused: !rule.paused }, report)}>
        {rule.paused ? 'Resume' : 'Pause'}
      </Button>
      <Button size="small" onClick={() => setDeleting(true)}>
        Delete
      </Button>
      {deleting && (
        <ConfirmDialog
          title="Delete this rule?"
          action="Delete the rule"
          onConfirm={() => remove(key, report)}
          onClose={() => setDeleting(false)}
        >
          What it has added or scored stays.
        </ConfirmDialog>
      )}
    </Stack>
  );
}
