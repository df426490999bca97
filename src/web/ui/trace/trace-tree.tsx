import { styled } from '@mui/material/styles';
import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { timeline, type TraceNode, type TraceRow, traceRows, unfoldedRows } from '../../../domain/calls/trace-tree.ts';
import { keyName } from '../keys/key-press.ts';
import { useActions } from '../keys/use-actions.tsx';
import { traceFocusActions, traceStepActions } from './trace-actions.ts';
import { LINE_HEIGHT, TraceLine } from './trace-line.tsx';
import { useRowsInView } from './use-rows-in-view.ts';

const Scroller = styled('div')({
  flex: '1 1 auto',
  minHeight: 0,
  overflowY: 'auto',
  '&:focus-visible': { outline: 'none' },
});

export interface TraceTreeProps {
  /** Beside a form, keys step through the tree and leave the focus in the form. Elsewhere a key focuses the tree. */
  besideForm?: boolean;
  nodes: TraceNode[];
  selectedId: string;
  /** The id of the call that is being annotated. */
  itemId?: string;
  onSelect: (id: string) => void;
}

/** Returns the folded ids without this row's ancestors, so that the row is visible. */
function unfoldAncestors(row: TraceRow | undefined, folded: ReadonlySet<string>): ReadonlySet<string> {
  const left = new Set(folded);
  for (let above = row?.parent; above; above = above.parent) left.delete(above.node.id);
  return left;
}

/**
 * Shows a trace's calls as a tree. It scrolls within a flex column of bounded height, and renders only the rows in
 * view.
 */
export function TraceTree({ besideForm, nodes, selectedId, itemId, onSelect }: TraceTreeProps): ReactElement {
  const treeId = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  // `id` is the row that the arrow keys have moved to since `from` was selected.
  const [cursor, setCursor] = useState({ from: selectedId, id: selectedId });
  const all = useMemo(() => traceRows(nodes), [nodes]);
  if (cursor.from !== selectedId) {
    setCursor({ from: selectedId, id: selectedId });
    setFolded(
      unfoldAncestors(
        all.find(({ node }) => node.id === selectedId),
        folded,
      ),
    );
  }
  const getTimeSpan = useMemo(() => timeline(nodes), [nodes]);
  const rows = useMemo(() => unfoldedRows(all, folded), [all, folded]);
  const activeId = cursor.id;
  const activeAt = Math.max(
    0,
    rows.findIndex(({ node }) => node.id === activeId),
  );
  const { from, to } = useRowsInView(scroller, LINE_HEIGHT);

  useLayoutEffect(() => {
    const element = scroller.current;
    const line = element?.querySelector<HTMLElement>('[data-active=true]');
    if (!element || !line) return;
    // `scrollIntoView` is not used, because it would scroll the page too.
    const least = line.offsetTop + 2 * LINE_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, least), line.offsetTop);
  }, [activeId]);

  const goTo = (row: TraceRow | undefined): void => row && setCursor({ from: selectedId, id: row.node.id });
  const select = (row: TraceRow): void => {
    goTo(row);
    if (row.node.id !== selectedId) onSelect(row.node.id);
  };
  const toggle = (row: TraceRow): void => {
    const next = new Set(folded);
    if (!next.delete(row.node.id)) next.add(row.node.id);
    setFolded(next);
    goTo(row);
  };
  const step = (by: 1 | -1): void => {
    const row = rows[activeAt + by];
    if (row) select(row);
  };
  const foldCall = (): void => {
    const row = rows[activeAt];
    if (row?.children) toggle(row);
  };
  useActions(traceStepActions, besideForm ? { nextCall: () => step(1), previousCall: () => step(-1), foldCall } : {});
  useActions(traceFocusActions, besideForm ? {} : { focusTrace: () => scroller.current?.focus() });
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[activeAt];
    if (!row) return;
    const isFolded = folded.has(row.node.id);
    const isOpen = row.children > 0 && !isFolded;
    const handlers: Partial<Record<string, () => void>> = {
      ArrowDown: () => goTo(rows[activeAt + 1]),
      ArrowUp: () => goTo(rows[activeAt - 1]),
      ArrowRight: () => (isFolded ? toggle(row) : goTo(isOpen ? rows[activeAt + 1] : row)),
      ArrowLeft: () => (isOpen ? toggle(row) : goTo(row.parent)),
      Home: () => goTo(rows[0]),
      End: () => goTo(rows.at(-1)),
      Enter: () => select(row),
      Space: () => select(row),
    };
    const handler = handlers[keyName(event.nativeEvent) ?? ''];
    if (handler) event.preventDefault();
    handler?.();
  };

  return (
    <Scroller
      ref={scroller}
      role="tree"
      aria-label="Trace"
      aria-activedescendant={`${treeId}-${activeAt}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ position: 'relative', height: rows.length * LINE_HEIGHT + 6 }}>
        {rows.flatMap((row, at) =>
          (at >= from && at < to) || at === activeAt ? (
            <TraceLine
              key={row.node.id}
              id={`${treeId}-${at}`}
              row={row}
              index={at}
              span={getTimeSpan(row.node)}
              selected={row.node.id === selectedId}
              active={at === activeAt}
              isItem={row.node.id === itemId}
              folded={folded.has(row.node.id)}
              onSelect={() => select(row)}
              onFold={() => toggle(row)}
            />
          ) : (
            []
          ),
        )}
      </div>
    </Scroller>
  );
}
