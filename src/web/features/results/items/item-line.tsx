import { Box, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { splitPath } from '../../../../domain/calls/paths.ts';
import type { queryResultItems } from '../../../../domain/contract/results.ts';
import type { ResponseOf } from '../../../../domain/contract/route.ts';
import { formatAnswer } from '../../../../domain/questions/question.ts';
import { scorerName } from '../../../../domain/queues/queue.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { color, hairline } from '../../../ui/colors.ts';
import { itemPath, useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';

const FIELDS_SHOWN = 4;
const LONGEST_ANSWER = 600;

type Row = ResponseOf<typeof queryResultItems>['rows'][number];

const LINE = {
  display: 'grid',
  gridTemplateColumns: '56px minmax(0, 1fr)',
  px: 2,
  py: 1.25,
  borderBottom: hairline,
  color: 'inherit',
  textDecoration: 'none',
  '&:hover': { bgcolor: color.accentFaint },
  '&:focus-visible': { outlineOffset: -2 },
};

export function ItemLine({ row, scorers }: { row: Row; scorers: SheetScorer[] }): ReactElement {
  const projectId = useProjectId();
  const queueId = useQueueId();
  const previews = Object.entries(row.previews).slice(0, FIELDS_SHOWN);
  return (
    <li>
      <Box component={Link} to={itemPath(projectId, queueId, row.id)} sx={LINE}>
        <Typography variant="body2" color="textSecondary">
          #{row.position}
        </Typography>
        <Stack sx={{ gap: 0.25 }}>
          {previews.length === 0 && (
            <Typography variant="body2" color="textSecondary">
              Its call has nothing to show.
            </Typography>
          )}
          {previews.map(([path, text]) => (
            <Typography key={path} variant="body2" noWrap>
              <span style={{ color: color.muted }}>{splitPath(path).at(-1)}</span> <bdi>{text}</bdi>
            </Typography>
          ))}
          {row.scorers.map(({ scorer_ref: ref, answers, ruling }) => {
            const scorer = scorers.find((one) => one.ref === ref);
            if (!scorer || (answers.length === 0 && ruling === undefined)) return null;
            const said = answers.map(({ annotator, value }) => ({
              by: annotator.name,
              text: formatAnswer(scorer.question, value),
            }));
            if (ruling !== undefined) said.push({ by: 'Ruling', text: formatAnswer(scorer.question, ruling) });
            if (row.judge) said.push({ by: 'Judge', text: row.judge });
            return (
              <Stack
                key={ref}
                direction="row"
                sx={{ mt: 0.25, gap: 0.75, flexWrap: 'wrap', alignItems: 'baseline', fontSize: 12.5 }}
              >
                {row.scorers.length > 1 && <span>{scorerName(scorer)}</span>}
                {said.map(({ by, text }, at) => (
                  <Box
                    key={at}
                    sx={{ px: 0.875, borderRadius: '5px', bgcolor: color.sunken, overflowWrap: 'anywhere' }}
                  >
                    <bdi style={{ color: color.muted }}>{by}</bdi>{' '}
                    <bdi>{text.length > LONGEST_ANSWER ? `${text.slice(0, LONGEST_ANSWER)}…` : text}</bdi>
                  </Box>
                ))}
              </Stack>
            );
          })}
        </Stack>
      </Box>
    </li>
  );
}
