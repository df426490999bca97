// Checks the labels that point into their call, such as marks.
import type { Call } from '../../../../domain/calls/call.ts';
import { findFaultInCall, isCheckedAgainstCall } from '../../../../domain/questions/answer-fault.ts';
import type { JsonObject } from '../../../../domain/json/json.ts';
import type { QueueScorer } from '../../../../domain/queues/queue.ts';
import type { FileCall } from '../../../formats/traces/trace-format.ts';
import { splitIntoChunks } from '../../../store/chunks.ts';
import { withTraceConversations } from '../../calls/trace-conversations.ts';
import type { Context } from '../../context.ts';
import { resolveShownCall } from '../../items/shown-calls.ts';
import type { Label } from './label-reader.ts';
import type { LabelCollection } from './labels-by-call.ts';

const CALLS_AT_ONCE = 50;

/** Notes in the collection each label that does not fit its call. */
export class LabelChecker {
  readonly #schemas = new Map<string | null, JsonObject>();

  constructor(
    private readonly context: Context,
    private readonly projectId: string,
    scorers: QueueScorer[],
    private readonly book: LabelCollection,
  ) {
    for (const { ref, spec } of scorers) {
      if (spec && isCheckedAgainstCall(spec.field_schema)) this.#schemas.set(ref, spec.field_schema);
    }
  }

  /** Checks a row's labels against the call that the row itself makes. */
  async checkRow({ start, end }: FileCall, line: number, labels: Label[]): Promise<void> {
    if (this.#schemas.size === 0) return;
    const { inputs, attributes } = start;
    const fields = { project_id: this.projectId, inputs, attributes, output: end?.output ?? null, summary: {} };
    // The call is not stored yet, and a check reads only these fields of it.
    await this.#check(
      fields as Call,
      labels.map((label) => ({ ...label, line })),
    );
  }

  /** Checks all the collected labels against the stored calls that their keys named. */
  async checkStoredCalls(): Promise<void> {
    if (this.#schemas.size === 0) return;
    const { context, projectId, book } = this;
    for (const ids of splitIntoChunks([...book.byCall.keys()], CALLS_AT_ONCE)) {
      const calls = await withTraceConversations(context, projectId, await context.store.calls.read(projectId, ids));
      for (const call of calls) await this.#check(call, book.byCall.get(call.id) ?? []);
    }
  }

  async #check(call: Call, labels: (Label & { line: number })[]): Promise<void> {
    const shown = await resolveShownCall(this.context, call);
    for (const { scorerRef, value, line, column } of labels) {
      const schema = this.#schemas.get(scorerRef);
      const fault = schema && findFaultInCall(schema, value, shown);
      if (fault) this.book.noteFault(line, column, fault);
    }
  }
}
