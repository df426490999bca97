import { Alert, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { Link, Outlet, useMatch, useNavigate } from 'react-router';
import { breaksTies } from '../../../domain/queues/item-slots.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { useQueue, useQueueScorers } from '../../api/generated/queues.ts';
import { pluralize } from '../../ui/format.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { usePageKey } from '../../ui/keys/use-page-key.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { projectPath, useProjectId, useQueueId } from '../../ui/navigation/project-paths.ts';
import { Page } from '../../ui/page.tsx';
import { useIsManager } from '../../ui/session.ts';
import { ExportMenu } from './export/export-menu.tsx';
import { describeShare } from './form/describe-slot-change.ts';
import { QueueOverview } from './queue-overview.tsx';
import { QueueProgress } from './queue-progress.tsx';
import { QueueTabs } from './queue-tabs.tsx';
import { useQueueActions } from './use-queue-actions.ts';

export function QueuePage(): ReactElement {
  const project_id = useProjectId();
  const queue_id = useQueueId();
  const query = useQueue({ project_id, queue_id });
  const { restore } = useQueueActions();
  const manages = useIsManager();
  if (query.error?.status !== 404 && query.error?.status !== 403)
    return <Loaded query={query}>{({ queue }) => <QueueFrame key={queue.id} queue={queue} />}</Loaded>;
  return (
    <EmptyState
      title={query.error.status === 404 ? 'This queue is not here' : 'This queue is not open to you'}
      actions={
        <>
          {manages && 'deleted_at' in query.error.details && (
            <Button onClick={() => restore(queue_id)}>Restore it</Button>
          )}
          <Button component={Link} to={projectPath(project_id, 'queues')}>
            All queues
          </Button>
        </>
      }
    >
      {query.error.message}
    </EmptyState>
  );
}

function QueueFrame({ queue }: { queue: Queue }): ReactElement {
  const navigate = useNavigate();
  const manages = useIsManager();
  const here = projectPath(queue.project_id, 'queues', queue.id);
  const tab = useMatch('/:entity/:project/queues/:queueId/:tab')?.params.tab ?? 'items';
  const inSettings = (tab === 'settings' || tab === 'judges') && manages;
  const scorers = useQueueScorers(toQueueKey(queue)).data?.scorers ?? [];
  // The shortcut is off in the settings and among the judges, so that a stray key does not navigate away from a half-edited form.
  usePageKey('A', () => inSettings || void navigate(`${here}/annotate`));
  const facts = [
    pluralize(queue.scorer_refs.length, 'scorer'),
    queue.annotators_per_item > 1 && queue.overlap_share < 1
      ? `${queue.annotators_per_item} annotators on ${describeShare(queue.overlap_share)}`
      : `${pluralize(queue.annotators_per_item, 'annotator')} per item`,
    ...(breaksTies(queue) ? ['one more on a tie'] : []),
  ];
  const subtitle = [...facts, ...(queue.blind ? ['blind'] : [])].join(' · ');
  const annotate = (
    <Button component={Link} to={`${here}/annotate`} variant="contained">
      Annotate {!inSettings && <KeyHint name="A" />}
    </Button>
  );
  if (!manages) {
    return (
      <Page title={queue.name} subtitle={subtitle} actions={annotate} maxWidth={940}>
        <QueueProgress queue={queue} />
        <QueueOverview queue={queue} scorers={scorers} />
      </Page>
    );
  }
  return (
    <Page
      title={queue.name}
      subtitle={subtitle}
      actions={
        <>
          <ExportMenu queue={queue} />
          <Button component={Link} to={`${projectPath(queue.project_id, 'calls')}?queue=${queue.id}`}>
            Add calls
          </Button>
          {annotate}
        </>
      }
    >
      {scorers
        .filter(({ spec }) => !spec)
        .map(({ ref, object_id }) => (
          <Alert key={ref} severity="warning">
            The scorer “{object_id}” is missing or invalid, so annotators are not asked it.
          </Alert>
        ))}
      <QueueProgress queue={queue} />
      <QueueTabs queue={queue} tab={tab} />
      <Outlet context={queue} />
    </Page>
  );
}
