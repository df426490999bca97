// A call's id alone decides to which set its label belongs, so no item ever moves from one set to another.
import { hashToUnit } from '../random.ts';

export type LabelSet = 'examples' | 'working' | 'held_out';

const EXAMPLES_SHARE = 0.2;
const WORKING_SHARE = 0.4;

export function getLabelSet(callId: string): LabelSet {
  const place = hashToUnit(`label set ${callId}`);
  if (place < EXAMPLES_SHARE) return 'examples';
  return place < EXAMPLES_SHARE + WORKING_SHARE ? 'working' : 'held_out';
}

/** What has gone into one version of a judge's prompt. */
export interface PromptSources {
  exampleCallIds: ReadonlySet<string>;
  /** An earlier version has been run, so the manager may have seen where it went wrong. */
  isRevised: boolean;
}

/** The judge would look better on such a call than it is. */
export function hasShapedPrompt({ exampleCallIds, isRevised }: PromptSources, callId: string): boolean {
  return exampleCallIds.has(callId) || (isRevised && getLabelSet(callId) !== 'held_out');
}
