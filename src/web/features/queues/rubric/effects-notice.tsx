import { Alert, Checkbox } from '@mui/material';
import { type ReactElement, useEffect, useEffectEvent } from 'react';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import { useChangeRubric } from '../../../api/generated/rubric.ts';
import { ExplainedChoice } from '../../../ui/explained-choice.tsx';
import { describeEffects } from './describe-effects.ts';
import type { RubricRequest } from './use-rubric-editor.ts';

/** A dry run reads the whole queue, so several quick changes share one. */
const PAUSE_MS = 200;

interface EffectsNoticeProps {
  request: RubricRequest;
  onAskFinished: (on: boolean) => void;
}

/** Says what saving this change will do, by a dry run of it. */
export function EffectsNotice({ request, onAskFinished }: EffectsNoticeProps): ReactElement {
  const { mutate, data, error, variables } = useChangeRubric();
  const dryRun = { ...request, dry_run: true };
  const wanted = stringifyJson(dryRun);
  const run = useEffectEvent(() => mutate(dryRun));
  useEffect(() => {
    const timer = setTimeout(() => run(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);

  const isCurrent = variables !== undefined && stringifyJson(variables) === wanted;
  const effects = isCurrent ? data : undefined;
  const failure = isCurrent ? error : null;
  const waiting = failure
    ? `What this change will do could not be worked out. ${failure.message}`
    : 'Working out what this change will do…';
  // The choice stays in place while the next figures load, so that it keeps the focus.
  const isHarmless = effects?.follow_ups === 0 && request.ask_finished;
  return (
    <>
      <Alert severity={failure ? 'warning' : 'info'} role="status">
        {effects ? describeEffects(effects) : waiting}
      </Alert>
      {variables && !isHarmless && (
        <ExplainedChoice
          label="Ask finished items too"
          control={<Checkbox checked={request.ask_finished} onChange={(_, on) => onAskFinished(on)} />}
        >
          Otherwise they keep the answers that carry over, and only the items that are still open get the new questions.
        </ExplainedChoice>
      )}
    </>
  );
}
