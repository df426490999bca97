import { Box, MenuItem, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { describeCondition } from '../../../../domain/queues/condition-fault.ts';
import type { Counting } from '../../../../domain/results/distribution.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { AnswersCard } from './answers-card.tsx';
import { ResultsSection } from '../results-section.tsx';
import type { Results } from '../results.ts';
import { SplitDifferences } from './split-differences.tsx';
import { SplitPicker } from './split-picker.tsx';

interface AnswersPartProps {
  results: Results;
  /** This is what the user asked for. The loaded results may still be for the previous choice. */
  counting: Counting;
  split: string;
  stale: boolean;
}

export function AnswersPart({ results, counting, split, stale }: AnswersPartProps): ReactElement {
  const [, change] = useUrlState();
  const controls = (
    <>
      <TextField
        select
        label="Count"
        value={counting}
        onChange={({ target }) => change({ count: target.value === 'finals' ? 'finals' : undefined })}
        sx={{ width: 170 }}
      >
        <MenuItem value="answers">Every answer</MenuItem>
        <MenuItem value="finals">Final values</MenuItem>
      </TextField>
      <SplitPicker path={split} onChange={(path) => change({ split: path })} />
    </>
  );
  const scorers = results.scorers.map(({ scorer }) => scorer);
  const columns = `repeat(auto-fit, minmax(min(100%, ${results.split ? 560 : 380}px), 1fr))`;
  return (
    <ResultsSection
      title="Answers"
      lead="What did people say? Choose a bar or a figure to see its items."
      controls={controls}
    >
      <SplitDifferences results={results} />
      <Box aria-busy={stale} sx={{ display: 'grid', gap: 2, gridTemplateColumns: columns, opacity: stale ? 0.5 : 1 }}>
        {results.scorers.map((entry) => (
          <AnswersCard
            key={entry.scorer.ref}
            {...entry}
            condition={describeCondition(scorers, entry.scorer)}
            counting={results.counting}
            split={results.split}
          />
        ))}
      </Box>
    </ResultsSection>
  );
}
