// Routes for logging calls.
import { z } from 'zod';
import { callEnd, callStart, completeCall } from '../calls/call.ts';
import { emptyObject } from '../common-schemas.ts';
import { describeZodError } from '../describe-zod-error.ts';
import { defineRoute } from './route.ts';

const startedCall = z.object({ id: z.string(), trace_id: z.string() });
const inPath = z.object({ entity: z.string(), project: z.string() });

/** An invalid entry is parsed to its error, so that the other entries of the batch are still accepted. */
function tolerantBatch<Entry extends z.ZodType>(
  entry: Entry,
): z.ZodType<(z.output<Entry> | { error: string })[], z.input<Entry>[]> {
  const faulty = z.unknown().transform((given) => {
    const { error } = entry.safeParse(given);
    return { error: error ? describeZodError(error) : '' };
  });
  // The cast hides the fallback from the input type, so that callers are told to send only valid entries.
  return z.array(z.union([entry, faulty])) as z.ZodType<(z.output<Entry> | { error: string })[], z.input<Entry>[]>;
}

export const startCall = defineRoute({
  method: 'POST',
  path: '/call/start',
  summary: 'Record the start of a call',
  access: 'manager',
  projectIn: 'start',
  request: z.object({ start: callStart }),
  response: startedCall,
});

export const endCall = defineRoute({
  method: 'POST',
  path: '/call/end',
  summary: 'Record the end of a call',
  access: 'manager',
  projectIn: 'end',
  request: z.object({ end: callEnd }),
  response: emptyObject,
});

export const upsertCalls = defineRoute({
  method: 'POST',
  path: '/call/upsert_batch',
  summary: 'Record starts and ends, in any order. An entry that cannot be stored is answered with its error',
  access: 'manager',
  projectIn: 'each',
  body: 'batch',
  request: z.object({
    batch: tolerantBatch(
      z.discriminatedUnion('mode', [
        z.object({ mode: z.literal('start'), req: startCall.request }),
        z.object({ mode: z.literal('end'), req: endCall.request }),
      ]),
    ),
  }),
  response: z.object({ res: z.array(startedCall.extend({ error: z.string() }).partial()) }),
});

export const completeCalls = defineRoute({
  method: 'POST',
  path: '/v2/{entity}/{project}/calls/complete',
  summary: 'Record finished calls',
  access: 'manager',
  projectIn: 'each',
  body: 'batch',
  request: inPath.extend({ batch: tolerantBatch(completeCall) }),
  response: z.object({
    errors: z
      .array(z.object({ index: z.int(), error: z.string() }))
      .optional()
      .describe('The entries that could not be stored, if there are any'),
  }),
});

export const startCallV2 = defineRoute({
  ...startCall,
  path: '/v2/{entity}/{project}/call/start',
  request: inPath.extend(startCall.request.shape),
});

export const endCallV2 = defineRoute({
  ...endCall,
  path: '/v2/{entity}/{project}/call/end',
  summary: 'Record the end of a call that has started',
  request: inPath.extend(endCall.request.shape),
});
