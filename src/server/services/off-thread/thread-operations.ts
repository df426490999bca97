import type { User } from '../../../domain/accounts/roles.ts';
import type { Context, Services } from '../context.ts';
import { exportCalls } from '../export/export-calls.ts';
import type { ExportFile } from '../export/export-file.ts';
import { exportQueue, previewTraining } from '../export/export-queue.ts';
import { draftJudge } from '../judges/draft-judge.ts';
import { planJudgeRun } from '../judges/plan-run.ts';
import { swayReport } from '../judges/sway-report.ts';
import { judgeVersionsReport } from '../judges/versions-report.ts';
import { readNotes } from '../notes/read-notes.ts';
import { listDisputes } from '../results/disputes.ts';
import { listIncomplete } from '../results/list-incomplete.ts';
import { planBulkRuling } from '../results/plan-bulk-ruling.ts';
import { listQueueJudges } from '../results/queue-judges.ts';
import { rankingReport } from '../results/ranking-report.ts';
import { listRuledItemIds } from '../results/read-sheet.ts';
import { agreementReport, estimateReport, judgeReport, resultsReport } from '../results/reports.ts';
import { readResultItems } from '../results/result-items.ts';
import { findTieBreaks, findWaitingExtras, listStartedCallIds, previewSlotChange } from '../results/slot-change.ts';
import { timeSpanReport, trendReport } from '../results/trend-report.ts';
import { readCarriedGrid } from '../rubrics/carried-grid.ts';
import { changeRubric } from '../rubrics/change-rubric.ts';
import { finishFollowUpList } from '../rubrics/follow-up-list.ts';

export type FileHead = Pick<ExportFile, 'fileName' | 'mediaType'>;

/** Each piece interrupts the main thread, so the pieces are few and large. */
const PIECE_LENGTH = 100_000;

/** A context cannot be sent to a thread, but its user can. */
function forUser<Request, Result>(
  service: (context: Context, request: Request) => Result,
): (services: Services, user: User, request: Request) => Result {
  return (services, user, request) => service({ ...services, user }, request);
}

/**
 * Yields the file's name and type, and then its bytes. No bytes are sent before the query has run, so that a bad query
 * gets its error status.
 */
function inPieces<Request>(
  service: (context: Context, request: Request) => Promise<ExportFile>,
): (context: Context, request: Request) => AsyncGenerator<FileHead | Uint8Array> {
  return async function* (context, request) {
    const { fileName, mediaType, chunks } = await service(context, request);
    yield { fileName, mediaType };
    let text = '';
    for await (const chunk of chunks) {
      if (typeof chunk !== 'string') {
        yield chunk;
        continue;
      }
      if ((text += chunk).length < PIECE_LENGTH) continue;
      yield new TextEncoder().encode(text);
      text = '';
    }
    yield new TextEncoder().encode(text);
  };
}

/**
 * These operations read a whole queue or project. Each takes `Services` and then JSON arguments, and returns little
 * data at a time.
 */
export const threadOperations = {
  agreementReport: forUser(agreementReport),
  changeRubric: forUser(changeRubric),
  draftJudge: forUser(draftJudge),
  estimateReport: forUser(estimateReport),
  exportCalls: forUser(inPieces(exportCalls)),
  exportQueue: forUser(inPieces(exportQueue)),
  findTieBreaks,
  findWaitingExtras,
  finishFollowUpList,
  judgeReport: forUser(judgeReport),
  judgeVersionsReport: forUser(judgeVersionsReport),
  listDisputes,
  listIncomplete,
  listQueueJudges: forUser(listQueueJudges),
  listRuledItemIds,
  listStartedCallIds,
  planBulkRuling,
  planJudgeRun,
  previewSlotChange,
  previewTraining: forUser(previewTraining),
  rankingReport: forUser(rankingReport),
  readCarriedGrid,
  readNotes,
  resultItems: forUser(readResultItems),
  resultsReport: forUser(resultsReport),
  swayReport: forUser(swayReport),
  timeSpanReport: forUser(timeSpanReport),
  trendReport: forUser(trendReport),
};
