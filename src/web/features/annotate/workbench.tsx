import { useMediaQuery } from '@mui/material';
import { styled } from '@mui/material/styles';
import { type ReactElement, Suspense, useEffect, useMemo, useReducer, useState } from 'react';
import { useNavigate } from 'react-router';
import { textToCorrect } from '../../../domain/questions/correction.ts';
import type { Queue, QueueScorer } from '../../../domain/queues/queue.ts';
import { submissionEntry } from '../../saving/new-entries.ts';
import type { Outbox } from '../../saving/outbox.ts';
import { KeysSheet } from '../../ui/keys/keys-sheet.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { AwaitedState, LoadingState } from '../../ui/page-states.tsx';
import { formQuestions } from '../../ui/questions/form.ts';
import { useManages, useViewer } from '../../ui/session.ts';
import { FormColumn } from '../../ui/workbench/frame.tsx';
import { actionGroups, actions } from './actions.ts';
import { EndScreen } from './end-screen.tsx';
import { currentVisit, nextVisit, reduceFlow, startFlow } from './flow.ts';
import { FormButtons } from './form-buttons.tsx';
import { FormNotices, LossNotice } from './form-notices.tsx';
import { type Finish, FormPanel } from './form-panel.tsx';
import { ItemAnnouncer } from './item-announcer.tsx';
import { answersTo } from './item-form.ts';
import { itemName } from './item-name.ts';
import { draftKey, hasSeenGuidelines, markGuidelinesSeen, settleDraft } from './local-memory.ts';
import { OthersAnswers } from './others-answers.tsx';
import { lastSubmitted } from './own-work.ts';
import { ReadingPane } from './reading-pane.tsx';
import { TopBar } from './top-bar.tsx';
import { useClaims } from './use-claims.ts';
import { useOlderItems } from './use-older-items.ts';
import { useOpenedItem } from './use-opened-item.ts';
import { useOtherTabs } from './use-other-tabs.ts';
import { useQueueChanges } from './use-queue-changes.ts';
import { useReadingMode } from './use-reading-mode.ts';
import { useSaveOutcomes } from './use-save-outcomes.ts';
import { useWayOut } from './use-way-out.ts';

const Main = styled('main')(({ theme }) => ({
  display: 'flex',
  flexDirection: 'column',
  flex: 1,
  minHeight: 0,
  [theme.breakpoints.up('md')]: { flexDirection: 'row' },
}));

interface WorkbenchProps {
  queue: Queue;
  scorers: QueueScorer[];
  userId: string;
  outbox: Outbox;
  /** Reads the queue and its scorers again. */
  onQueueChanged: () => unknown;
}

