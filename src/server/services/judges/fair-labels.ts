// Which labels may measure a judge: not those that shaped its prompt, and not those given with its suggestion in view.
import { normalizePath, valueAt } from '../../../domain/calls/paths.ts';
import { JUDGE_PREFIX } from '../../../domain/feedback/feedback.ts';
import { hasShapedPrompt, type PromptSources } from '../../../domain/judges/label-sets.ts';
import type { Judgement } from '../../../domain/judges/verdict.ts';
import { asText } from '../../../domain/query/as-text.ts';
import { parseFeedbackPath } from '../../../domain/query/feedback-path.ts';
import type { Queue } from '../../../domain/queues/queue.ts';
import { nameInRef } from '../../../domain/refs.ts';
import type { SheetItem, SheetWork } from '../../../domain/results/sheet.ts';
import type { Context, Services } from '../context.ts';
import { loadCallTexts } from '../results/call-texts.ts';
import { loadJudgements } from './judgements.ts';
import { type JudgeVersion, loadJudgeVersions } from './load-judge.ts';

export interface ScoredVersion extends JudgeVersion {
  /** By call id. */
  judgements: Map<string, Judgement>;
  sources: PromptSources;
}

/** Returns a judge's versions, oldest first. A judge that runs outside Heddle has none. */
export async function loadScoredVersions(
  services: Services,
  projectId: string,
  objectId: string,
): Promise<ScoredVersion[]> {
  const scored: ScoredVersion[] = [];
  for (const version of await loadJudgeVersions(services, projectId, objectId)) {
    const exampleCallIds = new Set([...scored, version].flatMap(({ judge }) => judge.example_call_ids));
    const isRevised = scored.some(({ judgements }) => [...judgements.values()].some((said) => 'value' in said));
    scored.push({
      ...version,
      judgements: await loadJudgements(services, projectId, version),
      sources: { exampleCallIds, isRevised },
    });
  }
  return scored;
}

export function sawSuggestion({ suggestions = {} }: SheetWork, judgeId: string): boolean {
  return Object.values(suggestions).some(({ judge_ref }) => nameInRef(judge_ref) === judgeId);
}

export function withoutSwayedWork(item: SheetItem, judgeId: string): SheetItem {
  const work = item.work.filter((one) => !sawSuggestion(one, judgeId));
  return work.length === item.work.length ? item : { ...item, work };
}

export interface JudgedItems {
  items: SheetItem[];
  /** The judge's values as text, by call id. */
  texts: Map<string, string>;
  /** The ids of the items that have lost labels, which cannot measure this judge. */
  keptOutIds: Set<string>;
}

/** Pairs a sheet's items with the judge at `path`. Of a judge that Heddle runs, only the last version that has run is read. */
export async function loadJudgedItems(
  context: Context,
  queue: Queue,
  all: SheetItem[],
  path: string,
): Promise<JudgedItems> {
  const { type = '', segments = [] } = parseFeedbackPath(normalizePath(path)) ?? {};
  const judgeId = type.slice(JUDGE_PREFIX.length);
  const versions = type.startsWith(JUDGE_PREFIX) ? await loadScoredVersions(context, queue.project_id, judgeId) : [];
  const version = versions.findLast(({ judgements }) =>
    all.some(({ call_id }) => 'value' in (judgements.get(call_id) ?? {})),
  );
  if (!version) return { items: all, texts: await loadCallTexts(context, queue, path), keptOutIds: new Set() };
  const items = all.map((item) =>
    hasShapedPrompt(version.sources, item.call_id) && item.work.length > 0
      ? { ...item, work: [], rulings: [] }
      : withoutSwayedWork(item, judgeId),
  );
  const toText = (said: Judgement): string =>
    'value' in said ? asText(valueAt({ payload: { output: said } }, segments)) : '';
  return {
    items,
    texts: new Map(Array.from(version.judgements, ([callId, said]) => [callId, toText(said)])),
    keptOutIds: new Set(items.filter((item, at) => item !== all[at]).map(({ id }) => id)),
  };
}
