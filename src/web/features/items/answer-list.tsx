import { Box, Typography } from '@mui/material';
import { Fragment, type ReactElement } from 'react';
import type { Call } from '../../../domain/calls/call.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { correctedField, textToCorrect } from '../../../domain/questions/correction.ts';
import { formatAnswer, parseQuestion } from '../../../domain/questions/question.ts';
import { type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import { color } from '../../ui/colors.ts';
import { Difference } from '../../ui/questions/difference.tsx';
import { getKindUi } from '../../ui/questions/kinds/registry.ts';

interface AnswerListProps {
  call: Call | null;
  scorers: QueueScorer[];
  /** The scorers to list, answered or not. */
  refs: Iterable<string>;
  answers: JsonObject;
  note?: string | null;
  /** The refs of the required scorers that lack an answer. */
  missing?: string[];
  /** The refs of the answers that were written after the completion. */
  changed?: string[];
  /** The refs of the questions whose condition was not met. */
  unasked?: Set<string>;
}

export function AnswerList(props: AnswerListProps): ReactElement {
  const { call, scorers, refs, answers, note, missing, changed, unasked } = props;
  const lines = [...refs].map((ref) => {
    const scorer = scorers.find((one) => one.ref === ref);
    const schema = scorer?.spec?.field_schema ?? {};
    const value = answers[ref];
    const question = parseQuestion(schema);
    const text = value === undefined ? undefined : formatAnswer(question, value);
    const ownView = value === undefined ? undefined : getKindUi(question).renderAnswer?.(question, value);
    const field = correctedField(schema);
    const original = call && !ownView && field !== undefined ? textToCorrect(call, field) : undefined;
    return { key: ref, name: scorer ? scorerName(scorer) : nameInRef(ref), text, original, ownView };
  });
  if (note) lines.push({ key: 'note', name: 'Note', text: note, original: undefined, ownView: undefined });
  return (
    <Box component="dl" sx={{ m: 0 }}>
      {lines.map(({ key, name, text, original, ownView }) => (
        <Fragment key={key}>
          <Typography component="dt" variant="caption" color="textSecondary" sx={{ mt: 1 }}>
            {name}
            {missing?.includes(key) && ' · required'}
            {changed?.includes(key) && ' · changed through the API'}
          </Typography>
          <Typography
            component="dd"
            dir="auto"
            sx={{ whiteSpace: 'pre-wrap', color: text === undefined ? color.muted : undefined }}
          >
            {ownView ??
              (text === undefined
                ? unasked?.has(key)
                  ? 'Not asked'
                  : 'Not answered'
                : text === original
                  ? 'Accepted as it is'
                  : text)}
            {text !== undefined && original !== undefined && text !== original && (
              <Difference before={original} after={text} />
            )}
          </Typography>
        </Fragment>
      ))}
    </Box>
  );
}
