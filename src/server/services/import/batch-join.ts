// A batch's requests and its results come in two files, in either order. Whichever is imported second completes the
// calls of the first. Many batches use the same `custom_id`s, so each key has a numbered series of call ids.
import { Readable } from 'node:stream';
import type { Call } from '../../../domain/calls/call.ts';
import { sameJson } from '../../../domain/json/json.ts';
import { hashToId } from '../../formats/derive-call-id.ts';
import { DiskList } from '../../formats/disk-list.ts';
import type { DiskMap } from '../../formats/disk-map.ts';
import type { FileCall } from '../../formats/traces/trace-format.ts';
import { type Context, getActorAndTime } from '../context.ts';

const AMBIGUOUS =
  'Several earlier imports have this custom_id, so it is joined to none of them. Import the two files of each batch under a name of their own.';

export class BatchJoiner {
  readonly #joins: DiskList<FileCall>;

  constructor(
    private readonly context: Context,
    private readonly projectId: string,
    memory: DiskMap,
  ) {
    this.#joins = new DiskList(memory, 'join');
  }

  /** Returns the calls to import, with their final ids. Those that complete a stored call are kept for `store`. */
  async place<T extends FileCall>(calls: T[]): Promise<T[]> {
    const series = await this.#readSeries(calls.flatMap(({ batchKey }) => batchKey ?? []));
    return calls.flatMap((call) => {
      if (call.batchKey === undefined) return call;
      const stored = series.get(call.batchKey) ?? [];
      const fitting = stored.filter((one) => fits(call, one));
      const same = fitting.find((one) => !addsRequest(call, one) && !addsResult(call, one));
      if (same) return withId(call, same.id);
      const [other, ...more] = fitting;
      if (!other || more.length > 0)
        return {
          ...withId(call, hashToId(call.batchKey, String(stored.length))),
          ...(other && { warning: AMBIGUOUS }),
        };
      this.#joins.push(withId(call, other.id));
      return [];
    });
  }

  /** Completes the stored calls, and returns how many there were. */
  async store(): Promise<number> {
    const { store } = this.context;
    for (const chunk of this.#joins.chunks()) {
      const stored = await store.calls.read(
        this.projectId,
        chunk.map(({ start }) => start.id),
      );
      const byId = new Map(stored.map((call) => [call.id, call]));
      const results = chunk.filter(({ end }) => end).map(({ end }) => ({ end }));
      const requests = chunk.flatMap((call) => {
        const result = byId.get(call.start.id);
        return result && addsRequest(call, result) ? [withResult(call, result)] : [];
      });
      const actor = getActorAndTime(this.context);
      if (results.length > 0) await store.calls.record(results, actor);
      if (requests.length === 0) continue;
      // A call's inputs never change. So the call is deleted and imported again, which keeps its items and answers.
      await store.erasure.deleteCalls(
        this.projectId,
        requests.map(({ start }) => start.id),
        actor.now,
      );
      await store.calls.import(this.projectId, Readable.from([requests]), actor);
    }
    return this.#joins.length;
  }

  async #readSeries(keys: string[]): Promise<Map<string, Call[]>> {
    const series = new Map(keys.map((key): [string, Call[]] => [key, []]));
    for (let open = keys, number = 0; open.length > 0; number++) {
      const keysById = new Map(open.map((key) => [hashToId(key, String(number)), key]));
      const found = await this.context.store.calls.read(this.projectId, [...keysById.keys()]);
      for (const call of found) series.get(keysById.get(call.id) ?? '')?.push(call);
      open = found.flatMap(({ id }) => keysById.get(id) ?? []);
    }
    return series;
  }
}

function hasRequest({ inputs }: Pick<Call, 'inputs'>): boolean {
  return Object.keys(inputs).length > 0;
}

function addsRequest({ start }: FileCall, stored: Call): boolean {
  return hasRequest(start) && !hasRequest(stored);
}

function addsResult({ end }: FileCall, stored: Call): boolean {
  return end !== undefined && stored.ended_at === null;
}

/** Two calls fit if any half that both have is the same. */
function fits({ start, end }: FileCall, stored: Call): boolean {
  const requestFits =
    !hasRequest(start) ||
    !hasRequest(stored) ||
    sameJson([start.inputs, start.attributes], [stored.inputs, stored.attributes]);
  if (!end || stored.ended_at === null) return requestFits;
  return requestFits && sameJson([end.output ?? null, end.exception ?? null], [stored.output, stored.exception]);
}

function withId<T extends FileCall>(call: T, id: string): T {
  return { ...call, start: { ...call.start, id, trace_id: id }, end: call.end && { ...call.end, id } };
}

function withResult({ start }: FileCall, { id, project_id, output, exception, summary }: Call): FileCall {
  return { start, end: { id, project_id, ended_at: start.started_at, output, exception, summary } };
}
