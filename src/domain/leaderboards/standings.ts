import { groupBy } from '../group-by.ts';
import { getRunFigure, type Metric, type EvaluationRun } from './runs.ts';

export type LeaderboardColumn = Metric & { should_minimize: boolean | null };

export interface StandingCell {
  /** The latest run that has the figure. */
  run: EvaluationRun;
  figure: number;
  /** How many runs have the figure. */
  runs: number;
  /** The rank, from 1, among the models that have a figure in this column. Equal figures share a rank. */
  rank: number;
}

interface Standing {
  model: string;
  /** The cells, one for each column; undefined where the model has no result. */
  cells: (StandingCell | undefined)[];
}

/** Lists every model that has been run on one of the columns' evaluations, the most recently run first. */
export function computeStandings(columns: LeaderboardColumn[], runs: EvaluationRun[]): Standing[] {
  const evaluations = new Set(columns.map((column) => column.evaluation_object_ref));
  const byModel = groupBy(
    runs.filter((run) => evaluations.has(run.evaluation)),
    (run) => run.model,
  );
  const cells = columns.map((column) => computeCells(column, [...byModel.values()]));
  return [...byModel.keys()].map((model, row) => ({ model, cells: cells.map((column) => column[row]) }));
}

function computeCells(column: LeaderboardColumn, runsByModel: EvaluationRun[][]): (StandingCell | undefined)[] {
  const latest = runsByModel.map((runs) => {
    const results = runs.flatMap((run) => {
      const figure = getRunFigure(run, column);
      return figure === undefined ? [] : { run, figure };
    });
    return results[0] && { ...results[0], runs: results.length };
  });
  const bestFirst = latest
    .flatMap((cell) => cell?.figure ?? [])
    .sort((a, b) => (column.should_minimize ? a - b : b - a));
  return latest.map((cell) => cell && { ...cell, rank: bestFirst.indexOf(cell.figure) + 1 });
}

/** Sorts by a column, with the best first and models without a result last. */
export function sortByRank(standings: Standing[], column: number): Standing[] {
  const getRank = ({ cells }: Standing): number => cells[column]?.rank ?? standings.length + 1;
  return standings.toSorted((a, b) => getRank(a) - getRank(b));
}
