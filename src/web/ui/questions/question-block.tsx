import styled from '@emotion/styled';
import { memo, type ReactElement, type ReactNode } from 'react';
import type { Json } from '../../../domain/json/json.ts';
import { KeyHint } from '../keys/key-hint.tsx';
import { type Cursor, describeError, type FormEvent, type FormQuestion } from './form.ts';
import { QuestionFrame } from './question-frame.tsx';

interface QuestionBlockProps {
  question: FormQuestion;
  index: number;
  value: Json | undefined;
  cursor: Cursor | undefined;
  /** Without this, an error is shown only once the question has an answer and is no longer active. */
  showsError: boolean;
  dispatch: (event: FormEvent) => void;
  /** These are drawn above the input. */
  children?: ReactNode;
}

const WhileTyping = styled('span')({ '[aria-current]:not(:has(textarea:focus)) &': { visibility: 'hidden' } });

function renderHint({ control }: FormQuestion, cursor: Cursor | undefined): ReactNode {
  const hint = cursor && control.getHint(cursor.focus !== 'question');
  if (!hint) return null;
  const content = (
    <>
      {hint.action} <KeyHint name={hint.key} />
    </>
  );
  return hint.onlyWhileTyping ? <WhileTyping>{content}</WhileTyping> : content;
}

export const QuestionBlock = memo(function QuestionBlock(props: QuestionBlockProps): ReactElement {
  const { question, index, value, cursor, showsError, dispatch, children } = props;
  return (
    <QuestionFrame
      name={question.name}
      description={question.description}
      required={question.required}
      typed={question.control.answeredBy === 'typing'}
      cursor={cursor}
      hint={renderHint(question, cursor)}
      fault={showsError || (!cursor && value !== undefined) ? describeError(question, value) : undefined}
      onFocus={() => dispatch({ type: 'point', cursor: { index, focus: 'stay' } })}
    >
      {children}
      {question.control.renderInput({
        label: question.name,
        scorerRef: question.ref,
        value,
        isActive: cursor !== undefined,
        onChange: (answer, settled) => dispatch({ type: 'answer', index, value: answer, settled }),
      })}
    </QuestionFrame>
  );
});
