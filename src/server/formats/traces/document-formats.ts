import { valueAt } from '../../../domain/calls/paths.ts';
import { isJsonObject, type JsonObject } from '../../../domain/json/json.ts';
import { inspectSamples } from '../evals/inspect.ts';
import { lmEvalSamples } from '../evals/lm-eval.ts';
import { promptfooResults } from '../evals/promptfoo.ts';
import type { DocumentFormat } from '../json/document-format.ts';
import { langsmithRuns } from './langsmith.ts';
import { asObject, type TraceFormat } from './trace-format.ts';

/** Returns the paths whose lists start with a record of the format, or undefined if there are none. */
function findLists(document: JsonObject, paths: string[][], format: TraceFormat): string[][] | undefined {
  const found = paths.filter((path) => {
    const list = valueAt(document, path);
    return Array.isArray(list) && format.recognises(asObject(list[0]));
  });
  return found.length > 0 ? found : undefined;
}

export const DOCUMENT_FORMATS: DocumentFormat[] = [
  {
    findRecords: (log) => (isJsonObject(log.eval) ? findLists(log, [['samples']], inspectSamples) : undefined),
    toRow: (sample, log) => ({ ...sample, eval: log.eval ?? null }),
  },
  { findRecords: (output) => findLists(output, [['results', 'results'], ['results']], promptfooResults) },
  {
    // The result of `simple_evaluate` has a list of samples for each task.
    findRecords: (result) =>
      findLists(
        result,
        Object.keys(asObject(result.samples)).map((task) => ['samples', task]),
        lmEvalSamples,
      ),
    toRow: (sample, _, [, task = null]) => ({ task, ...sample }),
  },
  {
    findRecords: (batch) =>
      !('id' in batch || 'run_id' in batch) && langsmithRuns.recognises(batch) ? [['post'], ['patch']] : undefined,
    toRow: (run, _, [operation = null]) => ({ ...run, operation }),
  },
];
