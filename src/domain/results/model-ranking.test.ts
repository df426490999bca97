import { expect, test } from 'vitest';
import { parseQuestion } from '../questions/question.ts';
import { createGameReader } from './candidate-games.ts';
import { rankModels } from './model-ranking.ts';
import { guessModelSource } from './model-source.ts';

const win = { winner: 'A', loser: 'B', tie: false };
const repeat = (times: number, models: string[], games = [win]) => new Array(times).fill({ models, games });
const ratings = ({ models }) => models.map(({ name, rating }) => [name, Math.round(rating)]);

test('odds of ten to one are 400 points, and a tie is half a win each', () => {
  const [group] = rankModels([
    ...repeat(19, ['x', 'y']),
    ...repeat(1, ['y', 'x']),
    ...repeat(2, ['y', 'x'], [{ ...win, tie: true }]),
  ]).groups;
  expect(ratings(group)).toEqual([
    ['x', 1200],
    ['y', 800],
  ]);
  expect(group).toMatchObject({ smoothed: false, models: [{ items: 22, wins: 19, losses: 1, ties: 2 }, {}] });
});

test('more votes on the same items do not narrow an interval', () => {
  const width = (items: number, votes: number) => {
    const games = new Array(votes).fill(win);
    const [low, high] = rankModels([...repeat(2 * items, ['x', 'y'], games), ...repeat(items, ['y', 'x'], games)])
      .groups[0].models[0].interval;
    return high - low;
  };
  expect(width(20, 4)).toBeCloseTo(width(20, 1), 1);
  expect(width(80, 1)).toBeLessThan(0.6 * width(20, 1));
});

test('a model that never lost comes first with no interval, and models that never met are ranked apart', () => {
  const { groups, left_out } = rankModels([
    ...repeat(1, ['p', 'q']),
    ...repeat(12, ['best', 'x']),
    ...repeat(9, ['x', 'y']),
    ...repeat(6, ['y', 'x']),
    ...repeat(1, ['x', 'x']),
    ...repeat(1, ['x', '']),
  ]);
  expect(left_out).toBe(2);
  expect(groups.map(({ models }) => models.map(({ name, interval }) => [name, interval !== null]))).toEqual([
    [
      ['best', false],
      ['x', true],
      ['y', true],
    ],
    [
      ['p', false],
      ['q', false],
    ],
  ]);
  expect(groups[1].smoothed).toBe(true);
  expect(ratings(groups[1])).toEqual([
    ['p', 1095],
    ['q', 905],
  ]);
});

test.each([
  [{ enum: ['A', 'B', 'Both bad'] }, 'Both bad', 'A=B'],
  [{ enum: ['left', 'right', 'tie'] }, 'right', 'B>A'],
  [{ enum: ['Response 1', 'Response 2', 'Tie', 'Cannot tell'] }, 'Tie', 'A=B'],
  [{ enum: ['Response 1', 'Response 2', 'Tie', 'Cannot tell'] }, 'Cannot tell', ''],
  [{ enum: ['A', 'B', 'C'] }, 'B', 'B>A B>C'],
  [{ type: 'array', 'x-ranks': true, items: { enum: ['A', 'B', 'C'] } }, ['C', 'A', 'B'], 'C>A C>B A>B'],
  [{ enum: ['Good', 'Bad'] }, 'Good', undefined],
  [{ type: 'boolean' }, true, undefined],
])('%j reads %j as %j', (schema, answer, expected) => {
  const games = createGameReader(parseQuestion(schema))?.(answer);
  expect(games?.map(({ winner, loser, tie }) => winner + (tie ? '=' : '>') + loser).join(' ')).toBe(expected);
});

const prose = 'This is a whole sentence, which is long enough to be read as the answer of a model.';
const pair = { response_a: prose, response_b: prose };
const paths = (...model_paths: string[]) => ({ model_paths });

test.each([
  [{ output: pair, attributes: { model_b: 'y', model_a: 'x' } }, paths('attributes.model_a', 'attributes.model_b')],
  [{ output: pair, inputs: { model1Name: 'x', model2Name: 'y' } }, paths('inputs.model1Name', 'inputs.model2Name')],
  [{ output: pair, attributes: { models: ['x', 'y'] } }, paths('attributes.models.0', 'attributes.models.1')],
  [{ attributes: { model_x: 1, model_y: 2, left: 'x', right: 'y' } }, paths('attributes.left', 'attributes.right')],
  [{ output: { gpt_4_response: prose, claude_response: prose } }, { by_field_name: true }],
  [{ output: { model_a_response: 'Yes', model_b_response: 'No' } }, undefined],
  [{ output: { chosen: prose, rejected: prose } }, undefined],
  [{ output: pair, attributes: { model: 'x', judge_model_1: 'y', judge_model_2: 'z' } }, undefined],
])('where the models are named, case %#', (fields, expected) => {
  const call = { inputs: {}, attributes: {}, summary: {}, ...fields };
  expect(guessModelSource([{ call, fields: ['inputs', 'output'] }])).toEqual(expected);
});
