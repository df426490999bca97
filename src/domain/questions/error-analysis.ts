import type { ReadyMadeScorer } from './ready-made.ts';

const FAIL = 'Fail';

const verdict: ReadyMadeScorer = {
  name: 'Verdict',
  description: 'Did it do what it should have?',
  field_schema: { type: 'string', enum: ['Pass', FAIL] },
};

const note: ReadyMadeScorer = {
  name: 'What went wrong?',
  description: 'The first thing that went wrong, in your own words. Ctrl+Enter completes the item.',
  field_schema: { type: 'string' },
};

/** The ready-made queue for finding out what to ask. Its note is asked only after a Fail. */
export const errorAnalysis = { name: 'Error analysis', fail: FAIL, verdict, note };
