import { type ReactElement, useCallback, useState } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import { previewValue } from '../../../domain/calls/preview.ts';
import { sliceCodePoints } from '../../../domain/marks/code-points.ts';
import type { Mark } from '../../../domain/marks/mark.ts';
import { findMarkedValue } from '../../../domain/marks/marked-value.ts';
import { findMarkedView } from './marked-view.ts';

const LONGEST = { words: 160, whole: 60 };

function shorten(text: string, length: number): string {
  const start = sliceCodePoints(text, { start: 0, end: length });
  return start.replace(/\s+/g, ' ') + (start.length < text.length ? '…' : '');
}

/** Quotes what is marked. A whole value goes by how it starts, because its path would name a shuffled candidate. */
export function MarkQuote({ mark: { path, words } }: { mark: Mark }): ReactElement {
  const [call, setCall] = useState<Call>();
  const findCall = useCallback((element: Element | null) => setCall(findMarkedView(element)?.shown.call), []);
  if (words) return <bdi>“{shorten(words.text, LONGEST.words)}”</bdi>;
  const value = call && findMarkedValue(call, path).value;
  return (
    <span ref={findCall}>
      All of <bdi>{value === undefined ? path : `“${shorten(previewValue(value), LONGEST.whole)}”`}</bdi>
    </span>
  );
}
