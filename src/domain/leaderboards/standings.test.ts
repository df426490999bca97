import { expect, test } from 'vitest';
import { ExactNumber, type Json } from '../json/json.ts';
import { nameInRef, objectRef } from '../refs.ts';
import { getRunFigure, listMetrics, toEvaluationRuns } from './runs.ts';
import { sortByRank, computeStandings } from './standings.ts';

const ref = (name: string) => objectRef('acme/support', name, 'abc');

/** The runs are listed oldest first. */
function runs(...logged: [model: string, output: Json, evaluation?: string][]) {
  return toEvaluationRuns(
    logged.map(([model, output, evaluation = 'exam'], at) => ({
      id: `call-${at}`,
      started_at: new Date(at * 1000).toISOString(),
      inputs: { self: ref(evaluation), model: ref(model) },
      output,
    })),
  );
}

const column = (scorer_name: string, summary_metric_path: string, should_minimize: boolean | null = null) => ({
  evaluation_object_ref: ref('exam'),
  scorer_name,
  summary_metric_path,
  should_minimize,
});

test('models rank by their latest figure, ties share a rank, and a missing figure is last either way', () => {
  const standings = computeStandings(
    [column('cost', 'mean'), column('cost', 'mean', true), column('absent', 'mean')],
    runs(
      ['a', { cost: { mean: 9 } }],
      ['a', { cost: { mean: 0 } }],
      ['a', null],
      ['a', { cost: null }],
      ['b', { cost: { mean: new ExactNumber('2.0') } }],
      ['c', { cost: { mean: 2 } }],
      ['d', { cost: { mean: 'many' } }],
      ['e', { cost: { mean: 1 } }, 'another'],
    ),
  );
  const ranks = (by: number) =>
    sortByRank(standings, by).map(({ model, cells }) => `${nameInRef(model)}${cells[by]?.rank ?? ''}`);
  expect([0, 1, 2].map(ranks)).toEqual([
    ['c1', 'b1', 'a3', 'd'],
    ['a1', 'c2', 'b2', 'd'],
    ['d', 'c', 'b', 'a'],
  ]);
  expect(sortByRank(standings, 1)[0]?.cells[1]).toMatchObject({ figure: 0, runs: 2, run: { call_id: 'call-1' } });
});

test('every metric that is offered leads to its figure', () => {
  const summary = { 'a.b': { 'p.99': 1, list: [2], note: 'text', none: null }, plain: 3, passed: false };
  const logged = runs(['a', summary], ['b', summary]);
  expect(
    listMetrics(logged).map((metric) => [
      metric.scorer_name,
      metric.summary_metric_path,
      getRunFigure(logged[0]!, metric),
    ]),
  ).toEqual([
    ['a.b', 'p\\.99', 1],
    ['a.b', 'list.0', 2],
    ['plain', '', 3],
    ['passed', '', 0],
  ]);
});
