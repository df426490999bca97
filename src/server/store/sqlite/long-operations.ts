import { readActivity } from './activity.ts';
import { countCalls, countCallsByOp, findCalls, findRefsAt, findTextsAt } from './call-reads.ts';
import { checkpoint } from './checkpoints.ts';
import { readRecords, withDescendants } from './erasure/call-records.ts';
import { eraseProject } from './erasure/erase-project.ts';
import { findHolders } from './erasure/find-holders.ts';
import { deleteCalls, eraseCalls, removeContents } from './erasure/remove-calls.ts';
import { queryFeedback, sampleFeedbackByType } from './feedback-queries.ts';
import { addItems, copyItems } from './item-adds.ts';
import { queryItemGrid } from './item-grid.ts';
import { itemFacets, queryItems } from './item-reads.ts';
import { queryObjects } from './objects.ts';
import { readSheet } from './sheet.ts';
import { readItemsWithExtras } from './slot-changes.ts';
import { wipe } from './wipe/wipe.ts';

/** Their time grows with the data, so a server runs them off the thread that answers annotators. */
export const longOperations = {
  addItems,
  checkpoint,
  copyItems,
  countCalls,
  countCallsByOp,
  deleteCalls,
  eraseCalls,
  eraseProject,
  findCalls,
  findHolders,
  findRefsAt,
  findTextsAt,
  itemFacets,
  queryFeedback,
  queryItemGrid,
  queryItems,
  queryObjects,
  readActivity,
  readItemsWithExtras,
  readRecords,
  readSheet,
  removeContents,
  sampleFeedbackByType,
  wipe,
  withDescendants,
};
