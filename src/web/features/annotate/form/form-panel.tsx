import { type ReactElement, type ReactNode, useReducer, useState } from 'react';
import { KeyHint } from '../../../ui/keys/key-hint.tsx';
import { useActions } from '../../../ui/keys/use-actions.tsx';
import { formHandlers } from '../../../ui/questions/form-actions.ts';
import { findFirstError, type FormQuestion } from '../../../ui/questions/form.ts';
import { TextArea } from '../../../ui/questions/inputs/typed-inputs.tsx';
import { QuestionFrame } from '../../../ui/questions/question-frame.tsx';
import { QuestionList } from '../../../ui/questions/question-list.tsx';
import { FormBody } from '../../../ui/workbench/frame.tsx';
import { actions } from '../actions.ts';
import { type ItemForm, type ItemFormEvent, reduceItemForm, startForm } from './item-form.ts';
import { type Draft, readDraft } from '../local-state.ts';
import { useStoredDraft } from './use-stored-draft.ts';

export type Finish = (state: 'completed' | 'skipped', draft: Draft, milliseconds: number) => void;

interface FormPanelProps {
  questions: FormQuestion[];
  draftKey: string;
  /** What the form holds unless there is a draft. */
  submitted: Draft;
  /** A completed item cannot be skipped, since that would drop its answers. */
  canSkip: boolean;
  notices: ReactNode;
  onFinish: Finish;
}

/** One item's form. It holds the answers, so that an answer renders nothing outside it. Key it by the item and the questions. */
export function FormPanel(props: FormPanelProps): ReactElement {
  const { questions, draftKey, submitted, canSkip, notices, onFinish } = props;
  const [start] = useState(() => ({ draft: { ...submitted, ...readDraft(draftKey) }, time: performance.now() }));
  const [{ answers, note, basedOn, cursor, errorShownAt }, dispatch] = useReducer(
    (form: ItemForm, event: ItemFormEvent) => reduceItemForm(questions, form, event),
    startForm(questions, start.draft),
  );
  useStoredDraft(draftKey, { answers, note, basedOn }, (draft) => dispatch({ type: 'replace', draft }));

  const finish = (state: 'completed' | 'skipped'): void =>
    onFinish(state, { answers, note, basedOn }, performance.now() - start.time);
  const complete = (): void => {
    const index = findFirstError(questions, answers);
    if (index < 0) finish('completed');
    else dispatch({ type: 'stop-at-error', index });
  };
  const noteIndex = questions.length;
  useActions(actions, {
    ...formHandlers(dispatch),
    complete,
    skip: canSkip ? () => finish('skipped') : undefined,
    note: () => dispatch({ type: 'point', cursor: { index: noteIndex, focus: 'field' } }),
  });

  return (
    <FormBody>
      {notices}
      <QuestionList
        questions={questions}
        answers={answers}
        cursor={cursor}
        errorShownAt={errorShownAt}
        dispatch={dispatch}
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
