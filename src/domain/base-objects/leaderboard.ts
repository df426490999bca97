import { z } from 'zod';
import { baseObject, classKeys } from './base-object.ts';

const leaderboardColumn = z.object({
  ...classKeys('LeaderboardColumn', ['BaseModel']),
  evaluation_object_ref: z.string(),
  scorer_name: z.string(),
  summary_metric_path: z.string(),
  should_minimize: z.boolean().nullable().default(null),
});

export const leaderboard = baseObject('Leaderboard').extend({ columns: z.array(leaderboardColumn) });
export type Leaderboard = z.infer<typeof leaderboard>;
