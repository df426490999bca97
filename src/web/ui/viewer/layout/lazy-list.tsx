import { Fragment, type ReactElement, type ReactNode } from 'react';
import { RenderWhenNear } from './render-when-near.tsx';

const AT_ONCE = 80;
const BATCH = 20;
const USUAL_CARD_HEIGHT = 80;

/** Renders a card for each entry. After the first 80, cards are drawn as you scroll to them. */
export function LazyList<T>({
  of,
  children,
}: {
  of: T[];
  children: (entry: T, at: number) => ReactNode;
}): ReactElement {
  const cards = (from: number, count: number): ReactNode =>
    of.slice(from, from + count).map((entry, at) => <Fragment key={at}>{children(entry, from + at)}</Fragment>);
  const later = Math.ceil(Math.max(0, of.length - AT_ONCE) / BATCH);
  return (
    <>
      {cards(0, AT_ONCE)}
      {Array.from({ length: later }, (_, at) => (
        <RenderWhenNear key={at} placeholder={<div style={{ height: BATCH * USUAL_CARD_HEIGHT }} />}>
          {cards(AT_ONCE + at * BATCH, BATCH)}
        </RenderWhenNear>
      ))}
    </>
  );
}
