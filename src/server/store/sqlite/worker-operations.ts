import { readActivity } from './work/activity.ts';
import { countCalls, countCallsByOp, findCalls, findRefsAt, findTextsAt } from './calls/read-calls.ts';
import { findThreadPositions, queryThreads } from './calls/read-threads.ts';
import { checkpoint } from './engine/checkpoints.ts';
import { readRecords, findWithDescendants } from './erasure/call-records.ts';
import { eraseProject } from './erasure/erase-project.ts';
import { searchRecords } from './erasure/search-records.ts';
import { deleteCalls, eraseCalls, removeContents } from './erasure/remove-calls.ts';
import { queryFeedback, sampleFeedbackByType } from './feedback/query-feedback.ts';
import { addItems, copyItems } from './items/add-items.ts';
import { queryItemGrid } from './items/item-grid.ts';
import { readItemFacets, queryItems } from './items/read-items.ts';
import { countTags, readWritten } from './notes/notes.ts';
import { queryObjects } from './objects/objects.ts';
import { readAnswerSheet } from './work/answer-sheet.ts';
import { readItemsWithExtras } from './work/slot-changes.ts';
import { wipe } from './erasure/wipe/wipe.ts';

/** These operations take longer as the data grows, so a server runs them on worker threads. */
export const workerOperations = {
  addItems,
  checkpoint,
  copyItems,
  countCalls,
  countCallsByOp,
  countTags,
  deleteCalls,
  eraseCalls,
  eraseProject,
  findCalls,
  findRefsAt,
  findTextsAt,
  findThreadPositions,
  findWithDescendants,
  queryFeedback,
  queryItemGrid,
  queryItems,
  queryObjects,
  queryThreads,
  readActivity,
  readAnswerSheet,
  readItemFacets,
  readItemsWithExtras,
  readRecords,
  readWritten,
  removeContents,
  sampleFeedbackByType,
  searchRecords,
  wipe,
};
