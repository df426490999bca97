import type { BrokenRows, ImportOptions, ImportProgress, ImportReport } from '../../../domain/contract/imports.ts';
import { hasSomethingToRead, toImportedOpName } from '../../../domain/imports/split-row.ts';
import type { RowFile } from '../../formats/rows.ts';
import type { FileCall } from '../../formats/traces/trace-format.ts';
import { withTemporaryMap } from '../../store/sqlite/temporary-map.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { BatchJoiner } from './batch-join.ts';
import { PendingScores } from './file-scores.ts';
import type { ImportPlan } from './plan-import.ts';
import { brokenRowsRefusal, convertRowsToCalls, emptyFileRefusal, noteRow } from './row-calls.ts';

const CALLS_PER_CHUNK = 1000;
/** Each read takes about 64 KiB of the file, so a chunk of large calls holds a few MB. */
const READS_PER_CHUNK = 64;

export interface ImportWatcher {
  /** Throwing here stops the import. Nothing is stored, unless the import has already reached the labels. */
  onProgress?(progress: ImportProgress): void;
}

/** Stores the file's calls, and then completes the calls of a batch and adds the file's scores. */
export function storeRows(
  context: Context,
  file: RowFile,
  plan: ImportPlan,
  options: ImportOptions,
  watcher: ImportWatcher,
): Promise<ImportReport> {
  return withTemporaryMap(async (memory) => {
    const pending = {
      scores: new PendingScores(memory),
      batches: new BatchJoiner(context, options.project_id, memory),
    };
    const report = await storeCalls(context, file, plan, options, watcher, pending);
    const joined = await pending.batches.store();
    const scores = await pending.scores.store(context, options.project_id);
    return { ...report, ...(joined > 0 && { joined }), ...(scores && { scores }) };
  });
}

async function storeCalls(
  context: Context,
  file: RowFile,
  plan: ImportPlan,
  options: ImportOptions,
  watcher: ImportWatcher,
  pending: { scores: PendingScores; batches: BatchJoiner },
): Promise<ImportReport> {
  const { project_id, skip_broken } = options;
  const partlyRead: BrokenRows = { count: 0, first: [] };
  const broken: BrokenRows = { count: 0, first: [] };
  // A file that will be refused is still read to its end, so that the refusal can count all the broken rows.
  const willBeRefused = (): boolean => !skip_broken && (plan.hasBrokenRows || broken.count > 0);
  let reads = 0;
  const rows = file.rows((share) => {
    reads++;
    watcher.onProgress?.({ stage: willBeRefused() ? 'checking' : 'storing', share });
  });
  const tally = new CallTally();
  const prepare = async (chunk: (FileCall & { line: number })[]): Promise<FileCall[]> => {
    const placed = await pending.batches.place(chunk);
    for (const call of placed) {
      pending.scores.add(call);
      if (call.warning) noteRow(partlyRead, call.line, call.warning);
    }
    return placed;
  };
  async function* chunks(): AsyncGenerator<FileCall[]> {
    let chunk: (FileCall & { line: number })[] = [];
    for await (const row of convertRowsToCalls(rows, plan, broken)) {
      if (willBeRefused()) continue;
      for (const call of row.calls) {
        tally.add(call, row.line);
        if (chunk.push({ ...call, line: row.line }) < CALLS_PER_CHUNK && reads < READS_PER_CHUNK) continue;
        yield await prepare(chunk);
        chunk = [];
        reads = 0;
      }
    }
    if (willBeRefused() || (tally.calls === 0 && broken.count > 0)) throw brokenRowsRefusal(broken);
    if (tally.calls === 0) throw emptyFileRefusal(file.reading);
    yield await prepare(chunk);
  }
  const counts = await context.store.calls.import(project_id, chunks(), getActorAndTime(context));
  const { source, mapping } = plan;
  // A table's calls all have the same op name. In a trace, a step with nothing to read is normal, so it is not
  // reported.
  const found = mapping
    ? { op_name: toImportedOpName(options), empty: tally.empty }
    : { op_name: tally.rootOp ?? null, empty: null };
  return {
    ...file.reading,
    source,
    mapping,
    broken,
    ...counts,
    ...found,
    ...(partlyRead.count > 0 && { partly_read: partlyRead }),
  };
}

class CallTally {
  calls = 0;
  empty: ImportReport['empty'] = null;
  /** This is the op of the root calls that have something to read. It becomes null if they have different ops. */
  rootOp: string | null | undefined;

  add({ start: { op_name, parent_id, inputs }, end }: FileCall, line: number): void {
    this.calls++;
    if (!hasSomethingToRead({ inputs, output: end?.output })) (this.empty ??= { count: 0, first_line: line }).count++;
    else if (!parent_id) this.rootOp = this.rootOp === undefined || this.rootOp === op_name ? op_name : null;
  }
}
