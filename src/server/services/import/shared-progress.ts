import { type ImportProgress, importProgress } from '../../../domain/contract/imports.ts';
import { Refusal } from '../../../domain/refusal.ts';

const STAGES = importProgress.shape.stage.options;
const STEPS = 1000;
const [PROGRESS, STOPPED] = [0, 1];

/**
 * An import's thread shares this memory with its request. It holds the progress, and whether the import should stop.
 */
export class SharedImportProgress {
  readonly #cells: Int32Array;

  constructor(readonly shared = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) {
    this.#cells = new Int32Array(shared);
  }

  /** Records the progress. Throws if `stop` has been called. */
  advance({ stage, share }: ImportProgress): void {
    if (Atomics.load(this.#cells, STOPPED)) throw new Refusal(400, 'The import was stopped.');
    const steps = Math.min(STEPS - 1, Math.floor(share * STEPS));
    Atomics.store(this.#cells, PROGRESS, STAGES.indexOf(stage) * STEPS + steps);
  }

  progress(): ImportProgress {
    const steps = Atomics.load(this.#cells, PROGRESS);
    return { stage: STAGES[Math.floor(steps / STEPS)] ?? 'checking', share: (steps % STEPS) / STEPS };
  }

  stop(): void {
    Atomics.store(this.#cells, STOPPED, 1);
  }
}
