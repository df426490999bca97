import { joinPath, splitPath } from '../calls/paths.ts';

/** A wildcard that matches feedback of any type. */
export const ANY_TYPE = '*';

export interface FeedbackPath {
  type: string;
  /** The path within the row, such as `['payload', 'value']`. */
  segments: string[];
}

/** Reads `feedback.[TYPE].payload.value`. The dots inside the brackets need no escape. */
export function parseFeedbackPath(path: string): FeedbackPath | undefined {
  const [, type, rest] = /^feedback\.\[(.+?)\]\.(.*)$/s.exec(path) ?? [];
  return type === undefined || rest === undefined ? undefined : { type, segments: splitPath(rest) };
}

export function feedbackPath({ type, segments }: FeedbackPath): string {
  return `feedback.[${type}].${joinPath(segments)}`;
}
