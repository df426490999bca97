import { Alert, Box, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { useNavigate, useOutletContext } from 'react-router';
import { toQueueKey, type Queue, type QueueSettings } from '../../../domain/queues/queue.ts';
import { useQueueFacets } from '../../api/generated/item-grid.ts';
import { useQueueScorers, useUpdateQueue } from '../../api/generated/queues.ts';
import { Loaded, LoadingState } from '../../ui/loading/page-states.tsx';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import { toQueueDraft } from './form/queue-draft.ts';
import { QueueForm } from './form/queue-form.tsx';
import { SlotChangeNotice } from './form/slot-change-notice.tsx';
import { useQueueActions } from './use-queue-actions.ts';

export function SettingsTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const key = toQueueKey(queue);
  const query = useQueueScorers(key);
  const fields = useQueueFacets(key).data?.display_fields ?? [];
  const update = useUpdateQueue();
  const actions = useQueueActions();
  const navigate = useNavigate();
  const toast = useToast();
  const save = async (settings: QueueSettings): Promise<void> => {
    await update.mutateAsync({ ...key, ...settings });
    toast({ message: 'Settings saved.' });
  };
  const lockNotice = (
    <Alert
      severity="info"
      action={
        <Button size="small" onClick={() => actions.copy(queue)}>
          Make a copy
        </Button>
      }
    >
      This queue has answers, so its questions cannot be added, removed or changed. A copy has the same items and can
      ask others.
    </Alert>
  );
  // The form copies its initial values once, so they must not come from a stale cache.
  if (!query.isFetchedAfterMount) return <LoadingState />;
  return (
    <Box sx={{ maxWidth: 876 }}>
      <Loaded query={query}>
        {({ scorers, locked }) => (
          <QueueForm
            initial={toQueueDraft(queue, scorers)}
            lockNotice={locked && lockNotice}
            items={fields.length > 0 ? { fields } : undefined}
            slotNotice={(slots) =>
              slots !== queue.annotators_per_item && <SlotChangeNotice queue={queue} slots={slots} />
            }
            onSubmit={save}
            buttons={(saving) => (
              <>
                <Button type="submit" variant="contained" loading={saving}>
                  Save changes
                </Button>
                <Button
                  color="error"
                  sx={{ ml: 'auto' }}
                  onClick={() => actions.remove(queue, () => navigate(projectPath(queue.project_id, 'queues')))}
                >
                  Delete queue
                </Button>
              </>
            )}
          />
        )}
      </Loaded>
    </Box>
  );
}
