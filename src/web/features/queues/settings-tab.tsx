import { Box, Button } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { useNavigate, useOutletContext } from 'react-router';
import { findConditionFault } from '../../../domain/queues/condition-fault.ts';
import { sameSlotSettings } from '../../../domain/queues/item-slots.ts';
import { type Queue, type QueueScorer, type QueueSettings, toQueueKey } from '../../../domain/queues/queue.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import { useQueueFacets } from '../../api/generated/item-grid.ts';
import { useQueueScorers, useUpdateQueue } from '../../api/generated/queues.ts';
import { useRubricHistory } from '../../api/generated/rubric.ts';
import { pluralize } from '../../ui/format.ts';
import { Loaded, LoadingState } from '../../ui/loading/page-states.tsx';
import { projectPath } from '../../ui/navigation/project-paths.ts';
import { useToast } from '../../ui/toasts.tsx';
import { toQueueDraft } from './form/queue-draft.ts';
import { QueueForm } from './form/queue-form.tsx';
import { SlotChangeNotice } from './form/slot-change-notice.tsx';
import { CarryFields } from './rubric/carry-fields.tsx';
import { carryConditions } from './rubric/carry-plan.ts';
import { EffectsNotice } from './rubric/effects-notice.tsx';
import { HistorySection } from './rubric/history-section.tsx';
import { useRubricEditor } from './rubric/use-rubric-editor.ts';
import { useQueueActions } from './use-queue-actions.ts';

export function SettingsTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const query = useRubricHistory(toQueueKey(queue));
  // The form copies its initial values once, so they must not come from a stale cache.
  if (!query.isFetchedAfterMount) return <LoadingState />;
  return (
    <Box sx={{ maxWidth: 876 }}>
      <Loaded query={query}>
        {(history) => {
          const rubric = history.versions.at(-1);
          return rubric && <SettingsForm queue={queue} rubric={rubric} history={<HistorySection {...history} />} />;
        }}
      </Loaded>
    </Box>
  );
}

interface SettingsFormProps {
  queue: Queue;
  rubric: Rubric;
  history: ReactElement;
}

function SettingsForm({ queue, rubric, history }: SettingsFormProps): ReactElement {
  const key = toQueueKey(queue);
  const hasAnswers = useQueueScorers(key).data?.locked ?? true;
  const fields = useQueueFacets(key).data?.display_fields ?? [];
  const editor = useRubricEditor(queue, rubric);
  const update = useUpdateQueue();
  const actions = useQueueActions();
  const navigate = useNavigate();
  const toast = useToast();
  const save = async (settings: QueueSettings, _intent: string, scorers: QueueScorer[]): Promise<void> => {
    const followUps = await editor.save(scorers);
    await update.mutateAsync({
      ...key,
      ...settings,
      scorer_refs: null,
      optional_scorer_refs: null,
      suggestion_judge_refs: null,
      conditions: null,
    });
    const waiting = followUps > 0 ? ` ${pluralize(followUps, 'follow-up is', 'follow-ups are')} waiting.` : '';
    toast({ message: `Settings saved.${waiting}` });
  };
  const renderCarry = (scorers: QueueScorer[]): ReactNode =>
    editor
      .plan(scorers)
      .map((question) => <CarryFields key={question.scorer.ref} {...question} onChoose={editor.choose} />);
  const renderEffects = (scorers: QueueScorer[]): ReactNode => {
    const request = findConditionFault(scorers) || scorers.length === 0 ? undefined : editor.buildRequest(scorers);
    return request && <EffectsNotice request={request} onAskFinished={editor.setAskFinished} />;
  };
  return (
    <QueueForm
      initial={toQueueDraft(queue, rubric.scorers)}
      adjustScorers={(scorers) => carryConditions(scorers, editor.plan(scorers))}
      renderBelowQuestions={hasAnswers ? renderCarry : undefined}
      renderAboveButtons={hasAnswers ? renderEffects : undefined}
      items={fields.length > 0 ? { fields } : undefined}
      hasGold={queue.has_gold}
      slotNotice={(slots) => !sameSlotSettings(slots, queue) && <SlotChangeNotice queue={queue} slots={slots} />}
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
    >
      {history}
    </QueueForm>
  );
}
