import { Box, Typography } from '@mui/material';
import { styled } from '@mui/material/styles';
import type { ReactElement, ReactNode } from 'react';
import type { Json } from '../../../domain/json/json.ts';
import { answerKey, formatAnswer } from '../../../domain/questions/question.ts';
import type { Work } from '../../../domain/queues/item.ts';
import { wasAsked } from '../../../domain/results/asked.ts';
import type { ItemRuling } from '../../../domain/results/rulings.ts';
import { color, hairline } from '../../ui/colors.ts';
import { KeyHint } from '../../ui/keys/key-hint.tsx';
import { Difference } from '../../ui/questions/difference.tsx';
import { getKindUi } from '../../ui/questions/kinds/registry.ts';
import { PlainText } from '../../ui/viewer/values/plain-text.tsx';
import { formatAge } from '../../ui/format.ts';
import type { RulingQuestion } from './ruling-form.ts';

/** An answer this long gets a wider column. */
const LONG_TEXT = 60;

const SideBySide = styled('ul')({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(96px, 1fr))',
  gap: 5,
  margin: 0,
  padding: 0,
  fontSize: 13.5,
  '&[data-long=true]': { gridTemplateColumns: 'repeat(auto-fit, minmax(170px, 1fr))' },
  '& > li': { display: 'block', minWidth: 0, padding: '5px 10px 7px', borderRadius: 7, backgroundColor: color.sunken },
  '& > li[data-taken=true]': { backgroundColor: color.accentSoft },
  '& > li > :first-of-type:is(button, header)': {
    display: 'flex',
    justifyContent: 'space-between',
    alignItems: 'center',
    gap: 6,
    width: '100%',
    minHeight: 24,
    padding: 0,
    border: 0,
    background: 'none',
    color: color.muted,
    font: 'inherit',
    fontSize: 12.5,
    textAlign: 'start',
    overflowWrap: 'anywhere',
  },
  '& button:enabled': { cursor: 'pointer', '&:hover bdi': { textDecoration: 'underline' } },
  '& [role=group]': { padding: 0, background: 'none' },
});

/** Lists people in the same order on every item, so that a key always takes the same person's answer. Extras, which decide nothing, come last. */
export function listCompletions(work: Work[]): Work[] {
  return work
    .filter(({ annotation_state: state }) => state === 'completed')
    .sort((a, b) => Number(b.counted) - Number(a.counted) || a.annotator.name.localeCompare(b.annotator.name));
}

function formatAuthor({ annotator, annotation_state: state, counted }: Work): string {
  return counted ? annotator.name : `${annotator.name} (${state === 'skipped' ? 'skipped' : 'extra'})`;
}

export function AnnotatorNotes({ work }: { work: Work[] }): ReactNode {
  const skippers = work.filter(({ annotation_state: state }) => state === 'skipped');
  const writers = [...listCompletions(work), ...skippers].filter(({ note }) => note);
  if (writers.length === 0) return null;
  return (
    <Box sx={{ p: '12px 20px 14px 23px', borderBottom: hairline }}>
      <Typography variant="h3" sx={{ mb: 1 }}>
        Notes
      </Typography>
      <SideBySide aria-label="Notes" data-long>
        {writers.map((one) => (
          <li key={one.annotator.id}>
            <header>
              <bdi>{formatAuthor(one)}</bdi>
            </header>
            <PlainText text={one.note ?? ''} />
          </li>
        ))}
      </SideBySide>
    </Box>
  );
}

interface TheirAnswersProps {
  rulingQuestion: RulingQuestion;
  people: Work[];
  /** The ruling that the form holds now. */
  value: Json | undefined;
  ruling: ItemRuling | undefined;
  /** The keys that take each person's answer. Only the active question has them. */
  keys: readonly string[];
  onTake: (person: number) => void;
}

export function AnnotatorAnswers({
  rulingQuestion,
  people,
  value,
  ruling,
  keys,
  onTake,
}: TheirAnswersProps): ReactElement {
  const { scorer } = rulingQuestion;
  const { question } = scorer;
  const given = people.map((one) => (wasAsked(scorer, one) ? one.answers[scorer.ref] : undefined));
  const long = given.some((answer) => answer !== undefined && formatAnswer(question, answer).length > LONG_TEXT);
  return (
    <>
      <SideBySide aria-label="Their answers" data-long={long}>
        {people.map((one, at) => {
          const answer = given[at];
          const key = answer === undefined ? undefined : keys[at];
          const taken =
            answer !== undefined && value !== undefined && answerKey(question, answer) === answerKey(question, value);
          return (
            <li key={one.annotator.id} data-taken={taken}>
              <button
                tabIndex={keys.length > 0 && key === undefined ? 0 : -1}
                disabled={answer === undefined}
                aria-label={`Take the answer of ${formatAuthor(one)}`}
                aria-keyshortcuts={key}
                onClick={() => onTake(at)}
              >
                <bdi>{formatAuthor(one)}</bdi>
                {key && <KeyHint name={key} />}
              </button>
              {wasAsked(scorer, one) ? (
                <Answer rulingQuestion={rulingQuestion} answer={answer} />
              ) : (
                <div style={{ color: color.muted }}>Not asked</div>
              )}
            </li>
          );
        })}
      </SideBySide>
      <Typography variant="caption" component="p" color="textSecondary" sx={{ mt: 0.5, mb: 1 }}>
        {rulingQuestion.valueWithoutRuling}
        {ruling && ` · ruled by ${ruling.author} ${formatAge(ruling.ruled_at)}`}
      </Typography>
    </>
  );
}

function Answer({
  rulingQuestion: { control, scorer },
  answer,
}: {
  rulingQuestion: RulingQuestion;
  answer: Json | undefined;
}): ReactElement {
  if (answer === undefined) return <div style={{ color: color.muted }}>Not answered</div>;
  const ownView = getKindUi(scorer.question).renderAnswer?.(scorer.question, answer);
  if (ownView) return ownView;
  const text = formatAnswer(scorer.question, answer);
  if (control.startingText === undefined) return <PlainText text={text} />;
  return text === control.startingText ? (
    <div>Accepted as it is</div>
  ) : (
    <Difference before={control.startingText} after={text} />
  );
}
