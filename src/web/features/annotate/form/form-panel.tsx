import { type ReactElement, type ReactNode, useLayoutEffect, useReducer, useState } from 'react';
import { type JsonObject, sameJson } from '../../../../domain/json/json.ts';
import type { Suggestions } from '../../../../domain/judges/suggestions.ts';
import type { Rubric } from '../../../../domain/rubrics/rubric.ts';
import { KeyHint } from '../../../ui/keys/key-hint.tsx';
import { useActions } from '../../../ui/keys/use-actions.tsx';
import { formHandlers } from '../../../ui/questions/form-actions.ts';
import { findFirstError, type FormQuestion } from '../../../ui/questions/form.ts';
import { TextArea } from '../../../ui/questions/inputs/typed-inputs.tsx';
import { QuestionFrame } from '../../../ui/questions/question-frame.tsx';
import { QuestionList } from '../../../ui/questions/question-list.tsx';
import { FormBody } from '../../../ui/workbench/frame.tsx';
import { actions } from '../actions.ts';
import { type Draft, readDraft } from '../local-state.ts';
import { EarlierAnswers, FormerAnswer } from './earlier-answers.tsx';
import { formatFormerAnswer, hideQuestions, listSettledQuestions } from './follow-up.ts';
import { type FormPlace, resumeCursor } from './form-place.ts';
import { carryDraft, type ItemForm, type ItemFormEvent, reduceItemForm, startForm } from './item-form.ts';
import { SuggestionHint } from './suggestion-hint.tsx';
import { useStoredDraft } from './use-stored-draft.ts';

export type Finish = (state: 'completed' | 'skipped', draft: Draft, milliseconds: number) => void;

interface FormPanelProps {
  questions: FormQuestion[];
  /** Every version of the queue's rubric. The questions are those of the last. */
  rubrics: Rubric[];
  isFollowUp: boolean;
  /** A follow-up's answers as they were given, of which some did not carry. */
  formerAnswers: JsonObject | undefined;
  suggestions: Suggestions | undefined;
  place: FormPlace;
  draftKey: string;
  /** What the form holds unless there is a draft. */
  submitted: Draft;
  /** A completed item cannot be skipped, since that would drop its answers. */
  canSkip: boolean;
  notices: ReactNode;
  onFinish: Finish;
}

/** One item's form. It holds the answers, so that an answer renders nothing outside it. Key it by the item and the rubric. */
export function FormPanel(props: FormPanelProps): ReactElement {
  const { rubrics, isFollowUp, formerAnswers, place, draftKey, submitted, canSkip, notices, onFinish } = props;
  const [start] = useState(() => {
    const stored = readDraft(draftKey);
    const earlier = carryDraft(rubrics, submitted);
    const draft = stored ? { ...earlier, ...carryDraft(rubrics, stored) } : earlier;
    const settled = isFollowUp ? listSettledQuestions(props.questions, earlier.answers, draft.answers) : [];
    const settledRefs = settled.map(({ ref }) => ref);
    const asked = hideQuestions(props.questions, settledRefs);
    const form = startForm(asked, draft);
    return {
      form: { ...form, cursor: resumeCursor(asked, form, place.get(draftKey)) },
      earlier: earlier.answers,
      settledRefs,
      time: performance.now(),
    };
  });
  const [foldedRefs, setFoldedRefs] = useState(start.settledRefs);
  const questions = hideQuestions(props.questions, foldedRefs);
  const { rubricVersion } = start.form;
  const [{ answers, note, basedOn, cursor, errorShownAt }, dispatch] = useReducer(
    (form: ItemForm, event: ItemFormEvent) => reduceItemForm(questions, form, event),
    start.form,
  );
  useStoredDraft(draftKey, { answers, note, basedOn, rubricVersion }, (draft) => dispatch({ type: 'replace', draft }));
  const activeRef = questions[cursor.index]?.ref ?? null;
  useLayoutEffect(() => {
    place.set(draftKey, activeRef);
    return () => place.clear();
  }, [place, draftKey, activeRef]);

  const finish = (state: 'completed' | 'skipped'): void =>
    onFinish(state, { answers, note, basedOn, rubricVersion }, performance.now() - start.time);
  const complete = (): void => {
    const index = findFirstError(props.questions, answers);
    if (index < 0) return finish('completed');
    // Another tab may have changed an answer that is folded away here.
    if (foldedRefs.includes(questions[index]?.ref ?? '')) setFoldedRefs([]);
    dispatch({ type: 'stop-at-error', index });
  };
  const unfold = (): void => {
    setFoldedRefs([]);
    dispatch({ type: 'point', cursor: { index: 0, focus: 'question' } });
  };
  const noteIndex = questions.length;
  useActions(actions, {
    ...formHandlers(dispatch),
    complete,
    changeEarlier: foldedRefs.length > 0 ? unfold : undefined,
    skip: canSkip ? () => finish('skipped') : undefined,
    note: () => dispatch({ type: 'point', cursor: { index: noteIndex, focus: 'field' } }),
  });

  return (
    <FormBody>
      {notices}
      {foldedRefs.length > 0 && (
        <EarlierAnswers questions={props.questions.filter(({ ref }) => foldedRefs.includes(ref))} answers={answers} />
      )}
      <QuestionList
        questions={questions}
        answers={answers}
        cursor={cursor}
        errorShownAt={errorShownAt}
        dispatch={dispatch}
        renderAboveInput={({ ref }) => {
          const suggested = props.suggestions?.[ref];
          if (suggested) return <SuggestionHint isKept={sameJson(suggested.value, answers[ref])} />;
          const text =
            formerAnswers && !(ref in start.earlier) ? formatFormerAnswer(rubrics, formerAnswers, ref) : undefined;
          return text && <FormerAnswer text={text} />;
        }}
      />
      <QuestionFrame
        typed
        name="Note"
        required={false}
        cursor={cursor.index === noteIndex ? cursor : undefined}
        hint={<KeyHint name={cursor.index === noteIndex ? actions.leaveField.keys[0] : actions.note.keys[0]} />}
        onFocus={() => dispatch({ type: 'point', cursor: { index: noteIndex, focus: 'stay' } })}
      >
        <TextArea
          dir="auto"
          aria-label="Note"
          placeholder="Anything the team should know"
          value={note}
          onChange={({ target }) => dispatch({ type: 'note', note: target.value })}
        />
      </QuestionFrame>
    </FormBody>
  );
}
