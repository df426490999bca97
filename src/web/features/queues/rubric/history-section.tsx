import { Box, Paper, Stack, Typography } from '@mui/material';
import { type ReactElement, type ReactNode, useState } from 'react';
import { scorerName } from '../../../../domain/queues/queue.ts';
import { describeRubricChanges } from '../../../../domain/rubrics/describe-changes.ts';
import type { GuidelinesVersion, RubricVersion } from '../../../../domain/rubrics/rubric.ts';
import { Age } from '../../../ui/age.tsx';
import { pluralize } from '../../../ui/format.ts';
import { Difference } from '../../../ui/questions/difference.tsx';
import { ChangeList } from '../../../ui/rubric/change-list.tsx';

interface HistorySectionProps {
  versions: RubricVersion[];
  guidelines: GuidelinesVersion[];
}

function describeVersion(version: RubricVersion, before: RubricVersion | undefined): string[] {
  if (!before) return version.scorers.map((scorer) => `“${scorerName(scorer)}” is asked.`);
  const sentences = describeRubricChanges([before, version]);
  if (sentences.length === 0) return ['The questions ask the same, in another order or version.'];
  return version.source === 'rubric' && !version.ask_finished
    ? [...sentences, 'Finished items were not asked again.']
    : sentences;
}

function Entries({ versions, guidelines }: HistorySectionProps): ReactElement {
  const entries = [
    ...versions.map((one, at) => ({
      ...one,
      title: `Questions, version ${one.version}`,
      body: <ChangeList sentences={describeVersion(one, versions[at - 1])} />,
    })),
    ...guidelines
      .map((one, at) => ({
        ...one,
        title: 'Guidelines',
        body: <Difference before={guidelines[at - 1]?.description ?? ''} after={one.description} />,
      }))
      .filter(({ description }, at) => at > 0 || description !== ''),
  ];
  return (
    <Stack component="ol" sx={{ m: 0, p: 0, pt: 2, gap: 2, listStyle: 'none', fontSize: 13.5 }}>
      {entries
        .sort((a, b) => Date.parse(a.changed_at) - Date.parse(b.changed_at))
        .reverse()
        .map(({ title, changed_at, changed_by, body }, at) => (
          <li key={at}>
            <Typography variant="body2" color="textSecondary" sx={{ mb: 0.5 }}>
              <Box component="b" sx={{ color: 'text.primary' }}>
                {title}
              </Box>{' '}
              · <bdi>{changed_by.name}</bdi> · <Age of={changed_at} />
            </Typography>
            {body}
          </li>
        ))}
    </Stack>
  );
}

/** Lists every version of the questions and the guidelines, the latest first. A queue that never changed shows nothing. */
export function HistorySection({ versions, guidelines }: HistorySectionProps): ReactNode {
  const [open, setOpen] = useState(false);
  const changes = versions.length + guidelines.length - 2;
  if (changes === 0) return null;
  return (
    <Paper variant="outlined" sx={{ px: { xs: 2, sm: 2.5 }, py: 1.5 }}>
      <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <Typography component="summary" color="textSecondary" sx={{ cursor: 'pointer' }}>
          History of the questions and guidelines ({pluralize(changes, 'change')})
        </Typography>
        {open && <Entries versions={versions} guidelines={guidelines} />}
      </details>
    </Paper>
  );
}
