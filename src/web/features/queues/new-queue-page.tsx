import { Button } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { JUDGE_OP_NAME } from '../../../domain/judges/verdict.ts';
import type { QueueSettings } from '../../../domain/queues/queue.ts';
import { getErrorMessage } from '../../../domain/refusal.ts';
import { useCallOps } from '../../api/generated/call-grid.ts';
import { useAddItems } from '../../api/generated/items.ts';
import { useCreateQueue, useUpdateQueue } from '../../api/generated/queues.ts';
import { useFetchSuggestedFields } from '../../ui/field-picker/use-fetch-suggested-fields.ts';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { projectPath, useProjectId } from '../../ui/navigation/project-paths.ts';
import { Page } from '../../ui/page.tsx';
import { CallsSection, type InitialCalls } from './form/calls-section.tsx';
import { toQueueDraft } from './form/queue-draft.ts';
import { QueueForm } from './form/queue-form.tsx';

export function NewQueuePage(): ReactElement {
  return (
    <Page title="New queue" maxWidth={940}>
      <Loaded query={useCallOps({ project_id: useProjectId() })}>
        {({ ops }) => {
          const [largest] = ops.filter(({ op_name }) => op_name !== JUDGE_OP_NAME).sort((a, b) => b.calls - a.calls);
          return <NewQueueForm defaultOp={largest?.op_name ?? ''} />;
        }}
      </Loaded>
    </Page>
  );
}

function NewQueueForm({ defaultOp }: { defaultOp: string }): ReactElement {
  const project_id = useProjectId();
  const navigate = useNavigate();
  const [params] = useSearchParams();
  const [chosenCalls, setCalls] = useState<InitialCalls>();
  const calls = chosenCalls ?? { op: params.get('op') ?? defaultOp };
  // Once the queue exists, a retry changes it instead of making another.
  const [madeId, setMadeId] = useState<string>();
  const create = useCreateQueue();
  const update = useUpdateQueue();
  const addItems = useAddItems();
  const filter = { op_names: [calls.op] };
  const fetchSuggestedFields = useFetchSuggestedFields(project_id, { filter });

  const submit = async (settings: QueueSettings, intent: string): Promise<void> => {
    if (madeId) await update.mutateAsync({ project_id, queue_id: madeId, ...settings });
    const queue_id = madeId ?? (await create.mutateAsync({ project_id, ...settings })).id;
    setMadeId(queue_id);
    try {
      if (calls.op) {
        const display_fields = calls.fields ?? (await fetchSuggestedFields());
        await addItems.mutateAsync({ project_id, queue_id, filter, display_fields });
      }
    } catch (error) {
      throw new Error(`The queue was made, but its calls were not added. ${getErrorMessage(error)}`, { cause: error });
    }
    const queuePage = projectPath(project_id, 'queues', queue_id);
    await navigate(intent === 'annotate' ? `${queuePage}/annotate` : queuePage, { replace: true });
    // The form stays busy until the next page has replaced it, so that a second Enter makes no second queue.
    await new Promise(() => undefined);
  };

  return (
    <QueueForm
      initial={toQueueDraft({ name: params.get('name') ?? '', shuffle_candidates: true, order: 'random' }, [])}
      items={calls.fields && { fields: calls.fields, onChange: (fields) => setCalls({ ...calls, fields }) }}
      onSubmit={submit}
      buttons={(saving) => (
        <>
          <Button type="submit" variant="contained" loading={saving}>
            {madeId && !saving ? 'Try again' : 'Create queue'}
          </Button>
          {calls.op && !madeId && (
            <Button type="submit" value="annotate" disabled={saving}>
              Create and annotate
            </Button>
          )}
          <Button component={Link} to={projectPath(project_id, 'queues')} variant="text" color="inherit">
            Cancel
          </Button>
        </>
      )}
    >
      <CallsSection value={calls} onChange={setCalls} />
    </QueueForm>
  );
}
