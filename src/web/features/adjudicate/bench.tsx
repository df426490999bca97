import { Stack } from '@mui/material';
import { type ReactElement, Suspense, useEffect, useEffectEvent, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Queue } from '../../../domain/queues/queue.ts';
import type { SheetScorer } from '../../../domain/results/sheet.ts';
import { useItem } from '../../api/generated/items.ts';
import type { Entry as OutboxEntry } from '../../saving/entry.ts';
import { unsavedRulings, withUnsavedRulings } from '../../saving/ruling-entries.ts';
import { SaveStatus } from '../../saving/save-status.tsx';
import { useOutbox } from '../../saving/use-outbox.ts';
import { KeyButton } from '../../ui/keys/key-button.tsx';
import { KeysSheet } from '../../ui/keys/keys-sheet.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { Loaded, LoadingState } from '../../ui/page-states.tsx';
import { itemPage, pageOf } from '../../ui/project.ts';
import { useUser } from '../../ui/session.ts';
import { useUrlState } from '../../ui/use-url-state.ts';
import { whole } from '../../ui/wording.ts';
import { WorkBar, WorkProgress } from '../../ui/workbench/frame.tsx';
import { actionGroups, actions } from './actions.ts';
import { CallPane } from './call-pane.tsx';
import { PassEnd } from './pass-end.tsx';
import { type Dispute, goTo, nextOpen, type Pass, startPass, tally, withChange, withUnsavedDisputes } from './pass.ts';
import { RulingPanel } from './ruling-panel.tsx';
import { ScopeMenu } from './scope-menu.tsx';

interface BenchProps {
  queue: Queue;
  scorers: SheetScorer[];
  disputes: Dispute[];
  /** The object id of the only scorer to rule on. */
  only: string | null;
}

/** An item that was loaded ahead stays fresh this long, so that it is not loaded again when its turn comes. */
const FRESH_MS = 60_000;

export function Bench({ queue, scorers, disputes, only }: BenchProps): ReactElement {
  const navigate = useNavigate();
  const [params, change] = useUrlState();
  const outbox = useOutbox();
  const user = useUser();
  const [pass, setPass] = useState(() =>
    startPass(withUnsavedDisputes(disputes, outbox.state.entries), params.get('item')),
  );
  const entry = pass.entries[pass.at];
  const showInUrl = useEffectEvent((item: string | undefined) => change({ item }));
  useEffect(() => showInUrl(entry?.id), [entry?.id]);
  const current = useEntryItem(queue, pass, pass.at);
  const next = nextOpen(pass, pass.at);
  useEntryItem(queue, pass, next);
  useEntryItem(queue, pass, nextOpen(pass, next));
  // A ruling that was given up leaves the item as the server has it.
  const forget = useEffectEvent(({ kind, request, status }: OutboxEntry) => {
    if (kind !== 'ruling') return;
    setPass((last) => withChange(last, request.item_id, { rulings: undefined, ruled: status.state === 'conflict' }));
  });
  useEffect(() => outbox.onDiscard((discarded) => forget(discarded)), [outbox]);

  const [raw, setRaw] = useState(false);
  const [guided, setGuided] = useState(false);
  const [showsKeys, setShowsKeys] = useState(false);
  const wayOut = { to: pageOf(queue.project_id, 'queues', queue.id), label: 'Back to the queue' };
  const { total, open } = tally(pass);
  const go = (at: number): void => {
    setPass((last) => goTo(last, at));
    window.scrollTo(0, 0);
  };
  const moves = { back: () => go(pass.at - 1), forward: () => go(pass.at + 1), reopen: () => go(nextOpen(pass, -1)) };
  // An item without a dispute was opened from the grid, so saving it returns there.
  const onward = (): void =>
    entry && entry.position === undefined
      ? void navigate(itemPage(queue.project_id, queue.id, entry.id))
      : go(nextOpen(pass, pass.at));
  const toggles = { raw: () => setRaw(!raw), guidelines: () => setGuided(!guided) };

  useActions(actions, {
    ...moves,
    ...toggles,
    reopen: entry ? undefined : moves.reopen,
    keys: () => setShowsKeys(true),
    leave: () => void navigate(wayOut.to),
  });

  const ruled = `${whole(total - open)} of ${whole(total)} ruled`;
  return (
    <>
      <title>{`Adjudicate ${queue.name} · Heddle`}</title>
      <WorkBar
        title={queue.name}
        wayOut={wayOut}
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
            {({ item, call, work, rulings: read }) => {
              const rulings =
                entry.rulings ?? withUnsavedRulings(read, unsavedRulings(outbox.state.entries, item.id), user);
              return (
                <Suspense fallback={<LoadingState />}>
                  <CallPane
                    item={item}
                    call={call}
                    raw={raw}
                    guidelines={guided ? queue.description : undefined}
                    toggles={toggles}
                  />
                  <RulingPanel
                    key={[item.id, ...rulings.map(({ id }) => id)].join()}
                    subject={{ item, call, work, rulings, scorers, only }}
                    queueName={queue.name}
                    moves={{ ...moves, onward }}
                    onChange={(changed) => setPass((last) => withChange(last, item.id, changed))}
                  />
                </Suspense>
              );
            }}
          </Loaded>
        ) : (
          <PassEnd queue={queue} total={total} open={open} wayOut={wayOut} moves={moves} />
        )}
      </Stack>
      {showsKeys && <KeysSheet groups={Object.entries(actionGroups)} onClose={() => setShowsKeys(false)} />}
    </>
  );
}

function useEntryItem({ project_id, id }: Queue, { entries }: Pass, at: number): ReturnType<typeof useItem> {
  const item_id = entries[at]?.id ?? '';
  return useItem({ project_id, queue_id: id, item_id }, { enabled: item_id !== '', staleTime: FRESH_MS });
}
