import type { ReactElement } from 'react';
import { useOutletContext } from 'react-router';
import { type Queue, toQueueKey } from '../../../domain/queues/queue.ts';
import { useNotes } from '../../api/generated/notes.ts';
import { useQueueScorers } from '../../api/generated/queues.ts';
import { combineQueries } from '../../api/loadable.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { slowPolling } from '../../ui/loading/polling.ts';
import { NotesBoard } from './notes-board.tsx';

export function NotesTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const notes = useNotes(toQueueKey(queue), { ...slowPolling, gcTime: 0 });
  const scorers = useQueueScorers(toQueueKey(queue));
  return (
    <Loaded
      query={combineQueries([notes, scorers], notes.data && scorers.data && { loaded: notes.data, ...scorers.data })}
    >
      {({ loaded, scorers: asked }) =>
        loaded.notes.length > 0 ? (
          <NotesBoard queue={queue} scorers={asked} loaded={loaded} />
        ) : (
          <EmptyState title="No notes yet">
            Annotators’ notes, text answers and tags appear here, where you can group them into kinds of failure.
          </EmptyState>
        )
      }
    </Loaded>
  );
}
