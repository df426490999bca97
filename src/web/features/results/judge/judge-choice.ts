// Which judge is compared, and how its values are read. The URL decides, then what this browser remembers.
import { z } from 'zod';
import type { Score } from '../../../../domain/feedback/scores.ts';
import { stringifyJson } from '../../../../domain/json/json-text.ts';
import type { Option } from '../../../../domain/questions/options.ts';
import { isValidAnswer, type Pairing, pairing } from '../../../../domain/results/judge-reading.ts';
import { findOnlyJudge } from '../../../../domain/results/only-judge.ts';
import type { SheetScorer } from '../../../../domain/results/sheet.ts';
import { useProjectId, useQueueId } from '../../../ui/navigation/project-paths.ts';
import { useUrlState } from '../../../ui/navigation/use-url-state.ts';
import { readStoredJson, writeStoredJson } from '../../../ui/storage/stored-json.ts';
import { mappingParam, parsePairing } from '../result-view.ts';

const reading = pairing.pick({ mapping: true, threshold: true });
export type Reading = z.infer<typeof reading>;

export interface JudgeChoice {
  /** The path is empty until a judge is chosen. */
  pairing: Pairing;
  rememberJudge: (path: string) => void;
  changeReading: (changes: Partial<Reading>) => void;
}

export function useJudgeChoice(scorer: SheetScorer, options: Option[], scores: Score[]): JudgeChoice {
  const [params, change] = useUrlState();
  const [projectId, queueId] = [useProjectId(), useQueueId()];
  const linked = parsePairing(params, scorer, options);
  const judgeKey = `heddle-judge:${stringifyJson([queueId, scorer.object_id])}`;
  const last = readStoredJson(judgeKey, z.object({ path: z.string() }))?.path;
  const path = linked.path || (scores.find((score) => score.path === last)?.path ?? findOnlyJudge(scores) ?? '');
  // The key names no queue, so a mapping also serves the next queue that pairs this scorer with this judge.
  const readingKey = `heddle-judge-reading:${stringifyJson([projectId, scorer.object_id, linked.option ?? null, path])}`;
  const stored = params.has('map') || params.has('threshold') ? undefined : readStoredJson(readingKey, reading);
  const current: Reading = {
    mapping: stored?.mapping.filter(({ to }) => isValidAnswer(scorer.question, to)) ?? linked.mapping,
    threshold: (stored ?? linked).threshold,
  };
  return {
    pairing: { ...linked, ...current, path },
    rememberJudge: (chosen) => writeStoredJson(judgeKey, { path: chosen }),
    changeReading(changes) {
      const next = { ...current, ...changes };
      writeStoredJson(readingKey, next);
      change({
        scorer: scorer.object_id,
        judge: path,
        map: mappingParam(next.mapping),
        threshold: next.threshold?.toString(),
      });
    },
  };
}
