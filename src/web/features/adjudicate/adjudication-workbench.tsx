import { Stack } from '@mui/material';
import { type ReactElement, Suspense, useEffect, useEffectEvent, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';
import { useItem } from '../../api/generated/items.ts';
import type { Entry as OutboxEntry } from '../../saving/entry.ts';
import { unsavedRulings, withUnsavedRulings } from '../../saving/ruling-entries.ts';
import { SaveStatus } from '../../saving/notices/save-status.tsx';
import { useOutbox } from '../../saving/use-outbox.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { KeysSheet } from '../../ui/keys/keys-sheet.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { Loaded, LoadingState } from '../../ui/loading/page-states.tsx';
import { itemPath, projectPath } from '../../ui/navigation/project-paths.ts';
import { useUser } from '../../ui/session.ts';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { formatCount } from '../../ui/format.ts';
import { WorkBar, WorkProgress } from '../../ui/workbench/frame.tsx';
import { actionGroups, actions } from './actions.ts';
import { CallPane } from './call-pane.tsx';
import { EndScreen } from './end-screen.tsx';
import {
  type Dispute,
  goTo,
  findNextUnruled,
  type DisputeList,
  createDisputeList,
  countDisputes,
  updateDisputeEntry,
  withUnsavedDisputes,
} from './dispute-list.ts';
import { RulingPanel } from './ruling-panel.tsx';
import { ScopeMenu } from './scope-menu.tsx';

interface AdjudicationWorkbenchProps {
  queue: Queue;
  scorers: SheetScorer[];
  disputes: Dispute[];
  /** The object id of the only scorer to rule on. */
  only: string | null;
}

/** An item that was loaded ahead stays fresh this long, so that it is not loaded again when its turn comes. */
const FRESH_MS = 60_000;

export function AdjudicationWorkbench({ queue, scorers, disputes, only }: AdjudicationWorkbenchProps): ReactElement {
  const navigate = useNavigate();
  const [params, change] = useUrlState();
  const outbox = useOutbox();
  const user = useUser();
  const [disputeList, setDisputeList] = useState(() =>
    createDisputeList(withUnsavedDisputes(disputes, outbox.state.entries), params.get('item')),
  );
  const entry = disputeList.entries[disputeList.at];
  const showInUrl = useEffectEvent((item: string | undefined) => change({ item }));
  useEffect(() => showInUrl(entry?.id), [entry?.id]);
  const current = useEntryItem(queue, disputeList, disputeList.at);
  const next = findNextUnruled(disputeList, disputeList.at);
  useEntryItem(queue, disputeList, next);
  useEntryItem(queue, disputeList, findNextUnruled(disputeList, next));
  // A ruling that was given up leaves the item as the server has it.
  const forget = useEffectEvent(({ kind, request, status }: OutboxEntry) => {
    if (kind !== 'ruling') return;
    setDisputeList((last) =>
      updateDisputeEntry(last, request.item_id, { rulings: undefined, ruled: status.state === 'conflict' }),
    );
  });
  useEffect(() => outbox.onDiscard((discarded) => forget(discarded)), [outbox]);

  const [raw, setRaw] = useState(false);
  const [guided, setGuided] = useState(false);
  const [showsKeys, setShowsKeys] = useState(false);
  const exitLink = { to: projectPath(queue.project_id, 'queues', queue.id), label: 'Back to the queue' };
  const { total, open } = countDisputes(disputeList);
  const go = (at: number): void => {
    setDisputeList((last) => goTo(last, at));
    window.scrollTo(0, 0);
  };
  const moves = {
    back: () => go(disputeList.at - 1),
    forward: () => go(disputeList.at + 1),
    reopen: () => go(findNextUnruled(disputeList, -1)),
  };
  // An item without a dispute was opened from the grid, so saving it returns there.
  const onward = (): void =>
    entry && entry.position === undefined
      ? void navigate(itemPath(queue.project_id, queue.id, entry.id))
      : go(findNextUnruled(disputeList, disputeList.at));
  const toggles = { raw: () => setRaw(!raw), guidelines: () => setGuided(!guided) };

  useActions(actions, {
    ...moves,
    ...toggles,
    reopen: entry ? undefined : moves.reopen,
    keys: () => setShowsKeys(true),
    leave: () => void navigate(exitLink.to),
  });

  const ruled = `${formatCount(total - open)} of ${formatCount(total)} ruled`;
  return (
    <>
      <title>{`Adjudicate ${queue.name} · Heddle`}</title>
      <WorkBar
        title={queue.name}
        exitLink={exitLink}
        progress={total > 0 && <WorkProgress done={total - open} total={total} text={ruled} />}
      >
        <SaveStatus />
        <ScopeMenu scorers={scorers} only={only} />
        {entry && (
          <KeyButton quiet does={actions.guidelines}>
            Guidelines
          </KeyButton>
        )}
        <KeyButton quiet does={actions.keys}>
          Keys
        </KeyButton>
      </WorkBar>
      <Stack component="main" direction={{ md: 'row' }} sx={{ flex: 1, minHeight: 0 }}>
        {entry ? (
          <Loaded query={current}>
            {({ item, call, earlier_turns, work, rulings: read }) => {
              const rulings =
                entry.rulings ?? withUnsavedRulings(read, unsavedRulings(outbox.state.entries, item.id), user);
              return (
                <Suspense fallback={<LoadingState />}>
                  <CallPane
                    item={item}
                    call={call}
                    earlierTurns={earlier_turns}
                    raw={raw}
                    guidelines={guided ? queue.description : undefined}
                    toggles={toggles}
                  />
                  <RulingPanel
                    key={[item.id, ...rulings.map(({ id }) => id)].join()}
                    subject={{ item, call, work, rulings, scorers, only }}
                    queueName={queue.name}
                    moves={{ ...moves, onward }}
                    onChange={(changed) => setDisputeList((last) => updateDisputeEntry(last, item.id, changed))}
                  />
                </Suspense>
              );
            }}
          </Loaded>
        ) : (
          <EndScreen queue={queue} total={total} open={open} exitLink={exitLink} moves={moves} />
        )}
      </Stack>
      {showsKeys && <KeysSheet groups={Object.entries(actionGroups)} onClose={() => setShowsKeys(false)} />}
    </>
  );
}

function useEntryItem({ project_id, id }: Queue, { entries }: DisputeList, at: number): ReturnType<typeof useItem> {
  const item_id = entries[at]?.id ?? '';
  return useItem({ project_id, queue_id: id, item_id }, { enabled: item_id !== '', staleTime: FRESH_MS });
}
