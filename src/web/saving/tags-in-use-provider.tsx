import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { isTagsScorer } from '../../domain/notes/note-reading.ts';
import { listTags } from '../../domain/questions/tag-lists.ts';
import { type Queue, type QueueScorer, toQueueKey } from '../../domain/queues/queue.ts';
import { nameInRef } from '../../domain/refs.ts';
import { useTagsInUse } from '../api/generated/tags.ts';
import { slowPolling } from '../ui/loading/polling.ts';
import { TagsInUseContext } from '../ui/questions/tags-in-use.ts';
import { type Entry, unsavedSubmissions } from './entry.ts';
import { useOutboxState } from './use-outbox.ts';

/** A tag is kept by its scorer's object id, so that it outlasts a new version of the question. */
type OwnTag = [objectId: string, tag: string];

interface TagsInUseProviderProps {
  queue: Queue;
  scorers: QueueScorer[];
  children: ReactNode;
}

/** Offers the queue's tags, and the user's own from the moment they are given. No input waits for the server's list. */
export function TagsInUseProvider({ queue, scorers, children }: TagsInUseProviderProps): ReactElement {
  const refs = useMemo(() => scorers.filter(isTagsScorer).map(({ ref }) => ref), [scorers]);
  const shared = useTagsInUse(toQueueKey(queue), { ...slowPolling, enabled: refs.length > 0 }).data;

  // An entry leaves the outbox before the server's list is read again, so its tags are remembered.
  const [own, setOwn] = useState<OwnTag[]>([]);
  const fresh = listUnsentTags(useOutboxState().entries, queue.id, refs).filter(
    ([id, tag]) => !own.some((known) => known[0] === id && known[1] === tag),
  );
  if (fresh.length > 0) setOwn([...own, ...fresh]);

  const offered = useMemo(() => {
    const listOffered = (id: string): string[] => [
      ...new Set([
        ...own.flatMap(([objectId, tag]) => (objectId === id ? tag : [])).reverse(),
        ...(shared?.scorers.find(({ scorer_ref: ref }) => nameInRef(ref) === id)?.tags ?? []),
      ]),
    ];
    return new Map(refs.map((ref) => [ref, listOffered(nameInRef(ref))]));
  }, [refs, own, shared]);
  return <TagsInUseContext value={offered}>{children}</TagsInUseContext>;
}

function listUnsentTags(entries: Entry[], queueId: string, refs: string[]): OwnTag[] {
  return refs.flatMap((ref) =>
    unsavedSubmissions(entries, queueId).flatMap(({ request }) =>
      listTags(request.answers?.[ref]).map((tag): OwnTag => [nameInRef(ref), tag]),
    ),
  );
}
