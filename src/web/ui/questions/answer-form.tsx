import { type KeyboardEvent, type ReactElement, useState } from 'react';
import type { JsonObject } from '../../../domain/json/json.ts';
import type { QueueScorer } from '../../../domain/queues/queue.ts';
import { type Action, actionFor } from '../keys/actions.ts';
import { formActions, formEvents } from './form-actions.ts';
import { type Cursor, type FormEvent, createFormQuestions, reduceForm, type TextAt } from './form.ts';
import { QuestionList } from './question-list.tsx';

interface AnswerFormProps {
  scorers: QueueScorer[];
  textAt: TextAt;
  /** By scorer ref. */
  answers: JsonObject;
  onChange: (answers: JsonObject) => void;
}

/** Shows the annotator's questions on any other page. Its keys work while the focus is inside it. */
export function AnswerForm({ scorers, textAt, answers, onChange }: AnswerFormProps): ReactElement {
  const questions = createFormQuestions(scorers, textAt);
  const [cursor, setCursor] = useState<Cursor>({ index: 0, focus: 'stay' });
  const dispatch = (event: FormEvent): void => {
    const next = reduceForm(questions, { answers, cursor }, event);
    setCursor(next.cursor);
    if (next.answers !== answers) onChange(next.answers);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // Enter in a field would submit a form around this one.
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
    const action = actionFor(formActions, event.nativeEvent);
    if (!action) return;
    event.preventDefault();
    // A key held a moment too long would answer the next question as well.
    const { repeats }: Action = formActions[action.id];
    if (repeats || !event.repeat) dispatch(formEvents[action.id](action.key));
  };
  // The cursor never leaves an only question, so its error cannot wait for that.
  const isOnlyQuestionAnswered = questions.length === 1 && questions.every(({ ref }) => answers[ref] !== undefined);
  return (
    <div onKeyDown={onKeyDown}>
      <QuestionList
        questions={questions}
        answers={answers}
        cursor={cursor}
        errorShownAt={isOnlyQuestionAnswered ? 0 : undefined}
        dispatch={dispatch}
      />
    </div>
  );
}
