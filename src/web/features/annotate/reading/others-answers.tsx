import { Box, Typography } from '@mui/material';
import { Fragment, memo, type ReactElement } from 'react';
import type { Item } from '../../../../domain/queues/item.ts';
import type { QueueScorer } from '../../../../domain/queues/queue.ts';
import { useCallFeedback } from '../../../api/generated/feedback.ts';
import { Badge } from '../../../ui/badges/badge.tsx';
import { color, hairline } from '../../../ui/colors.ts';
import { groupFeedback } from '../../../ui/feedback-groups.ts';
import { useUser } from '../../../ui/session.ts';
import { JsonTree } from '../../../ui/viewer/values/json-tree.tsx';
import { PlainText } from '../../../ui/viewer/values/plain-text.tsx';
import { readingColumn } from '../../../ui/viewer/layout/styles.ts';

const list = {
  display: 'grid',
  gridTemplateColumns: 'fit-content(35%) minmax(0, 1fr)',
  alignItems: 'baseline',
  gap: '6px 20px',
  m: 0,
  mt: 1,
  fontSize: 13.5,
  overflowWrap: 'anywhere',
  '& dt': { gridColumn: 1, fontWeight: 540 },
  '& dd': { gridColumn: 2, m: 0, display: 'flex', alignItems: 'baseline', flexWrap: 'wrap', columnGap: 1 },
  '& dd > div': { minWidth: 0 },
  '& dd > bdi': { color: color.muted, fontSize: 12.5 },
};

interface OthersAnswersProps {
  item: Item;
  scorers: QueueScorer[];
  isShuffled: boolean;
}

/** Others' answers and notes, and judges' scores. It shows nothing until it has some, and the item never waits for it. */
export const OthersAnswers = memo(function OthersAnswers({
  item,
  scorers,
  isShuffled,
}: OthersAnswersProps): ReactElement | null {
  const { id: userId } = useUser();
  const { data, error } = useCallFeedback({ project_id: item.project_id, call_id: item.call_id });
  const groups = groupFeedback(
    data?.feedback.filter((row) => row.wb_user_id !== userId || row.runnable_ref !== null) ?? [],
    scorers.flatMap(({ ref, spec }) => (spec ? [{ ref, val: spec }] : [])),
  );
  if (groups.length === 0 && !error) return null;
  return (
    <Box
      component="section"
      aria-label="What others said"
      sx={({ breakpoints }) => ({
        p: '12px 20px 24px',
        borderTop: hairline,
        [breakpoints.up('md')]: { ...readingColumn, mt: 3.5, p: '12px 0 0' },
      })}
    >
      <Typography variant="caption" component="h2" color="textSecondary">
        What others said{error && !data && ` could not be loaded. ${error.message}`}
      </Typography>
      {isShuffled && (
        <Typography variant="caption" component="p" color="textSecondary">
          Answers to this queue’s questions use the letters on your screen. Any other letters may mean other candidates.
        </Typography>
      )}
      <Box component="dl" sx={list}>
        {groups.map(({ type, title, byJudge, entries }) => (
          <Fragment key={type}>
            <dt>
              <bdi>{title}</bdi> {byJudge && <Badge>judge</Badge>}
            </dt>
            {entries.map(({ row, value }) => (
              <dd key={row.id}>
                {typeof value === 'string' ? (
                  <div>
                    <PlainText text={value} />
                  </div>
                ) : (
                  <div style={{ flex: 1 }}>
                    <JsonTree value={value} />
                  </div>
                )}
                {!byJudge && <bdi>{row.author}</bdi>}
              </dd>
            ))}
          </Fragment>
        ))}
      </Box>
    </Box>
  );
});
