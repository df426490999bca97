// This file reads the samples that lm-evaluation-harness writes with `--log_samples`.
import { isJsonObject, type Json, type JsonObject, toNumber } from '../../../domain/json/json.ts';
import { plainText } from '../../../domain/json/json-text.ts';
import { defineRecordFormat, type LoggedRecord, type Warn } from '../records/record-format.ts';
import { asOptionalText, type FileScores, omitColumns } from '../traces/trace-format.ts';
import { readPrompt } from './promptfoo.ts';

const SAMPLE_FIELDS = /^(?:doc|doc_id|target|arguments|resps|filtered_resps|filter|metrics|\w+_hash)$/;

export const lmEvalSamples = defineRecordFormat({
  source: 'lm-eval',
  recognises: (row) =>
    'doc_id' in row &&
    (Array.isArray(row.resps) || Array.isArray(row.filtered_resps)) &&
    (Array.isArray(row.arguments) || isJsonObject(row.arguments)),
  read: (row, warn) => {
    const scores = listMetrics(row);
    const filter = asOptionalText(row.filter) ?? 'none';
    const requests = listValues(row.arguments).map(listValues);
    const responses = listValues(row.resps ?? row.filtered_resps).map((response) => [response].flat(2));
    const isGenerated = requests.every(([, second]) => isJsonObject(second));
    const likelihoods = isGenerated ? undefined : readLikelihoods(requests, responses);
    return {
      identity: [row.doc_id ?? null, filter],
      ...(likelihoods ?? readGeneration(requests, responses, warn)),
      attributes: omitColumns(row, [...scores.map(({ name }) => name), 'arguments', ...(likelihoods ? [] : ['resps'])]),
      scores,
    };
  },
});

/** Newer versions write a list as an object with the keys `gen_args_0` or `arg_0` and so on. */
function listValues(value: Json | undefined): Json[] {
  return isJsonObject(value) ? Object.values(value) : [value ?? []].flat();
}

/** Older versions do not name the metrics, which are then the fields that hold a number or a truth value. */
function listMetrics(row: JsonObject): FileScores {
  const isMetric = ([name, value]: [string, Json]): boolean =>
    Array.isArray(row.metrics)
      ? row.metrics.includes(name)
      : !SAMPLE_FIELDS.test(name) && (typeof value === 'boolean' || toNumber(value) !== undefined);
  return Object.entries(row)
    .filter(isMetric)
    .map(([name, value]) => ({ name, value }));
}

type Exchange = Pick<LoggedRecord, 'inputs' | 'output'>;

function readGeneration(requests: Json[][], responses: Json[][], warn: Warn): Exchange {
  const replies = responses.flat();
  if (requests.length !== 1 || replies.some((reply) => typeof reply !== 'string'))
    warn('This sample is neither one generation nor a choice, so its requests and responses are kept as lists.');
  return {
    inputs: requests.length === 1 ? readContext(requests[0]?.[0]) : { requests },
    output: replies.length === 1 ? (replies[0] ?? null) : replies,
  };
}

/** In a multiple-choice task the model writes nothing. Its answer is the continuation that it finds most likely. */
function readLikelihoods(requests: Json[][], responses: Json[][]): Exchange | undefined {
  const likelihoods = responses.map(([first]) => toNumber(first) ?? Number(asOptionalText(first)));
  const [[context, continuation] = []] = requests;
  if (requests.length !== responses.length || typeof continuation !== 'string' || likelihoods.some(Number.isNaN))
    return undefined;
  if (requests.length === 1)
    return { inputs: { ...readContext(context), continuation }, output: { log_likelihood: likelihoods[0] ?? null } };
  // Some tasks vary the context instead, and others add a copy of each choice without its context.
  const scored = requests.filter(([own]) => own !== '' || context === '');
  const sharesContext = scored.every(([own]) => plainText(own ?? '') === plainText(context ?? ''));
  const choices = scored.map((request) =>
    (sharesContext ? request.slice(1, 2) : request).map(plainText).join('').trim(),
  );
  const best = likelihoods.indexOf(Math.max(...likelihoods.slice(0, scored.length)));
  return { inputs: { ...(sharesContext && readContext(context)), choices }, output: choices[best] ?? null };
}

/** With a chat template and a remote model, the context is a list around the messages' JSON text. */
function readContext(context: Json | undefined): JsonObject {
  const isWrapped = Array.isArray(context) && context.length === 1 && typeof context[0] === 'string';
  return readPrompt((isWrapped ? context[0] : context) ?? null);
}
