import { Box, Button, Stack, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { Json } from '../../../../domain/json/json.ts';
import { textToDouble } from '../../../../domain/query/as-text.ts';
import type { Question } from '../../../../domain/questions/question.ts';
import { allowsThreshold, judgedQuestion, type Pairing } from '../../../../domain/results/judge-reading.ts';
import type { Comparison } from '../../../../domain/results/judge.ts';
import { monoFont } from '../../../ui/colors.ts';
import { pluralize } from '../../../ui/format.ts';
import { AnswerField, NumberField } from './mapping-fields.tsx';
import { ItemsLink } from '../items/items-link.tsx';
import type { Reading } from './judge-choice.ts';

interface JudgeValuesProps {
  comparison: Comparison;
  pairing: Pairing;
  question: Question;
  onChange: (changes: Partial<Reading>) => void;
}

/** Lets the manager say what the judge's values mean. */
export function JudgeValues({
  comparison: { values, distinct_unfit: unfit },
  pairing,
  question,
  onChange,
}: JudgeValuesProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const judged = judgedQuestion(question);
  const mappedTo = (text: string): Json | undefined => pairing.mapping.find(({ from }) => from === text)?.to;
  const map = (text: string, to: Json | undefined): void => {
    const others = pairing.mapping.filter(({ from }) => from !== text);
    onChange({ mapping: to === undefined ? others : [...others, { from: text, to }] });
  };
  // Mapping a value does not change this order, so that no row moves from under the pointer.
  const shown = values
    .filter(({ text, read_as: answer }) => showsAll || answer === undefined || mappedTo(text) !== undefined)
    .sort((a, b) => b.items - a.items || a.text.localeCompare(b.text));
  const unfitNumbers = values.some(({ text, read_as: answer }) => answer === undefined && textToDouble(text) !== null);
  return (
    <Stack role="group" aria-label="The judge’s values" sx={{ gap: 1.25, alignItems: 'flex-start' }}>
      <Stack direction="row" sx={{ gap: 1.5, alignItems: 'center', flexWrap: 'wrap' }}>
        <Typography variant="h3">
          {unfit > 0
            ? `${pluralize(unfit, 'value')} of the judge’s ${unfit === 1 ? 'fits' : 'fit'} no answer`
            : 'Each of the judge’s values is read as an answer'}
        </Typography>
        {unfit > values.length && (
          <Typography variant="body2" color="textSecondary">
            These are the most common.
          </Typography>
        )}
        {(showsAll || shown.length < values.length) && (
          <Button size="small" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Hide those that fit' : 'Show those that fit'}
          </Button>
        )}
      </Stack>
      {allowsThreshold(question) && (unfitNumbers || pairing.threshold !== undefined) && (
        <Stack direction="row" sx={{ gap: 1.5, alignItems: 'center' }}>
          <NumberField label="Threshold" value={pairing.threshold} onChange={(threshold) => onChange({ threshold })} />
          <Typography variant="body2" color="textSecondary">
            Reads every number from this up as Yes, and the rest as No.
          </Typography>
        </Stack>
      )}
      {shown.length > 0 && (
        <Box
          sx={{
            width: '100%',
            display: 'grid',
            gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 380px), 1fr))',
            columnGap: 6,
            rowGap: 1.5,
          }}
        >
          {shown.map(({ text, items, read_as: answer }) => (
            <Stack key={text} direction="row" sx={{ gap: 2, alignItems: 'center', whiteSpace: 'nowrap' }}>
              <Typography variant="body2" dir="auto" title={text} noWrap sx={{ flex: 1, fontFamily: monoFont }}>
                {text}
              </Typography>
              <ItemsLink
                title={`The judge says ${text}`}
                selection={{ kind: 'scored', ...pairing, text }}
                disabled={items === 0}
              >
                {pluralize(items, 'item')}
              </ItemsLink>
              <AnswerField
                text={text}
                question={judged}
                mapped={mappedTo(text)}
                answer={answer}
                onChange={(to) => map(text, to)}
              />
            </Stack>
          ))}
        </Box>
      )}
    </Stack>
  );
}
