import type { Call, CallsFilter } from '../calls/call.ts';
import { joinPath, splitPath, valueAt } from '../calls/paths.ts';
import { isJsonObject, type Json, type JsonObject, toNumber } from '../json/json.ts';
import { isRef } from '../refs.ts';

/** One finished evaluation of one model. */
export interface EvaluationRun {
  call_id: string;
  started_at: string;
  evaluation: string;
  model: string;
  /** The results by scorer name. */
  summary: JsonObject;
}

/** The location of a figure in a run's summary, with the field names of a leaderboard's column. */
export interface Metric {
  evaluation_object_ref: string;
  scorer_name: string;
  summary_metric_path: string;
}

/**
 * Both SDKs log a run under this op, from `Evaluation` and `EvaluationLogger` alike. An empty list matches any
 * evaluation.
 */
export function runsFilter(projectId: string, evaluationRefs: string[]): CallsFilter {
  return {
    op_names: [`weave:///${projectId}/op/Evaluation.evaluate:*`],
    input_refs: [...new Set(evaluationRefs)],
  };
}

/** Lists the runs, newest first. A call that failed or is still running has no summary, and is left out. */
export function toEvaluationRuns(calls: Pick<Call, 'id' | 'started_at' | 'inputs' | 'output'>[]): EvaluationRun[] {
  return calls
    .flatMap(({ id, started_at, inputs: { self: evaluation, model }, output: summary }) =>
      isRef(evaluation) && isRef(model) && isJsonObject(summary)
        ? { call_id: id, started_at, evaluation, model, summary }
        : [],
    )
    .sort((a, b) => b.started_at.localeCompare(a.started_at));
}

function toFigure(value: Json | undefined): number | undefined {
  return typeof value === 'boolean' ? Number(value) : toNumber(value);
}

export function getRunFigure(run: EvaluationRun, metric: Metric): number | undefined {
  if (run.evaluation !== metric.evaluation_object_ref) return undefined;
  let value = valueAt(run.summary, [metric.scorer_name]);
  // As in the SDK, the rest of a path is ignored once it reaches a number.
  for (const step of splitPath(metric.summary_metric_path)) value = toFigure(value) ?? valueAt(value, [step]);
  return toFigure(value);
}

export function metricKey(metric: Metric): string {
  return JSON.stringify([metric.evaluation_object_ref, metric.scorer_name, metric.summary_metric_path]);
}

/** Lists each metric for which any of the runs has a figure. */
export function listMetrics(runs: EvaluationRun[]): Metric[] {
  const metrics = runs.flatMap(({ evaluation, summary }) =>
    Object.entries(summary).flatMap(([scorer, value]) =>
      pathsToFigures(value).map((path) => ({
        evaluation_object_ref: evaluation,
        scorer_name: scorer,
        summary_metric_path: joinPath(path),
      })),
    ),
  );
  return [...new Map(metrics.map((metric) => [metricKey(metric), metric])).values()];
}

function pathsToFigures(value: Json): string[][] {
  if (!isJsonObject(value) && !Array.isArray(value)) return toFigure(value) === undefined ? [] : [[]];
  return Object.entries(value).flatMap(([key, inner]) => pathsToFigures(inner).map((path) => [key, ...path]));
}
