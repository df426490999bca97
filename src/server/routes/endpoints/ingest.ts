import type { CallEnd, CallStart } from '../../../domain/calls/call.ts';
import * as routes from '../../../domain/contract/ingest.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Context } from '../../services/context.ts';
import { type BatchEntry, withGeneratedIds, recordBatch, recordCall } from '../../services/calls/write-calls.ts';
import { type Endpoint, implement } from '../endpoint.ts';

async function startCall(context: Context, request: { start: CallStart }): Promise<{ id: string; trace_id: string }> {
  const start = withGeneratedIds(request.start);
  await recordCall(context, { start });
  return { id: start.id, trace_id: start.trace_id };
}

async function endCall(context: Context, { end }: { end: CallEnd }): Promise<Record<string, never>> {
  await recordCall(context, { end });
  return {};
}

export const ingestEndpoints: Endpoint[] = [
  implement(routes.startCall, startCall),
  implement(routes.startCallV2, startCall),
  implement(routes.endCall, endCall),
  implement(routes.endCallV2, async (context, { end }) => {
    const [call] = await context.store.calls.read(end.project_id, [end.id]);
    if (!call) throw new Refusal(404, `The call ${end.id} has not started.`);
    return endCall(context, { end });
  }),
  implement(routes.upsertCalls, async (context, { batch }) => {
    const entries = batch.map((entry): BatchEntry => {
      if ('error' in entry) return entry;
      return entry.mode === 'start' ? { start: withGeneratedIds(entry.req.start) } : { end: entry.req.end };
    });
    const res = (await recordBatch(context, entries)).map((entry) =>
      entry.error === undefined ? { id: entry.start?.id, trace_id: entry.start?.trace_id } : entry,
    );
    return { res };
  }),
  implement(routes.completeCalls, async (context, { batch }) => {
    const entries = batch.map((entry): BatchEntry => {
      if ('error' in entry) return entry;
      const { ended_at, summary, output, exception, wb_run_step_end, ...start } = entry;
      const end = { project_id: start.project_id, id: start.id, ended_at, summary, output, exception, wb_run_step_end };
      return { start, end };
    });
    const errors = (await recordBatch(context, entries)).flatMap(({ error }, index) =>
      error === undefined ? [] : { index, error },
    );
    return errors.length > 0 ? { errors } : {};
  }),
];
