import { readJudgeVersions } from '../../../domain/contract/judges.ts';
import type { ResponseOf } from '../../../domain/contract/route.ts';

export type JudgeReport = ResponseOf<typeof readJudgeVersions>;
export type Version = JudgeReport['versions'][number];
