import { setImmediate } from 'node:timers/promises';
import type { Json } from '../../../domain/json/json.ts';
import { limits } from '../../../domain/limits.ts';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import { type Encoding, loadEncoding, type ExportResponse } from '../../formats/otlp/encoding.ts';
import { convertSpanToCall, type SentSpan, listExportedSpans } from '../../formats/otlp/trace-export.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import { findRoleError } from '../access/roles.ts';
import type { Context } from '../context.ts';
import { type BatchEntry, recordBatch } from './write-calls.ts';

const SPANS_PER_STEP = 128;
const CAUSES_NAMED = 3;

interface TraceExport {
  bytes: Buffer;
  mediaType: string;
  /** Spans go to this project if their resource names none. */
  project: string;
}

/** Stores each valid span as a call, and returns the export response in the request's encoding. */
export async function recordSpans(context: Context, { bytes, mediaType, project }: TraceExport): Promise<Uint8Array> {
  const encoding = await loadEncoding(mediaType);
  const spans = listExportedSpans(readExport(encoding, bytes), project);
  if (spans.length > limits.spansAtOnce) {
    throw new Refusal(413, `The export has more spans than the limit of ${limits.spansAtOnce}.`);
  }
  const forbidden = ({ origin }: SentSpan): string | undefined =>
    findRoleError(context.user, origin.project, 'manager');
  // `recordBatch` refuses a batch in which every call is forbidden. That must not happen to one step of an export that
  // also has allowed spans.
  const someAllowed = !spans.every(forbidden);
  const errors: string[] = [];
  // The spans are stored in steps, so that annotators do not wait. If a step fails, the exporter's retry repeats the
  // others harmlessly.
  for (const step of splitIntoChunks(spans, SPANS_PER_STEP)) {
    const entries = step.map((sent): BatchEntry => {
      const entry = toBatchEntry(encoding, sent);
      const error = someAllowed && entry.error === undefined ? forbidden(sent) : undefined;
      return error === undefined ? entry : { error };
    });
    errors.push(...(await recordBatch(context, entries)).flatMap(({ error }) => error ?? []));
    await setImmediate();
  }
  return encoding.writeResponse(buildExportResponse(errors));
}

function readExport(encoding: Encoding, bytes: Buffer): Json {
  try {
    return encoding.readExport(bytes);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(400, `The body is not ${encoding.name}: ${getErrorMessage(error)}`);
  }
}

function toBatchEntry(encoding: Encoding, { span: sent, origin }: SentSpan): BatchEntry {
  let span: Json;
  try {
    span = encoding.readSpan(sent);
  } catch (error) {
    return { error: `A span cannot be decoded: ${getErrorMessage(error)}` };
  }
  return convertSpanToCall({ span, origin });
}

function buildExportResponse(errors: string[]): ExportResponse {
  if (errors.length === 0) return {};
  const errorMessage = [...new Set(errors)].slice(0, CAUSES_NAMED).join('\n');
  return { partialSuccess: { rejectedSpans: String(errors.length), errorMessage } };
}
