import { Button, MenuItem, Paper, TextField, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { scorerName } from '../../../../domain/queues/queue.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useQueueJudges } from '../../../api/generated/results.ts';
import { Loaded } from '../../../ui/loading/page-states.tsx';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { ResultsSection } from '../results-section.tsx';
import type { Results } from '../results.ts';
import { useJudgeChoice } from './judge-choice.ts';
import { JudgeReport } from './judge-report.tsx';

interface JudgePartProps {
  /** Each of these can be judged. */
  scorers: SheetScorer[];
  results: Results;
}

export function JudgePart(props: JudgePartProps): ReactElement | null {
  const [params] = useUrlState();
  const scorer = props.scorers.find(({ object_id }) => object_id === params.get('scorer')) ?? props.scorers[0];
  return scorer ? <JudgeSection {...props} scorer={scorer} /> : null;
}

function JudgeSection({ scorer, scorers, results }: JudgePartProps & { scorer: SheetScorer }): ReactElement {
  const [, change] = useUrlState();
  const scores = useQueueJudges({ project_id: useProjectId(), queue_id: useQueueId() });
  const found = scores.data?.scores ?? [];
  const options = results.scorers.find((one) => one.scorer.ref === scorer.ref)?.agreement.options ?? [];
  const { pairing, rememberJudge, changeReading } = useJudgeChoice(scorer, options, found);
  const judges = found.map(({ path, scorer: name, within }) => ({ id: path, name: [name, ...within].join(' › ') }));
  // The list comes from a sample, which may lack the judge of a shared link.
  if (pairing.path && !judges.some(({ id }) => id === pairing.path))
    judges.push({ id: pairing.path, name: pairing.path });

  const picker = (
    label: string,
    param: string,
    value: string,
    choices: { id: string; name: string }[],
  ): ReactElement => (
    <TextField
      select
      label={label}
      value={value}
      onChange={({ target }) => {
        if (param === 'judge') rememberJudge(target.value);
        change({ scorer: scorer.object_id, map: undefined, threshold: undefined, [param]: target.value });
      }}
      sx={{ width: 230 }}
    >
      {choices.map(({ id, name }) => (
        <MenuItem key={id} value={id}>
          {name}
        </MenuItem>
      ))}
    </TextField>
  );
  const choices = judges.length > 0 && (
    <>
      {picker(
        'Scorer',
        'scorer',
        scorer.object_id,
        scorers.map((one) => ({ id: one.object_id, name: scorerName(one) })),
      )}
      {options.length > 0 &&
        picker(
          'Option',
          'option',
          stringifyJson(pairing.option),
          options.map(({ value, label }) => ({ id: stringifyJson(value), name: label })),
        )}
      {picker('Judge', 'judge', pairing.path, judges)}
    </>
  );
  const controls = (
    <>
      {choices}
      <Button component={Link} to={`../judges?${new URLSearchParams({ new: scorer.object_id })}`}>
        Make a judge
      </Button>
    </>
  );
  return (
    <ResultsSection
      title="Judge against human"
      lead="Can a program’s scores stand in for people’s?"
      controls={controls}
    >
      <Paper variant="outlined">
        {pairing.path ? (
          <JudgeReport
            key={stringifyJson([scorer.ref, pairing.option, pairing.path])}
            scorer={scorer}
            pairing={pairing}
            onReadingChange={changeReading}
          />
        ) : (
          <Loaded query={scores}>
            {() => (
              <Typography color="textSecondary" sx={{ px: 2.25, py: 1.75 }}>
                {judges.length > 0
                  ? 'Choose a judge to compare its scores with the final values of a scorer.'
                  : 'No call in this queue has a judge’s score yet. Make a judge, or bring scores from a file, a Weave evaluation or apply_scorer.'}
              </Typography>
            )}
          </Loaded>
        )}
      </Paper>
    </ResultsSection>
  );
}
