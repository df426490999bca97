import styled from '@emotion/styled';
import { Fragment, type ReactElement } from 'react';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { formatAnswer, parseQuestion } from '../../../../domain/questions/question.ts';
import { color, hairline } from '../../../ui/colors.ts';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import { captionFont, FlexRow, Subtitle, ValueList } from '../../../ui/light/text.ts';
import type { FormQuestion } from '../../../ui/questions/form.ts';
import { actions } from '../actions.ts';

const ClippedList = styled(ValueList)({
  paddingRight: 6,
  '& dd': { maxHeight: '3lh', overflow: 'hidden' },
});

const OneLine = styled('p')({
  ...captionFont,
  margin: '0 0 8px',
  color: color.muted,
  overflow: 'hidden',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
});

export function FormerAnswer({ text }: { text: string }): ReactElement {
  return (
    <OneLine title={text}>
      Before the change, you answered: <bdi>{text}</bdi>
    </OneLine>
  );
}

interface EarlierAnswersProps {
  questions: FormQuestion[];
  answers: JsonObject;
}

/** Stands above a follow-up's questions, in place of those that it does not ask. */
export function EarlierAnswers({ questions, answers }: EarlierAnswersProps): ReactElement {
  return (
    <section aria-label="Your earlier answers" style={{ padding: '4px 14px 12px 23px', borderBottom: hairline }}>
      <FlexRow style={{ justifyContent: 'space-between' }}>
        <Subtitle>Your earlier answers</Subtitle>
        <KeyButton quiet does={actions.changeEarlier}>
          Change
        </KeyButton>
      </FlexRow>
      <ClippedList>
        {questions.map(({ ref, name, schema, control }) => {
          const value = answers[ref];
          const text = value === undefined ? 'Not answered' : formatAnswer(parseQuestion(schema), value);
          return (
            <Fragment key={ref}>
              <dt dir="auto">{name}</dt>
              <dd dir="auto">{text === control.startingText ? 'Accepted as it is' : text}</dd>
            </Fragment>
          );
        })}
      </ClippedList>
    </section>
  );
}
