import { Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { type Queue, type QueueScorer, scorerName } from '../../../domain/queues/queue.ts';
import { Markdown } from '../../ui/viewer/markdown/markdown.tsx';
import { FormSection } from './form-section.tsx';

/** What annotators see on a queue's page, in place of its items and settings. */
export function QueueOverview({ queue, scorers }: { queue: Queue; scorers: QueueScorer[] }): ReactElement {
  const asked = scorers.filter(({ spec }) => spec);
  return (
    <>
      {queue.description.trim() && (
        <FormSection title="Guidelines">
          <Markdown text={queue.description} />
        </FormSection>
      )}
      {asked.length > 0 && (
        <FormSection title="Questions">
          {asked.map((scorer) => (
            <div key={scorer.ref}>
              <Typography variant="h3" dir="auto">
                {scorerName(scorer)}
              </Typography>
              <Typography variant="body2" color="textSecondary" dir="auto" sx={{ whiteSpace: 'pre-line' }}>
                {scorer.spec?.description}
              </Typography>
            </div>
          ))}
        </FormSection>
      )}
    </>
  );
}
