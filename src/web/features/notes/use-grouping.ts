import { useEffect, useEffectEvent, useMemo, useState, useSyncExternalStore } from 'react';
import type { readNotes } from '../../../domain/contract/notes.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { applyChanges, type GroupingChange, type Taxonomy } from '../../../domain/notes/taxonomy.ts';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { useChangeGrouping } from '../../api/generated/notes.ts';
import { useUser } from '../../ui/session.ts';
import { openChangeSender, type SenderState } from './change-sender.ts';
import type { Edit } from './edits.ts';

export interface Grouping extends Pick<SenderState, 'delay' | 'refusal'> {
  taxonomy: Taxonomy;
  isSaved: boolean;
  /** Says what was done last. */
  summary: string;
  edit: (edit: Edit) => void;
  /** Saves changes that cannot be undone, and ends the undoing of earlier ones. */
  commit: (changes: GroupingChange[]) => void;
  undo: (() => void) | undefined;
}

/** Lays the user's own changes over the server's list, so that no key waits for the server. */
export function useGrouping(queue: Queue, loaded: ResponseOf<typeof readNotes>): Grouping {
  const userId = useUser().id;
  const sender = openChangeSender(userId, queue.id);
  const { changes, delay, refusal } = useSyncExternalStore(sender.subscribe, () => sender.state);
  const { mutateAsync } = useChangeGrouping();
  const [history, setHistory] = useState<{ edits: Edit[]; summary: string }>({ edits: [], summary: '' });

  const flush = (): void =>
    void sender.flush((change) => mutateAsync({ ...toQueueKey(queue), expected_user_id: userId, change }));
  const flushEarlierVisit = useEffectEvent(flush);
  useEffect(() => flushEarlierVisit(), []);
  const save = (made: GroupingChange[], edits: Edit[], summary: string): void => {
    sender.add(made);
    setHistory({ edits, summary });
    flush();
  };

  const taxonomy = useMemo(
    () =>
      applyChanges(
        loaded,
        changes.flatMap(({ change, savedAt }) => (!savedAt || savedAt >= loaded.read_at ? change : [])),
      ),
    [changes, loaded],
  );
  const last = history.edits.at(-1);
  return {
    taxonomy,
    delay,
    refusal,
    isSaved: changes.every(({ savedAt }) => savedAt),
    summary: history.summary,
    edit: (edit) => save(edit.changes, [...history.edits, edit], edit.summary),
    commit: (made) => save(made, [], ''),
    undo: last && (() => save(last.undo, history.edits.slice(0, -1), `Undone: ${last.summary}`)),
  };
}
