import { Fragment, type ReactElement, type ReactNode, useMemo } from 'react';
import { useMayHoldMatch } from '../finding.ts';
import { RenderWhenNear } from './render-when-near.tsx';

const AT_ONCE = 80;
const BATCH = 20;
const USUAL_CARD_HEIGHT = 80;
/** Past this many entries only the last ones have stand-ins, so that the page's size stays bounded. */
const MOST_STAND_INS = 2000;

interface LazyListProps<T> {
  of: T[];
  /** Renders what stands for an entry until it is drawn. The stand-ins of a batch share its height. */
  standIn?: (entry: T) => ReactNode;
  children: (entry: T, at: number) => ReactNode;
}

/** Renders a card for each entry. After the first 80, cards are drawn as you scroll to them, or look for their text. */
export function LazyList<T>(props: LazyListProps<T>): ReactElement {
  const { of, children } = props;
  const later = Math.ceil(Math.max(0, of.length - AT_ONCE) / BATCH);
  return (
    <>
      {renderEach(of.slice(0, AT_ONCE), children)}
      {Array.from({ length: later }, (_, at) => (
        <Batch key={at} {...props} from={AT_ONCE + at * BATCH} />
      ))}
    </>
  );
}

function Batch<T>({ of, from, standIn, children }: LazyListProps<T> & { from: number }): ReactElement {
  const entries = useMemo(() => of.slice(from, from + BATCH), [of, from]);
  const hasStandIns = from < MOST_STAND_INS || from + 2 * BATCH >= of.length;
  const placeholder = (
    <div style={{ display: 'grid', height: entries.length * USUAL_CARD_HEIGHT }}>
      {standIn && hasStandIns && renderEach(entries, standIn)}
    </div>
  );
  return (
    <RenderWhenNear now={useMayHoldMatch(entries)} placeholder={placeholder}>
      {renderEach(entries, (entry, at) => children(entry, from + at))}
    </RenderWhenNear>
  );
}

function renderEach<T>(entries: T[], render: (entry: T, at: number) => ReactNode): ReactNode {
  return entries.map((entry, at) => <Fragment key={at}>{render(entry, at)}</Fragment>);
}
