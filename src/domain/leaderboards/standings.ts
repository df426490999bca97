import { groupBy } from '../group-by.ts';
import { figureIn, type Metric, type Run } from './runs.ts';

export type Column = Metric & { should_minimize: boolean | null };

export interface Cell {
  /** The latest run that has the figure. */
  run: Run;
  figure: number;
  /** How many runs have the figure. */
  runs: number;
  /** The rank, from 1, among the models that have a figure in this column. Equal figures share a rank. */
  rank: number;
}

interface Standing {
  model: string;
  /** The cells, one for each column; undefined where the model has no result. */
  cells: (Cell | undefined)[];
}

/** Lists every model that has been run on one of the columns' evaluations, the most recently run first. */
export function standingsOf(columns: Column[], runs: Run[]): Standing[] {
  const evaluations = new Set(columns.map((column) => column.evaluation_object_ref));
  const byModel = groupBy(
    runs.filter((run) => evaluations.has(run.evaluation)),
    (run) => run.model,
  );
  const cells = columns.map((column) => cellsOf(column, [...byModel.values()]));
  return [...byModel.keys()].map((model, row) => ({ model, cells: cells.map((column) => column[row]) }));
}

function cellsOf(column: Column, runsByModel: Run[][]): (Cell | undefined)[] {
  const latest = runsByModel.map((runs) => {
    const results = runs.flatMap((run) => {
      const figure = figureIn(run, column);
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
export function rankedBy(standings: Standing[], column: number): Standing[] {
  const rankOf = ({ cells }: Standing): number => cells[column]?.rank ?? standings.length + 1;
  return standings.toSorted((a, b) => rankOf(a) - rankOf(b));
}
