import { Stack, Typography } from '@mui/material';
import Box from '@mui/material/Box';
import type { ReactElement } from 'react';
import type { JsonObject } from '../../../../domain/json/json.ts';
import { formatAnswer } from '../../../../domain/questions/question.ts';
import type { Item } from '../../../../domain/queues/item.ts';
import { type QueueScorer, scorerName } from '../../../../domain/queues/queue.ts';
import { answersMatch, isMatchable } from '../../../../domain/results/matches.ts';
import { sheetScorers } from '../../../../domain/results/sheet.ts';
import { usePractice } from '../../../api/generated/gold.ts';
import { unsavedSubmissions } from '../../../saving/entry.ts';
import { useOutboxState } from '../../../saving/use-outbox.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { color } from '../../../ui/colors.ts';

interface PracticeResultProps {
  item: Item;
  /** As the annotator was asked them. */
  scorers: QueueScorer[];
  answers: JsonObject;
}

/** Shows the ruling on a practice item beside the annotator's answers. The server gives it once it has those. */
export function PracticeResult({ item, scorers, answers }: PracticeResultProps): ReactElement {
  const { project_id, queue_id, id: item_id } = item;
  const isSent = !unsavedSubmissions(useOutboxState().entries, queue_id).some(
    ({ request }) => request.item_id === item_id,
  );
  const query = usePractice({ project_id, queue_id, item_id }, { enabled: isSent });
  return (
    <Stack role="status" sx={{ gap: 2, p: '18px 20px 18px 23px', overflowWrap: 'anywhere' }}>
      <Typography variant="h2">Practice</Typography>
      {!query.data && (
        <Typography color="textSecondary">
          {query.error?.message ?? 'The ruling appears once your answer is saved. You need not wait for it.'}
        </Typography>
      )}
      {sheetScorers(scorers).map((scorer) => {
        const { ref, question } = scorer;
        const [given, ruled] = [answers[ref], query.data?.values[ref]];
        if (ruled === undefined) return null;
        const matches = given !== undefined && answersMatch(question, given, ruled);
        return (
          <div key={ref}>
            <Typography variant="h3" dir="auto">
              {scorerName(scorer)}{' '}
              {(matches || isMatchable(question)) && (
                <Badge tone={matches ? 'accent' : 'warning'}>{matches ? 'Same' : 'Differs'}</Badge>
              )}
            </Typography>
            <Typography>
              The ruling: <bdi>{formatAnswer(question, ruled)}</bdi>
            </Typography>
            {!matches && (
              <Typography color="textSecondary">
                You said: <bdi>{given === undefined ? 'nothing' : formatAnswer(question, given)}</bdi>
              </Typography>
            )}
          </div>
        );
      })}
      {query.data?.reason && (
        <Box dir="auto" sx={{ p: 1.5, borderRadius: 1, bgcolor: color.sunken, whiteSpace: 'pre-wrap' }}>
          {query.data.reason}
        </Box>
      )}
    </Stack>
  );
}
