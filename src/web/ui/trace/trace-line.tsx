import { styled } from '@mui/material/styles';
import { CircleAlert } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { callName, getLatencyMs } from '../../../domain/calls/summary.ts';
import type { TraceRow } from '../../../domain/calls/trace-tree.ts';
import { color } from '../colors.ts';
import { Caret } from '../viewer/layout/collapsible-card.tsx';
import { formatDuration, formatCount } from '../format.ts';

export const LINE_HEIGHT = 30;
/** Deeper calls are indented no further, so that their names stay in view. */
const DEEPEST_INDENT = 9;

const Line = styled('div')({
  position: 'absolute',
  insetInline: 6,
  display: 'flex',
  alignItems: 'center',
  height: LINE_HEIGHT,
  paddingRight: 8,
  borderRadius: 6,
  fontSize: 13,
  whiteSpace: 'nowrap',
  cursor: 'pointer',
  userSelect: 'none',
  '&:hover': { backgroundColor: color.page },
  '&[aria-selected=true]': { backgroundColor: color.accentSoft, '& > bdi': { fontWeight: 600 } },
  '&[aria-expanded=true] > :first-of-type > span': { rotate: '90deg' },
  '[role=tree]:focus-visible &[data-active=true]': { outline: `2px solid ${color.accent}`, outlineOffset: -2 },
  '& > bdi': { overflow: 'hidden', textOverflow: 'ellipsis' },
  '& > svg, & > small': { flex: 'none', marginLeft: 5 },
  '& > small': { color: color.muted, fontSize: 11.5 },
});

const Toggle = styled('span')({ flex: 'none', display: 'grid', placeItems: 'center', width: 20, height: '100%' });

const Timing = styled('span')({
  flex: 'none',
  width: 64,
  marginLeft: 'auto',
  paddingLeft: 6,
  color: color.muted,
  fontSize: 11.5,
  lineHeight: '15px',
  textAlign: 'right',
  '& > span': { display: 'block', height: 3, borderRadius: 2, backgroundColor: color.line },
  '& i': { display: 'block', height: 3, minWidth: 2, borderRadius: 2 },
});

interface TraceLineProps {
  id: string;
  row: TraceRow;
  /** The line's position among the lines that are shown. */
  index: number;
  span: { from: number; to: number };
  selected: boolean;
  active: boolean;
  isItem: boolean;
  folded: boolean;
  onSelect: () => void;
  onFold: () => void;
}

export function TraceLine(props: TraceLineProps): ReactElement {
  const { id, row, index, span, selected, active, isItem, folded, onSelect, onFold } = props;
  const { node, level, children } = row;
  const latency = getLatencyMs(node);
  const fold = (event: MouseEvent): void => {
    if (children === 0) return;
    event.stopPropagation();
    onFold();
  };
  const bar = {
    marginLeft: `min(${span.from * 100}%, 100% - 2px)`,
    width: `${(span.to - span.from) * 100}%`,
    backgroundColor: node.exception ? color.danger : latency === null ? color.accentHalf : color.accent,
  };
  return (
    <Line
      id={id}
      role="treeitem"
      aria-level={level}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-selected={selected}
      aria-expanded={children > 0 ? !folded : undefined}
      data-active={active}
      style={{ top: index * LINE_HEIGHT, paddingLeft: (Math.min(level, DEEPEST_INDENT) - 1) * 12 }}
      onClick={onSelect}
    >
      <Toggle onClick={fold}>{children > 0 && <Caret />}</Toggle>
      <bdi title={callName(node)}>{callName(node)}</bdi>
      {node.exception && <CircleAlert role="img" aria-label="failed" size={13} style={{ color: color.danger }} />}
      {isItem && <small style={{ color: color.accent, fontWeight: 600 }}>item</small>}
      {folded && <small>+{formatCount(children)}</small>}
      {!row.parent && node.parent_id && <small title="Its parent is not above it in this trace">detached</small>}
      <Timing>
        {latency === null ? 'running' : formatDuration(Math.max(latency, 0))}
        <span>
          <i style={bar} />
        </span>
      </Timing>
    </Line>
  );
}
