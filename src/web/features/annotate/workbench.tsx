import styled from '@emotion/styled';
import { type ReactElement, Suspense, useEffect, useMemo, useReducer, useState } from 'react';
import { useNavigate } from 'react-router';
import { listSuggestedAnswers } from '../../../domain/judges/suggestions.ts';
import { textToCorrect } from '../../../domain/questions/correction.ts';
import { keepAskedAnswers } from '../../../domain/queues/conditions.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { Rubric } from '../../../domain/rubrics/rubric.ts';
import { submissionEntry } from '../../saving/new-entries.ts';
import type { Outbox } from '../../saving/outbox.ts';
import { KeysSheet } from '../../ui/keys/keys-sheet.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { media, useIsNarrow } from '../../ui/light/media.ts';
import { lazyComponent } from '../../ui/loading/lazy-component.tsx';
import { LoadingState, RetryingState } from '../../ui/loading/page-states.tsx';
import { createFormQuestions } from '../../ui/questions/form.ts';
import { useShownScorers } from '../../ui/questions/use-shown-scorers.ts';
import { useCurrentSession, useIsManager } from '../../ui/session.ts';
import { FormColumn } from '../../ui/workbench/frame.tsx';
import { actionGroups, actions } from './actions.ts';
import { EndScreen } from './end-screen.tsx';
import { getCurrentItem, getNextItem, reduceFlow, startFlow } from './flow/flow.ts';
import { lastSubmitted } from './flow/own-work.ts';
import { useClaims } from './flow/use-claims.ts';
import { useLinkedItem } from './flow/use-linked-item.ts';
import { useOlderItems } from './flow/use-older-items.ts';
import { useOtherTabs } from './flow/use-other-tabs.ts';
import { useQueueChanges } from './flow/use-queue-changes.ts';
import { useSaveOutcomes } from './flow/use-save-outcomes.ts';
import { type QueueHistory, useUnseenChanges } from './flow/use-unseen-changes.ts';
import { FlagField } from './form/flag-field.tsx';
import { excuseRuledQuestions } from './form/follow-up.ts';
import { FormButtons } from './form/form-buttons.tsx';
import { FormNotices, LostClaimNotice } from './form/form-notices.tsx';
import { type Finish, FormPanel } from './form/form-panel.tsx';
import type { FormPlace } from './form/form-place.ts';
import { PracticeColumn } from './form/practice-column.tsx';
import { ItemAnnouncer } from './item-announcer.tsx';
import { itemName } from './item-name.ts';
import { createItemShuffler } from './item-shuffle.ts';
import { clearSubmittedDraft, draftKey, hasSeenGuidelines, markGuidelinesSeen } from './local-state.ts';
import { ReadingPane } from './reading/reading-pane.tsx';
import { useReadingMode } from './reading/use-reading-mode.ts';
import { TopBar } from './top-bar.tsx';
import { useExitLink } from './use-exit-link.ts';

const OthersAnswers = lazyComponent(
  'What others said',
  async () => (await import('./reading/others-answers.tsx')).OthersAnswers,
);

const Main = styled('main')({
  display: 'flex',
  flexDirection: 'column',
  flex: 1,
  minHeight: 0,
  [media.wide]: { flexDirection: 'row' },
});

interface WorkbenchProps {
  queue: Queue;
  /** The last of the history's versions. */
  rubric: Rubric;
  history: QueueHistory;
  userId: string;
  outbox: Outbox;
  /** Reads the queue and its history again. */
  onQueueChanged: () => unknown;
}

