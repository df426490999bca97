// This file has what receiving an export of traces and one of logs share.
import { setImmediate } from 'node:timers/promises';
import { groupBy } from '../../../domain/group-by.ts';
import type { Json } from '../../../domain/json/json.ts';
import { limits } from '../../../domain/limits.ts';
import { getErrorMessage, Refusal } from '../../../domain/refusal.ts';
import { type Encoding, type ExportResponse, isProtobuf, loadEncoding } from '../../formats/otlp/encoding.ts';
import { findProjectError, listExportedRecords, type SentRecord } from '../../formats/otlp/exported-records.ts';
import type { Signal } from '../../formats/otlp/spellings.ts';
import { splitIntoChunks } from '../../store/chunks.ts';
import { findRoleError } from '../access/roles.ts';
import type { Context } from '../context.ts';

const RECORDS_PER_STEP = 128;
const CAUSES_NAMED = 3;
const WORDS = {
  trace: { record: 'span', rejected: 'rejectedSpans' },
  log: { record: 'log record', rejected: 'rejectedLogRecords' },
};

export interface OtlpExport {
  bytes: Buffer;
  mediaType: string;
  /** Records go to this project if their resource names none. */
  project: string;
}

/** Stores some decoded records of one project, and returns the cause for each that it rejects. */
type StoreRecords = (projectId: string, records: SentRecord[]) => Promise<string[]>;

/** Stores the records that the caller may write, and returns the export response in the request's encoding. */
export async function receiveExport(
  context: Context,
  { bytes, mediaType, project }: OtlpExport,
  signal: Signal,
  storeRecords: StoreRecords,
): Promise<Uint8Array> {
  const encoding = await loadEncoding(mediaType);
  const records = listExportedRecords(readExport(encoding, bytes, signal), signal, project);
  const noun = WORDS[signal.name].record;
  if (records.length > limits.spansAtOnce)
    throw new Refusal(413, `The export has more ${noun}s than the limit of ${limits.spansAtOnce}.`);
  const byProject = groupBy(records, ({ origin }) => origin.project);
  const forbidden = [...byProject.keys()].map((id) => findRoleError(context.user, id, 'manager'));
  // A key for the wrong project should fail visibly.
  if (forbidden[0] && forbidden.every(Boolean)) throw new Refusal(403, forbidden[0]);
  const errors: string[] = [];
  for (const [projectId, ofProject] of byProject) {
    const refused = findProjectError(projectId) ?? findRoleError(context.user, projectId, 'manager');
    // The records are stored in steps, so that annotators do not wait. If a step fails, the exporter's retry repeats
    // the others harmlessly.
    for (const step of splitIntoChunks(ofProject, RECORDS_PER_STEP)) {
      const decoded: SentRecord[] = [];
      for (const { record, origin } of step) {
        try {
          if (refused === undefined) decoded.push({ record: encoding.readRecord(record, signal), origin });
          else errors.push(refused);
        } catch (error) {
          errors.push(`A ${noun} cannot be decoded: ${getErrorMessage(error)}`);
        }
      }
      if (decoded.length > 0) errors.push(...(await storeRecords(projectId, decoded)));
      await setImmediate();
    }
  }
  // Most of a program's log records are not messages, so leaving those out is not worth a warning.
  if (signal.name === 'trace' && errors.length > 0)
    context.log.warn({ calls: errors.length, first: errors[0] }, 'calls left out of a batch');
  return encoding.writeResponse(buildExportResponse(errors, signal), signal);
}

/** A request in an unknown encoding is answered in JSON. */
export async function encodeRefusal(
  message: string,
  sentType: string,
): Promise<{ mediaType: string; bytes: Uint8Array }> {
  const mediaType = isProtobuf(sentType) ? sentType : 'application/json';
  return { mediaType, bytes: (await loadEncoding(mediaType)).writeStatus(message) };
}

function readExport(encoding: Encoding, bytes: Buffer, signal: Signal): Json {
  try {
    return encoding.readExport(bytes, signal);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(400, `The body is not ${encoding.name}: ${getErrorMessage(error)}`);
  }
}

function buildExportResponse(errors: string[], { name }: Signal): ExportResponse {
  if (errors.length === 0) return {};
  const errorMessage = [...new Set(errors)].slice(0, CAUSES_NAMED).join('\n');
  return { partialSuccess: { [WORDS[name].rejected]: String(errors.length), errorMessage } };
}
