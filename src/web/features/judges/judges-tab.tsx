import { MenuItem, Stack, TextField } from '@mui/material';
import type { ReactElement } from 'react';
import { useOutletContext } from 'react-router';
import { type Queue, scorerName, toQueueKey } from '../../../domain/queues/queue.ts';
import { canBeJudged } from '../../../domain/results/judge-reading.ts';
import { sheetScorers } from '../../../domain/results/sheet.ts';
import { useJudges } from '../../api/generated/judges.ts';
import { useQueueScorers } from '../../api/generated/queues.ts';
import { combineQueries } from '../../api/loadable.ts';
import { EmptyState, Loaded } from '../../ui/loading/page-states.tsx';
import { useUrlState } from '../../ui/navigation/use-url-state.ts';
import { JudgeView } from './judge-view.tsx';
import { NewJudge } from './new-judge.tsx';

/** `?judge=ID` chooses a judge, and `?new=SCORER` drafts one for that question. */
export function JudgesTab(): ReactElement {
  const queue = useOutletContext<Queue>();
  const [params, change] = useUrlState();
  const listed = useJudges(toQueueKey(queue));
  const asked = useQueueScorers(toQueueKey(queue));
  const all = combineQueries(
    [listed, asked],
    listed.data && asked.data && { ...listed.data, scorers: sheetScorers(asked.data.scorers) },
  );
  return (
    <Loaded query={all}>
      {({ judges, scorers }) => {
        const judgeable = scorers.filter(({ question }) => canBeJudged(question));
        const chosen = judges.find(({ object_id }) => object_id === params.get('judge')) ?? judges[0];
        const toDraft =
          judgeable.find(({ object_id }) => object_id === params.get('new')) ?? (chosen ? undefined : judgeable[0]);
        const scorer = scorers.find(({ object_id }) => object_id === chosen?.scorer_id);
        const choices = [
          ...judges.map(({ object_id, name }) => ({ value: `judge=${object_id}`, name })),
          ...judgeable.map((one) => ({ value: `new=${one.object_id}`, name: `A new judge for “${scorerName(one)}”` })),
        ];
        const choose = (value: string): void =>
          change({ judge: undefined, new: undefined, ...Object.fromEntries(new URLSearchParams(value)) });
        if (choices.length === 0)
          return (
            <EmptyState title="No question here can have a judge">
              A judge answers yes or no, a choice, a multi-select, tags, a scale or a number.
            </EmptyState>
          );
        return (
          <Stack sx={{ gap: 2, maxWidth: 1180 }}>
            <TextField
              select
              label="Judge"
              value={toDraft ? `new=${toDraft.object_id}` : `judge=${chosen?.object_id ?? ''}`}
              onChange={({ target }) => choose(target.value)}
              sx={{ maxWidth: 380 }}
            >
              {choices.map(({ value, name }) => (
                <MenuItem key={value} value={value}>
                  {name}
                </MenuItem>
              ))}
            </TextField>
            {toDraft && (
              <NewJudge key={toDraft.ref} queue={queue} scorer={toDraft} onSaved={(id) => choose(`judge=${id}`)} />
            )}
            {!toDraft && chosen && scorer && (
              <JudgeView key={chosen.object_id} queue={queue} judgeId={chosen.object_id} scorer={scorer} />
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}
