import { Box, Stack, Typography } from '@mui/material';
import { Fragment, type ReactElement } from 'react';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { formatAnswer, parseQuestion } from '../../../../domain/questions/question.ts';
import { color, hairline } from '../../../ui/colors.ts';
import { KeyButton } from '../../../ui/keys/key-button.tsx';
import type { FormQuestion } from '../../../ui/questions/form.ts';
import { actions } from '../actions.ts';

const LIST = {
  display: 'grid',
  gridTemplateColumns: 'fit-content(50%) minmax(0, 1fr)',
  gap: '2px 14px',
  m: 0,
  pr: '6px',
  fontSize: 13,
  overflowWrap: 'anywhere',
  '& dt': { color: color.muted },
  '& dd': { m: 0, display: '-webkit-box', WebkitBoxOrient: 'vertical', WebkitLineClamp: 3, overflow: 'hidden' },
};

export function FormerAnswer({ text }: { text: string }): ReactElement {
  return (
    <Typography noWrap variant="caption" component="p" color="textSecondary" title={text} sx={{ mb: 1 }}>
      Before the change, you answered: <bdi>{text}</bdi>
    </Typography>
  );
}

interface EarlierAnswersProps {
  questions: FormQuestion[];
  answers: JsonObject;
}

/** Stands above a follow-up's questions, in place of those that it does not ask. */
export function EarlierAnswers({ questions, answers }: EarlierAnswersProps): ReactElement {
  return (
    <Box component="section" aria-label="Your earlier answers" sx={{ p: '4px 14px 12px 23px', borderBottom: hairline }}>
      <Stack direction="row" sx={{ alignItems: 'center', justifyContent: 'space-between' }}>
        <Typography variant="h3" component="h2">
          Your earlier answers
        </Typography>
        <KeyButton quiet does={actions.changeEarlier}>
          Change
        </KeyButton>
      </Stack>
      <Box component="dl" sx={LIST}>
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
      </Box>
    </Box>
  );
}
