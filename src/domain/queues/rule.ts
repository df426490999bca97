import { z } from 'zod';
import { callSelection } from '../calls/call.ts';
import { numeric, time } from '../common-schemas.ts';
import { hashToUnit } from '../random.ts';

/** What a rule selects, and what it does with each such call. */
export const ruleSettings = z.object({
  ...callSelection.shape,
  sample_rate: numeric(z.number().gt(0).max(1))
    .default(1)
    .describe("The share of the matching calls to take, by a hash of the call's id"),
  daily_limit: numeric(z.int().min(1))
    .nullish()
    .describe('The most calls to take in a day, which starts at midnight UTC'),
  display_fields: z.array(z.string()).default([]),
  judge_ref: z.string().nullish().describe('If set, the calls are scored by this judge instead of being added'),
  name: z.string().max(500).default('').describe('What the page calls it'),
});
export type RuleSettings = z.infer<typeof ruleSettings>;

export const rule = ruleSettings.extend({
  id: z.string(),
  paused: z.boolean(),
  error: z.string().nullable().describe('Why Heddle paused it, if it did'),
  created_by: z.string(),
  created_at: time,
  active_since: time.describe('Calls that arrived before this are left alone'),
});
export type Rule = z.infer<typeof rule>;

/** An item that a rule has added has this as its `added_by`. */
export function ruleActorId(ruleId: string): string {
  return `rule:${ruleId}`;
}

export function isInSample(callId: string, rate: number): boolean {
  return rate === 1 || hashToUnit(`sample ${callId}`) < rate;
}

export type QueueRule = Rule & Record<'project_id' | 'queue_id', string>;
