import { styled } from '@mui/material/styles';
import { Square, SquareCheck } from 'lucide-react';
import { type ReactElement, type RefObject, useId, useLayoutEffect } from 'react';
import { type FailureKind, listNoteKinds } from '../../../domain/notes/taxonomy.ts';
import { color, hairline } from '../../ui/colors.ts';
import { useRowsInView } from '../../ui/trace/use-rows-in-view.ts';
import type { NoteSelection } from './use-note-selection.ts';

const ROW_HEIGHT = 72;

const Scroller = styled('div')({
  flex: '1 1 0',
  minHeight: 0,
  overflowY: 'auto',
  '&&:focus-visible': { outline: 'none' },
});

const Row = styled('div')({
  position: 'absolute',
  insetInline: 0,
  display: 'flex',
  height: ROW_HEIGHT,
  borderBottom: hairline,
  cursor: 'pointer',
  '&[aria-current=true]': { backgroundColor: color.accentFaint, boxShadow: `inset 3px 0 ${color.accent}` },
  // The bar also marks the focus, so it fades while the focus is elsewhere.
  '[role=listbox]:not(:focus) &[aria-current=true]': { boxShadow: `inset 3px 0 ${color.accentHalf}` },
  '& > span': { flex: 'none', padding: '10px 9px 0 12px', color: color.muted },
  '&[aria-selected=true] > span': { color: color.accent },
  '& > div': { flex: 1, minWidth: 0, padding: '7px 12px 0 0' },
  '& p': { margin: 0, height: 38, fontSize: 13.5, lineHeight: '19px', overflow: 'hidden', overflowWrap: 'anywhere' },
  '& p[dir]': { display: '-webkit-box', WebkitBoxOrient: 'vertical', WebkitLineClamp: 2 },
  '& small': { display: 'flex', gap: 6, marginTop: 2, fontSize: 12, color: color.muted, whiteSpace: 'nowrap' },
  '& small > *': { overflow: 'hidden', textOverflow: 'ellipsis' },
  '& small > span': { flexShrink: 3, minWidth: 52, marginInlineEnd: 'auto' },
  '& b': { padding: '0 6px', borderRadius: 4, background: color.accentSoft, color: color.accent, fontWeight: 500 },
});

/** A row has room for no more than this. The pane beside it shows the whole note. */
const MOST_CHARACTERS = 400;

interface NoteListProps {
  ref: RefObject<HTMLDivElement | null>;
  selection: NoteSelection;
  resolved: Map<string, FailureKind>;
}

/** Only the rows in view are drawn, so that thousands of notes cost no more than a few. */
export function NoteList({ ref, selection, resolved }: NoteListProps): ReactElement {
  const { shown, index, ticked, moveTo, toggleTicks } = selection;
  const id = useId();
  const { from, to } = useRowsInView(ref, ROW_HEIGHT);
  useLayoutEffect(() => {
    const scroller = ref.current;
    if (!scroller) return;
    const top = index * ROW_HEIGHT;
    scroller.scrollTo({
      top: Math.min(top, Math.max(scroller.scrollTop, top + 2 * ROW_HEIGHT - scroller.clientHeight)),
    });
  }, [ref, index]);
  return (
    <Scroller
      ref={ref}
      role="listbox"
      tabIndex={0}
      aria-label="Notes"
      aria-multiselectable
      aria-activedescendant={shown[index] && index >= from && index < to ? `${id}-${index}` : undefined}
    >
      <div role="presentation" style={{ position: 'relative', height: shown.length * ROW_HEIGHT }}>
        {shown.slice(from, to).map((note, offset) => {
          const at = from + offset;
          const Tick = ticked.has(note.id) ? SquareCheck : Square;
          return (
            <Row
              key={note.id}
              id={`${id}-${at}`}
              role="option"
              aria-current={at === index}
              aria-selected={ticked.has(note.id)}
              aria-posinset={at + 1}
              aria-setsize={shown.length}
              style={{ top: at * ROW_HEIGHT }}
              onClick={() => moveTo(at)}
            >
              <span onClick={() => toggleTicks([note])}>
                <Tick size={16} aria-hidden />
              </span>
              <div>
                <p dir="auto">{note.text.slice(0, MOST_CHARACTERS)}</p>
                <small>
                  <span>
                    Item {note.position} · {note.failed === false && 'passed · '}
                    {note.is_tag && 'tag · '}
                    <bdi>{note.author}</bdi>
                  </span>
                  {listNoteKinds(note, resolved).map((kind) => (
                    <b key={kind.id} dir="auto">
                      {kind.name}
                    </b>
                  ))}
                </small>
              </div>
            </Row>
          );
        })}
      </div>
    </Scroller>
  );
}