export function Workbench({ queue, scorers, userId, outbox, onQueueChanged }: WorkbenchProps): ReactElement {
  const navigate = useNavigate();
  const wayOut = useWayOut(queue);
  const offersTrace = useManages() || queue.show_trace;
  const mode = useReadingMode(offersTrace);
  // On a narrow screen the form stands below the call, and content that loaded late between them would push it down.
  const stacked = useMediaQuery((theme) => theme.breakpoints.down('md'));
  const [flow, dispatch] = useReducer(reduceFlow, !useViewer().solo, startFlow);
  const opened = useOpenedItem(queue, userId);
  const otherTabs = useOtherTabs({ userId, queueId: queue.id, hand: flow.hand, outbox, dispatch });
  useClaims({ queue, userId, outbox, otherTabs, flow, dispatch, paused: opened !== undefined });
  useSaveOutcomes(queue.id, outbox, flow, dispatch);
  const { questionsChanged, acknowledge } = useQueueChanges(queue, scorers, flow, onQueueChanged);
  useOlderItems(queue, flow, dispatch);
  const visit = opened ? opened.visit : currentVisit(flow);
  const call = visit?.call ?? undefined;
  const questions = useMemo(
    () => formQuestions(scorers, (field) => call && textToCorrect(call, field)),
    [scorers, call],
  );
  const loss = opened || flow.back > 0 ? undefined : flow.loss;
  const submitted = visit && lastSubmitted(visit, outbox.state.entries);
  const canSkip = submitted?.annotation_state !== 'completed';
  const pass = (): void => dispatch({ type: 'passed' });

  const [showsKeys, setShowsKeys] = useState(false);
  // On a first visit the guidelines are open for the first item only.
  const [guide, setGuide] = useState<'first-visit' | 'open' | 'closed'>(() =>
    queue.description.trim() && !hasSeenGuidelines(userId, queue.id) ? 'first-visit' : 'closed',
  );
  useEffect(() => {
    if (guide !== 'first-visit' && queue.description.trim()) markGuidelinesSeen(userId, queue.id);
  }, [guide, userId, queue]);
  const toggleGuide = (): void => setGuide(guide === 'closed' ? 'open' : 'closed');

  const finish: Finish = (state, draft, milliseconds) => {
    if (!visit) return;
    // A skip would replace what the annotator answered elsewhere.
    if (loss && state === 'skipped') return pass();
    const given = {
      annotation_state: state,
      answers: state === 'completed' ? answersTo(questions, draft.answers) : {},
      note: draft.note,
    };
    const entry = submissionEntry(
      visit.item,
      { ...given, based_on: draft.basedOn ?? null, duration_ms: Math.round(milliseconds) },
      `${itemName(visit.item)} of “${queue.name}”`,
      outbox.state.entries,
    );
    const work = { ...given, submission_id: entry.id };
    void outbox.add(entry).then((stored) => {
      settleDraft(draftKey(userId, visit.item.id), draft, entry.id, stored);
      otherTabs.tellFinished(visit.item.id, work);
    });
    if (questionsChanged) acknowledge();
    dispatch({ type: 'finished', visit, work });
    opened?.close();
    if (guide === 'first-visit') setGuide('closed');
    window.scrollTo(0, 0);
  };
  const go = (back: number): void => (opened ? opened.close() : dispatch({ type: 'went', back }));
  const back = (): void => {
    opened?.close();
    dispatch({ type: 'went', back: flow.back + 1 });
  };
  const forward = opened || flow.back > 0 ? () => go(flow.back - 1) : undefined;

  useActions(actions, {
    back,
    forward: loss ? pass : forward,
    resume: forward && (() => go(0)),
    guidelines: visit && toggleGuide,
    keys: () => setShowsKeys(true),
    leave: () => void navigate(wayOut.to),
  });

  return (
    <>
      <title>{`${queue.name} · Heddle`}</title>
      <TopBar queue={queue} flow={flow} hasItem={visit !== undefined} />
      <Main>
        {visit && (
          <Suspense fallback={<LoadingState />}>
            <ReadingPane
              visit={visit}
              next={opened ? undefined : nextVisit(flow)}
              mode={mode}
              guidelines={guide === 'closed' ? undefined : queue.description}
              onCloseGuidelines={toggleGuide}
              after={(item) => !queue.blind && !stacked && <OthersAnswers item={item} scorers={scorers} />}
            />
            <FormColumn
              width={questions.some(({ needsWideForm }) => needsWideForm) ? 'clamp(392px, 36vw, 600px)' : 392}
              notice={loss && <LossNotice loss={loss} onPass={pass} />}
              buttons={<FormButtons canSkip={canSkip} />}
            >
              <FormPanel
                key={[visit.item.id, ...questions.map(({ ref }) => ref)].join()}
                questions={questions}
                draftKey={draftKey(userId, visit.item.id)}
                submitted={{
                  answers: submitted?.answers ?? {},
                  note: submitted?.note ?? '',
                  basedOn: submitted?.submission_id ?? null,
                }}
                canSkip={canSkip}
                notices={
                  <FormNotices
                    scorers={scorers}
                    work={submitted}
                    questionsChanged={questionsChanged}
                    onForward={forward}
                  />
                }
                onFinish={finish}
              />
            </FormColumn>
            {!queue.blind && stacked && <OthersAnswers item={visit.item} scorers={scorers} />}
          </Suspense>
        )}
        {!visit && opened && <AwaitedState error={opened.error} onRetry={opened.refetch} />}
        {!visit && !opened && (
          <EndScreen queue={queue} flow={flow} onRetry={() => dispatch({ type: 'needed', need: 'more' })} />
        )}
      </Main>
      <ItemAnnouncer visit={visit} />
      {showsKeys && (
        <KeysSheet
          groups={Object.entries(actionGroups).filter(([, group]) => offersTrace || !('trace' in group))}
          onClose={() => setShowsKeys(false)}
        />
      )}
    </>
  );
}