export function Workbench({ queue, rubric, history, userId, outbox, onQueueChanged }: WorkbenchProps): ReactElement {
  const { scorers } = rubric;
  const navigate = useNavigate();
  const exitLink = useExitLink(queue);
  const offersTrace = useIsManager() || queue.show_trace;
  const mode = useReadingMode(offersTrace);
  // On a narrow screen the form stands below the call, and content that loaded late between them would push it down.
  const stacked = useIsNarrow();
  const [flow, dispatch] = useReducer(reduceFlow, !useCurrentSession().solo, startFlow);
  const linked = useLinkedItem(queue, userId);
  const otherTabs = useOtherTabs({ userId, queueId: queue.id, claimedItems: flow.claimedItems, outbox, dispatch });
  useClaims({ queue, userId, outbox, otherTabs, flow, dispatch, paused: linked !== undefined });
  useSaveOutcomes(queue.id, outbox, flow, dispatch);
  useQueueChanges(queue, history, flow, dispatch, onQueueChanged);
  const { unseen, markSeen } = useUnseenChanges(userId, queue.id, history);
  useOlderItems(queue, flow, dispatch);
  const current = linked ? linked.openItem : getCurrentItem(flow);
  // Answers for a rubric that the page has yet to load cannot be put into its form.
  const awaitsRubric = (current?.work?.rubric_version ?? 0) > rubric.version;
  const openItem = awaitsRubric ? undefined : current;
  const call = openItem?.call ?? undefined;
  const getShuffle = useMemo(() => createItemShuffler(queue, scorers, userId), [queue, scorers, userId]);
  const shuffle = openItem && getShuffle(openItem.item);
  const { scorers: shownScorers, order } = useShownScorers(scorers, call, openItem?.item.display_fields, shuffle);
  const shownOrder = shuffle && shuffle.reach > 1 && order.length > 1 ? order : undefined;
  const questions = useMemo(
    () => createFormQuestions(shownScorers, (field) => call && textToCorrect(call, field)),
    [shownScorers, call],
  );
  const lostClaim = linked || flow.stepsBack > 0 ? undefined : flow.lostClaim;
  const submitted = openItem && lastSubmitted(openItem, outbox.state.entries);
  const isFollowUp = openItem?.ask !== undefined && flow.stepsBack === 0;
  const canSkip = isFollowUp || submitted?.annotation_state !== 'completed';
  const pass = (): void => dispatch({ type: 'passed' });

  const [place] = useState((): FormPlace => new Map());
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
    if (!openItem) return;
    // A skip would replace what the annotator answered elsewhere.
    if (lostClaim && state === 'skipped') return pass();
    const given = {
      annotation_state: state,
      answers:
        state === 'completed'
          ? keepAskedAnswers(
              scorers.filter(({ spec }) => spec),
              draft.answers,
            )
          : {},
      note: draft.note,
      rubric_version: rubric.version,
    };
    const entry = submissionEntry(
      openItem.item,
      {
        ...given,
        shown_order: shownOrder,
        suggestions: openItem.suggestions ?? {},
        follow_up: openItem.ask && true,
        based_on: draft.basedOn ?? null,
        duration_ms: Math.round(milliseconds),
      },
      `${itemName(openItem.item)} of “${queue.name}”`,
      outbox.state.entries,
    );
    const work = { ...given, submission_id: entry.id };
    const isStored = outbox.add(entry);
    void clearSubmittedDraft(draftKey(userId, openItem.item.id), draft, entry.id, isStored);
    void isStored.then(() => otherTabs.tellFinished(openItem.item.id, work));
    markSeen();
    dispatch({ type: 'finished', openItem, work });
    linked?.close();
    if (guide === 'first-visit') setGuide('closed');
    window.scrollTo(0, 0);
  };
  const go = (back: number): void => (linked ? linked.close() : dispatch({ type: 'went', stepsBack: back }));
  const back = (): void => {
    linked?.close();
    dispatch({ type: 'went', stepsBack: flow.stepsBack + 1 });
  };
  const forward = linked || flow.stepsBack > 0 ? () => go(flow.stepsBack - 1) : undefined;

  useActions(actions, {
    back,
    forward: lostClaim ? pass : forward,
    resume: forward && (() => go(0)),
    guidelines: openItem && toggleGuide,
    keys: () => setShowsKeys(true),
    leave: () => void navigate(exitLink.to),
  });

  return (
    <>
      <title>{`${queue.name} · Heddle`}</title>
      <TopBar queue={queue} flow={flow} hasItem={openItem !== undefined} />
      <Main>
        {openItem && (
          <Suspense fallback={<LoadingState />}>
            <ReadingPane
              openItem={openItem}
              next={linked ? undefined : getNextItem(flow)}
              mode={mode}
              getShuffle={getShuffle}
              guidelines={guide === 'closed' ? undefined : queue.description}
              onCloseGuidelines={toggleGuide}
              after={(item) =>
                !queue.blind &&
                !stacked && <OthersAnswers item={item} scorers={shownScorers} isShuffled={shownOrder !== undefined} />
              }
            />
            {flow.showsPractice && !linked ? (
              <PracticeColumn openItem={openItem} scorers={shownScorers} onNext={() => go(0)} />
            ) : (
              <FormColumn
                width={questions.some(({ needsWideForm }) => needsWideForm) ? 'clamp(392px, 36vw, 600px)' : 392}
                notice={
                  <>
                    <FlagField key={openItem.item.id} item={openItem.item} queueName={queue.name} />
                    {lostClaim && <LostClaimNotice lostClaim={lostClaim} onPass={pass} />}
                  </>
                }
                buttons={<FormButtons canSkip={canSkip} />}
              >
                <FormPanel
                  key={`${openItem.item.id} ${rubric.version}`}
                  questions={excuseRuledQuestions(questions, history.versions, openItem)}
                  rubrics={history.versions}
                  place={place}
                  // An old answer names candidates in the call's own order, which a shuffled item does not show.
                  formerAnswers={isFollowUp && !shownOrder ? openItem.work?.stored_answers : undefined}
                  isFollowUp={isFollowUp}
                  draftKey={draftKey(userId, openItem.item.id)}
                  submitted={{
                    answers: submitted?.answers ?? listSuggestedAnswers(openItem.suggestions),
                    note: submitted?.note ?? '',
                    basedOn: submitted?.submission_id ?? null,
                    rubricVersion: submitted?.rubric_version,
                  }}
                  suggestions={openItem.suggestions}
                  canSkip={canSkip}
                  notices={
                    <FormNotices
                      scorers={scorers}
                      work={submitted}
                      isFollowUp={isFollowUp}
                      isPractice={openItem.practice === true}
                      unseen={unseen}
                      onForward={forward}
                    />
                  }
                  onFinish={finish}
                />
              </FormColumn>
            )}
            {!queue.blind && stacked && (
              <OthersAnswers item={openItem.item} scorers={shownScorers} isShuffled={shownOrder !== undefined} />
            )}
          </Suspense>
        )}
        {!openItem && linked && <RetryingState error={linked.error} onRetry={linked.refetch} />}
        {awaitsRubric && <LoadingState />}
        {!current && !linked && (
          <EndScreen queue={queue} flow={flow} onRetry={() => dispatch({ type: 'needed', need: 'more' })} />
        )}
      </Main>
      <ItemAnnouncer openItem={openItem} />
      {showsKeys && (
        <KeysSheet
          groups={Object.entries(actionGroups).filter(([, group]) => offersTrace || !('trace' in group))}
          onClose={() => setShowsKeys(false)}
        />
      )}
    </>
  );
}
