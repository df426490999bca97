import { type ReactElement, useRef, useState } from 'react';
import type { Json } from '../../../domain/json/json.ts';
import { parseMarks } from '../../../domain/marks/mark.ts';
import type { MarksQuestion } from '../../../domain/questions/kinds/marks.ts';
import { MarkLine, MarkList, MarkNote } from './mark-line.tsx';
import { usePaintedMarks } from './use-painted-marks.ts';

let answersShown = 0;

/** Lists one person's marks, and shades them on the call. Each person has a layer, so agreement looks darker. */
export function MarksAnswer({ question, value }: { question: MarksQuestion; value: Json }): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const [layer] = useState(() => answersShown++);
  const marks = parseMarks(value);
  usePaintedMarks(
    root,
    marks.map((mark) => [mark, layer]),
  );
  return (
    <div ref={root}>
      {marks.length === 0 ? (
        'None'
      ) : (
        <MarkList>
          {marks.map((mark, at) => (
            <li key={at}>
              <MarkLine question={question} mark={mark} />
              <MarkNote note={mark.note} />
            </li>
          ))}
        </MarkList>
      )}
    </div>
  );
}
