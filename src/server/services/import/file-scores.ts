import type { LabelReport } from '../../../domain/contract/imports.ts';
import { DiskList } from '../../formats/disk-list.ts';
import type { DiskMap } from '../../formats/disk-map.ts';
import type { FileCall } from '../../formats/traces/trace-format.ts';
import type { Context } from '../context.ts';
import { type ImportedScore, saveScores } from './labels/store-scores.ts';

const MAX_JUDGE_NAME = 128;

/** Holds the scores of a file's calls on disk until the calls are stored. */
export class PendingScores {
  readonly #scores: DiskList<ImportedScore>;

  constructor(private readonly memory: DiskMap) {
    this.#scores = new DiskList(memory, 'score');
  }

  add({ start: { id: callId }, scores = [] }: FileCall): void {
    const names = new Set<string>();
    // A file may have a call twice. Its first copy is the one that is stored.
    if (scores.length === 0 || this.memory.get(`scored ${callId}`) !== undefined) return;
    this.memory.update(`scored ${callId}`, () => '');
    for (const { name, value, reason, details = {} } of scores.filter((score) => score.value !== null)) {
      const base = toJudgeName(name);
      let judge = base;
      for (let copy = 2; names.has(judge); copy++) judge = `${base}_${copy}`;
      names.add(judge);
      const known = Object.entries({ reason: reason ?? null, ...details }).filter(([, detail]) =>
        [detail].flat().some((part) => part !== null && part !== ''),
      );
      this.#scores.push({ callId, judge, payload: { ...Object.fromEntries(known), output: value } });
    }
  }

  /** Returns undefined if the file has no scores. */
  async store(context: Context, projectId: string): Promise<LabelReport['scores'] | undefined> {
    const tally = { added: 0, revised: 0, unchanged: 0 };
    for (const chunk of this.#scores.chunks()) await saveScores(context, projectId, chunk, tally);
    return this.#scores.length > 0 ? tally : undefined;
  }
}

/** A judge's name is part of a ref, so it has only letters, digits, dots, dashes and underscores. */
function toJudgeName(name: string): string {
  return name.slice(0, MAX_JUDGE_NAME).replace(/[^\p{L}\p{N}_.-]+/gu, '_') || 'score';
}
