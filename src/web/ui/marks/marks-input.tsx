import { type ReactElement, use, useRef, useState } from 'react';
import { sameJson } from '../../../domain/json/json.ts';
import { isSamePlace, type Mark, parseMarks, toAnswerEntry } from '../../../domain/marks/mark.ts';
import type { MarksQuestion } from '../../../domain/questions/kinds/marks.ts';
import { DIGIT_KEYS, type InputProps } from '../questions/control.ts';
import { FormPurposeContext } from '../questions/form-purpose.ts';
import { assignKeys } from '../questions/inputs/keyed-options.ts';
import { OptionButton, OptionGroup } from '../questions/inputs/option-inputs.tsx';
import { preventFocusChange } from '../viewer/layout/styles.ts';
import { MarkingHints } from './marking-hints.tsx';
import { OwnMarks } from './own-marks.tsx';
import type { Paint } from './paint-marks.ts';
import { SampleCall } from './sample-call.tsx';
import { useMarkKeys } from './use-mark-keys.ts';
import { useMarking } from './use-marking.ts';
import { usePaintedMarks } from './use-painted-marks.ts';

export type MarksInputProps = InputProps & { question: MarksQuestion };

const UNLABELLED = [{ label: 'Mark', value: undefined, keys: DIGIT_KEYS.slice(0, 1) }];

export function MarksInput({ question: asked, value, isActive = false, onChange }: MarksInputProps): ReactElement {
  const purpose = use(FormPurposeContext);
  const isRuling = purpose === 'ruling';
  const question = purpose === 'preview' ? { ...asked, field: undefined } : asked;
  const root = useRef<HTMLDivElement>(null);
  const [noting, setNoting] = useState<number>();
  const marks = parseMarks(value);
  // With no mark left, the question is not answered. "None" has to be said.
  const setMarks = (next: Mark[]): void => onChange(next.length > 0 ? next.map(toAnswerEntry) : undefined);
  const remove = (at: number): void => setMarks(marks.toSpliced(at, 1));
  const state = useMarking({ question, root, isActive, marks, onChange: setMarks });
  const selected = state.selection?.marks ?? [];
  const options = question.labels.length > 0 ? assignKeys(question.labels) : UNLABELLED;

  useMarkKeys({
    root,
    isActive,
    isRuling,
    state,
    marks,
    onLabelKey(key) {
      const option = options.find(({ keys }) => keys.includes(key));
      if (option) state.applyLabel(option.value);
    },
    onNote: setNoting,
    onRemove: remove,
  });
  usePaintedMarks(root, [
    ...marks.map((mark, at): [Mark, Paint] => [mark, isRuling ? 'ruling' : at]),
    ...selected.map((mark): [Mark, Paint] => [mark, 'selection']),
  ]);

  const isNone = sameJson(value, []);
  const atSelection = marks.filter((mark) => selected.some((one) => isSamePlace(mark, one)));
  return (
    <div ref={root} data-marks-input>
      {purpose === 'preview' && <SampleCall />}
      {/* A press on a label must leave the words selected that it is meant for. */}
      <OptionGroup onMouseDown={preventFocusChange}>
        {options.map((option, at) => (
          <OptionButton
            key={at}
            role="checkbox"
            label={option.label}
            hint={option.keys[0]}
            checked={atSelection.some(({ label }) => sameJson(label ?? null, option.value ?? null))}
            onClick={() => state.applyLabel(option.value)}
          />
        ))}
        {!question.minItems && marks.length === 0 && (
          <OptionButton
            role="checkbox"
            label="None"
            hint="N"
            checked={isNone}
            onClick={() => onChange(isNone ? undefined : [], !isNone)}
          />
        )}
      </OptionGroup>
      {marks.length > 0 && (
        <OwnMarks
          question={question}
          marks={marks}
          noting={noting}
          onNote={setNoting}
          onRemove={remove}
          onChange={setMarks}
        />
      )}
      {isActive && (
        <MarkingHints
          state={state}
          selectKey={isRuling ? 'E' : 'V'}
          offersEditing={marks.length > 0 && (!isRuling || selected.length > 0)}
        />
      )}
    </div>
  );
}
