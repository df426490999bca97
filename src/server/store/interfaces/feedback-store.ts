import type { Feedback } from '../../../domain/feedback/feedback.ts';
import type { SortBy } from '../../../domain/common-schemas.ts';
import type { Query } from '../../../domain/query/expression.ts';
import type { Paging } from './arguments.ts';

export interface FeedbackQuery extends Paging {
  project_id: string;
  query?: Query | null;
  sort_by?: SortBy | null;
}

export interface FeedbackStore {
  /** A row whose id its project already has is left as it is. */
  add(rows: Feedback[]): Promise<void>;
  /** Removes the row `id` from the new row's project, if it exists, and adds the new row. */
  replace(id: string, row: Feedback): Promise<void>;
  purge(projectId: string, ids: string[]): Promise<void>;
  /** `total` ignores the paging. */
  query(query: FeedbackQuery): Promise<{ rows: Feedback[]; total: number }>;
  /** Returns the feedback on these calls, oldest first. */
  readForCalls(projectId: string, callIds: string[]): Promise<Feedback[]>;
  /** Returns up to `limit` rows of each feedback type in the project. */
  sampleByType(projectId: string, limit: number): Promise<Feedback[]>;
}
