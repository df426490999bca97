import { Paper, Stack } from '@mui/material';
import { styled } from '@mui/material/styles';
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { readNotes } from '../../../domain/contract/notes.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';
import { type FailureKind, groupItems, resolveKinds } from '../../../domain/notes/taxonomy.ts';
import type { Queue, QueueScorer } from '../../../domain/queues/queue.ts';
import { hairline } from '../../ui/colors.ts';
import { pluralize } from '../../ui/format.ts';
import { KeysSheet } from '../../ui/keys/keys-sheet.tsx';
import { useActions } from '../../ui/keys/use-actions.tsx';
import { EmptyState } from '../../ui/loading/page-states.tsx';
import { actionGroups, actions } from './actions.ts';
import { areAllInKind, type Edit, putNotes, putNotesByName, removeKind, renameKind, takeNotes } from './edits.ts';
import { GroupingStatus } from './grouping-status.tsx';
import { KindDialog } from './kind-dialog.tsx';
import { KindsPanel } from './kinds-panel.tsx';
import { NoteList } from './note-list.tsx';
import { NotedCall } from './noted-call.tsx';
import { NotesToolbar } from './notes-toolbar.tsx';
import { QuestionDialog } from './question-dialog.tsx';
import { useGrouping } from './use-grouping.ts';
import { ALL, useNoteSelection } from './use-note-selection.ts';

const Board = styled(Paper)(({ theme }) => ({
  display: 'grid',
  flex: 1,
  gridTemplate: 'auto 420px auto / minmax(0, 1fr)',
  overflow: 'hidden',
  '& > * + *': { borderTop: hairline },
  [theme.breakpoints.up('md')]: {
    flexBasis: 0,
    minHeight: 440,
    gridTemplate: 'minmax(0, 1fr) / 264px minmax(300px, 2fr) minmax(0, 3fr)',
    '& > * + *': { borderTop: 0, borderInlineStart: hairline },
  },
}));

interface NotesBoardProps {
  queue: Queue;
  scorers: QueueScorer[];
  loaded: ResponseOf<typeof readNotes>;
}

export function NotesBoard({ queue, scorers, loaded }: NotesBoardProps): ReactElement {
  const grouping = useGrouping(queue, loaded);
  const { taxonomy } = grouping;
  const { kinds, notes } = taxonomy;
  const resolved = useMemo(() => resolveKinds(kinds), [kinds]);
  const items = useMemo(() => groupItems(taxonomy), [taxonomy]);
  const standing = [...items.keys()];
  const selection = useNoteSelection(notes, resolved);
  const { shown, index, ticked, chosen, moveTo } = selection;
  const current = shown[index];
  const [dialog, setDialog] = useState<'new-kind' | 'question' | 'keys' | FailureKind>();
  const close = (): void => setDialog(undefined);
  const list = useRef<HTMLDivElement>(null);
  const focusList = (): void => list.current?.focus({ preventScroll: true });
  useLayoutEffect(focusList, []);

  const holdsChosen = (kind: FailureKind): boolean => chosen.length > 0 && areAllInKind(kinds, kind, chosen);
  // The next note comes up by itself, so that a run of notes takes one key each.
  const put = (edit: Edit): void => {
    grouping.edit(edit);
    if (ticked.size > 0) selection.clearTicks();
    else moveTo(index + 1);
  };
  const toggle = (kind: FailureKind): void => {
    if (holdsChosen(kind)) grouping.edit(takeNotes(kind, chosen));
    else if (chosen.length > 0) put(putNotes(kinds, kind, chosen));
  };
  useActions(actions, {
    name: () => setDialog('new-kind'),
    undo: grouping.undo,
    ask: standing.length > 0 ? () => setDialog('question') : undefined,
    next: () => moveTo(index + 1),
    previous: () => moveTo(index - 1),
    first: () => moveTo(0),
    last: () => moveTo(shown.length - 1),
    tick: () => selection.toggleTicks(shown.slice(index, index + 1)),
    tickAll: () => selection.toggleTicks(shown),
    clear: () =>
      ticked.size > 0 ? selection.clearTicks() : selection.filter(selection.search ? { search: '' } : { only: ALL }),
    keys: () => setDialog('keys'),
  });

  return (
    <Board variant="outlined">
      <Stack sx={{ minHeight: 0 }}>
        <KindsPanel items={items} holdsChosen={holdsChosen} onToggle={toggle} onEdit={setDialog} />
        <GroupingStatus {...grouping} />
      </Stack>
      <Stack sx={{ minWidth: 0 }}>
        <NotesToolbar selection={selection} kinds={standing} onDone={focusList} />
        <NoteList ref={list} selection={selection} resolved={resolved} />
      </Stack>
      {current ? (
        <NotedCall
          queue={queue}
          scorers={scorers}
          note={current}
          next={shown.slice(index).find(({ item_id: id }) => id !== current.item_id)}
        />
      ) : (
        <Stack>
          <EmptyState title="No notes are shown">Press Esc to widen the list.</EmptyState>
        </Stack>
      )}
      {dialog === 'new-kind' && (
        <KindDialog
          title={`Put ${pluralize(chosen.length, 'note')} into a kind`}
          help="Name what went wrong, in a few words."
          initialName={
            chosen.every(({ is_tag: isTag, text }) => isTag && text === chosen[0]?.text) ? (chosen[0]?.text ?? '') : ''
          }
          names={standing.map(({ name }) => name)}
          verbs={{ fresh: 'Make the kind', known: 'Put into' }}
          onSave={(name) => put(putNotesByName(kinds, name, chosen))}
          onClose={close}
        />
      )}
      {typeof dialog === 'object' && (
        <KindDialog
          title={`Edit “${dialog.name}”`}
          help="Give it a new name, or merge it into another kind."
          initialName={dialog.name}
          names={standing.filter(({ id }) => id !== dialog.id).map(({ name }) => name)}
          verbs={{ fresh: 'Rename', known: 'Merge into' }}
          onSave={(name) => grouping.edit(renameKind(kinds, dialog, name))}
          onRemove={() => grouping.edit(removeKind(dialog))}
          onClose={close}
        />
      )}
      {dialog === 'question' && <QuestionDialog queue={queue} scorers={scorers} grouping={grouping} onClose={close} />}
      {dialog === 'keys' && <KeysSheet groups={actionGroups} onClose={close} />}
    </Board>
  );
}
