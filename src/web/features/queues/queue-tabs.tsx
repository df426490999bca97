import { Tab, Tabs } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { useFlags } from '../../api/generated/flags.ts';
import { useJudges } from '../../api/generated/judges.ts';
import { useHasNotes } from '../../api/generated/notes.ts';
import { useRules } from '../../api/generated/rules.ts';
import { formatCount } from '../../ui/format.ts';
import { slowPolling } from '../../ui/loading/polling.ts';
import { projectPath } from '../../ui/navigation/project-paths.ts';

/** A tab for something that the queue does not have stays out of the way. */
export function QueueTabs({ queue, tab }: { queue: Queue; tab: string }): ReactElement {
  const key = toQueueKey(queue);
  const flags = useFlags(key, slowPolling).data?.flags ?? [];
  const openFlags = flags.filter(({ resolved }) => !resolved).length;
  const tabs = [
    { id: 'items', label: 'Items', isShown: true },
    { id: 'results', label: 'Results', isShown: true },
    { id: 'notes', label: 'Notes', isShown: useHasNotes(key, slowPolling).data?.any },
    { id: 'flags', label: openFlags > 0 ? `Flags (${formatCount(openFlags)})` : 'Flags', isShown: flags.length > 0 },
    { id: 'judges', label: 'Judges', isShown: Boolean(useJudges(key).data?.judges.length) },
    { id: 'rules', label: 'Rules', isShown: Boolean(useRules(key).data?.rules.length) },
    { id: 'settings', label: 'Settings', isShown: true },
  ];
  return (
    <Tabs value={tab} aria-label="Queue" variant="scrollable" scrollButtons={false} sx={{ mt: -0.5, flex: 'none' }}>
      {tabs
        .filter(({ id, isShown }) => id === tab || isShown)
        .map(({ id, label }) => (
          <Tab
            key={id}
            component={Link}
            to={projectPath(queue.project_id, 'queues', queue.id, ...(id === 'items' ? [] : [id]))}
            value={id}
            label={label}
          />
        ))}
    </Tabs>
  );
}
