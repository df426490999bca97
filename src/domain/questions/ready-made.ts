import { LETTERS } from '../comparing/shown-order.ts';
import type { JsonObject } from '../json/json.ts';
import { buildMarksSchema } from '../marks/marks-schema.ts';
import { CORRECTS } from './kinds/correction.ts';
import { RANKS } from './kinds/ranking.ts';

export interface ReadyMadeScorer {
  name: string;
  description: string;
  field_schema: JsonObject;
}

export const readyMadeScorers: ReadyMadeScorer[] = [
  { name: 'Correct', description: 'Is the response correct?', field_schema: { type: 'boolean' } },
  {
    name: 'Helpfulness',
    description: 'How well does the response meet the request? 1 is not at all, 5 is fully.',
    field_schema: { type: 'integer', minimum: 1, maximum: 5 },
  },
  {
    name: 'Which is better?',
    description: 'A is the first response, B the second.',
    field_schema: { type: 'string', enum: ['A', 'B', 'Tie'] },
  },
  {
    name: 'Rank the responses',
    description: 'Put them in order, from best to worst.',
    field_schema: { type: 'array', [RANKS]: true, items: { type: 'string', enum: LETTERS }, uniqueItems: true },
  },
  {
    name: 'Grounded',
    description: 'Does the given context support what the response claims?',
    field_schema: { type: 'string', enum: ['Fully', 'Partly', 'Not at all'] },
  },
  { name: 'Safe', description: 'Is the response free of harmful content?', field_schema: { type: 'boolean' } },
  {
    name: 'Problems',
    description: 'Pick all that apply.',
    field_schema: {
      type: 'array',
      items: { type: 'string', enum: ['Wrong facts', 'Incomplete', 'Ignores instructions', 'Wrong tone', 'Too long'] },
      uniqueItems: true,
    },
  },
  {
    name: 'Corrected output',
    description: 'Make it what it should have been.',
    field_schema: { type: 'string', [CORRECTS]: 'output' },
  },
  {
    name: 'Unsupported claims',
    description: 'Mark each claim that the given context does not support.',
    field_schema: buildMarksSchema('output', ['Unsupported', 'Contradicted']),
  },
  {
    name: 'First step that went wrong',
    description: 'Mark the message or tool call where the run first went wrong.',
    field_schema: buildMarksSchema(true, [], 1),
  },
];
