import * as routes from '../../../domain/contract/otlp.ts';
import { DEFAULT_PROJECT, projectId } from '../../../domain/common-schemas.ts';
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { parseProjectHeader } from '../../../domain/project-header.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { OtlpExport } from '../../services/otlp/receive-export.ts';
import { recordLogs } from '../../services/otlp/record-logs.ts';
import { recordSpans } from '../../services/otlp/record-spans.ts';
import type { Context } from '../../services/context.ts';
import { decompressBody } from '../decompress.ts';
import { type Download, type Endpoint, implement } from '../endpoint.ts';
import { readMediaType } from '../otlp-refusal.ts';

function projectIn(headers: Headers): string {
  const { data, error } = projectId.safeParse(parseProjectHeader(headers.get('project_id') ?? DEFAULT_PROJECT));
  if (error) throw new Refusal(400, `The header project_id is malformed: ${describeZodError(error)}`);
  return data;
}

function createHandler(
  record: (context: Context, sent: OtlpExport) => Promise<Uint8Array>,
): (context: Context, request: { bytes: Buffer; headers: Headers }) => Promise<Download> {
  return async (context, { bytes, headers }) => {
    const mediaType = readMediaType(headers);
    const sent = { project: projectIn(headers), mediaType, bytes: await decompressBody(bytes, headers) };
    return { mediaType, chunks: await record(context, sent) };
  };
}

export const otlpEndpoints: Endpoint[] = [
  ...[routes.exportSpans, routes.exportOtelSpans, routes.exportAgentSpans].map((route) =>
    implement(route, createHandler(recordSpans)),
  ),
  ...[routes.exportLogs, routes.exportOtelLogs, routes.exportAgentLogs].map((route) =>
    implement(route, createHandler(recordLogs)),
  ),
];
