import { findCandidates } from '../../../domain/calls/candidates.ts';
import type { readModelRanking } from '../../../domain/contract/charts.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import type { ShownCall } from '../../../domain/questions/kinds/question-kind.ts';
import { type Queue, scorerName } from '../../../domain/queues/queue.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { createGameReader } from '../../../domain/results/candidate-games.ts';
import { listValues } from '../../../domain/results/distribution.ts';
import { hasTooManyModels, rankModels } from '../../../domain/results/model-ranking.ts';
import { getFieldName, guessModelSource, type ModelSource } from '../../../domain/results/model-source.ts';
import { getSheetScorer } from '../../../domain/results/selection.ts';
import { formatGroupLabel } from '../../../domain/results/split.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import type { Context } from '../context.ts';
import { loadShownCalls } from '../items/shown-calls.ts';
import { getActiveQueue } from '../queues/queues.ts';
import { loadCallTexts } from './call-texts.ts';
import { readSheet } from './read-sheet.ts';

const CALLS_AT_ONCE = 100;

export async function rankingReport(
  context: Context,
  { scorer_ref: ref, counting, model_paths, by_field_name, ...key }: ParsedRequestOf<typeof readModelRanking>,
): Promise<ResponseOf<typeof readModelRanking>> {
  if (model_paths && by_field_name) throw new Refusal(400, 'Give either model_paths or by_field_name, not both.');
  const queue = await getActiveQueue(context, key);
  const sheet = await readSheet(context, queue, [ref]);
  const scorer = getSheetScorer(sheet, ref);
  const readGames = createGameReader(scorer.question);
  if (!readGames) {
    throw new Refusal(400, `"${scorerName(scorer)}" is neither a choice among candidates nor a ranking of them.`);
  }
  const items = sheet.items
    .map((item) => ({ callId: item.call_id, games: listValues(item, scorer, counting).flatMap(readGames) }))
    .filter(({ games }) => games.length > 0);
  const callIds = items.map(({ callId }) => callId);

  const given = model_paths ? { model_paths } : by_field_name ? { by_field_name } : undefined;
  const source = given ?? (await guessSource(context, queue, callIds));
  const models = source && (await loadModels(context, queue, callIds, source));
  const compared = items.map(({ callId, games }) => ({ games, models: models?.get(callId) ?? [] }));
  // A guess that finds so many names has found something else, such as short answers.
  if (!source || (!given && hasTooManyModels(compared.map((one) => one.models))))
    return { source: null, ...rankModels([]), left_out: items.length };
  return { source, ...rankModels(compared) };
}

async function loadCalls(context: Context, queue: Queue, callIds: string[]): Promise<Map<string, ShownCall>> {
  return loadShownCalls(context, queue, await context.store.items.readForCalls(queue.project_id, [queue.id], callIds));
}

/** The sample is spread over the queue, whose later calls may have more candidates. */
async function guessSource(context: Context, queue: Queue, callIds: string[]): Promise<ModelSource | undefined> {
  if (callIds.length === 0) return undefined;
  const step = Math.ceil(callIds.length / CALLS_AT_ONCE);
  const sample = await loadCalls(
    context,
    queue,
    callIds.filter((_, at) => at % step === 0),
  );
  return guessModelSource([...sample.values()]);
}

/** Returns the names of each call's models in the candidates' order, by call id. */
async function loadModels(
  context: Context,
  queue: Queue,
  callIds: string[],
  { model_paths: paths }: ModelSource,
): Promise<Map<string, string[]>> {
  const models = new Map<string, string[]>();
  if (!paths) {
    for (const ids of splitIntoChunks(callIds, CALLS_AT_ONCE)) {
      for (const [id, { call, fields }] of await loadCalls(context, queue, ids)) {
        models.set(id, findCandidates(call, fields).map(getFieldName));
      }
    }
    return models;
  }
  const columns: Map<string, string>[] = [];
  for (const path of paths) columns.push(await loadCallTexts(context, queue, path));
  for (const id of callIds)
    models.set(
      id,
      columns.map((texts) => texts.get(id)?.trim() ?? ''),
    );
  return nameModelRefs(models);
}

/** A model that is logged as a ref is named as a split's group is. */
function nameModelRefs(models: Map<string, string[]>): Map<string, string[]> {
  if (hasTooManyModels([...models.values()])) return models;
  const texts = [...new Set([...models.values()].flat())];
  const labels = new Map(texts.map((text) => [text, text && formatGroupLabel(text, texts)]));
  return new Map(Array.from(models, ([id, names]) => [id, names.map((name) => labels.get(name) ?? name)]));
}
