import type { ReactElement, ReactNode } from 'react';
import type { Form, FormEvent, FormQuestion } from './form.ts';
import { QuestionBlock } from './question-block.tsx';

interface QuestionListProps<Q> extends Form {
  questions: Q[];
  /** The index of a question whose error is shown even while it is active or unanswered. */
  errorShownAt: number | undefined;
  dispatch: (event: FormEvent) => void;
  renderAboveInput?: (question: Q, index: number) => ReactNode;
}

/** Draws the questions of every form: annotating, adjudicating, a call's page and previews. */
export function QuestionList<Q extends FormQuestion>(props: QuestionListProps<Q>): (ReactElement | false)[] {
  const { questions, answers, cursor, errorShownAt, dispatch, renderAboveInput } = props;
  return questions.map(
    (question, index) =>
      question.isShown(answers) && (
        <QuestionBlock
          key={question.ref}
          question={question}
          index={index}
          value={answers[question.ref]}
          cursor={cursor.index === index ? cursor : undefined}
          showsError={errorShownAt === index}
          dispatch={dispatch}
        >
          {renderAboveInput?.(question, index)}
        </QuestionBlock>
      ),
  );
}
