import * as routes from '../../../domain/contract/otlp.ts';
import { DEFAULT_PROJECT, projectId } from '../../../domain/common-schemas.ts';
import { describeZodError } from '../../../domain/describe-zod-error.ts';
import { parseProjectHeader } from '../../../domain/project-header.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { recordSpans } from '../../services/calls/otlp.ts';
import { decompressBody } from '../decompress.ts';
import { type Endpoint, implement } from '../endpoint.ts';

function projectIn(headers: Headers): string {
  const { data, error } = projectId.safeParse(parseProjectHeader(headers.get('project_id') ?? DEFAULT_PROJECT));
  if (error) throw new Refusal(400, `The header project_id is malformed: ${describeZodError(error)}`);
  return data;
}

export const otlpEndpoints: Endpoint[] = [routes.exportSpans, routes.exportOtelSpans, routes.exportAgentSpans].map(
  (route) =>
    implement(route, async (context, { bytes, headers }) => {
      const mediaType = (headers.get('Content-Type') ?? '').replace(/;.*/, '').trim().toLowerCase();
      const sent = { project: projectIn(headers), mediaType, bytes: await decompressBody(bytes, headers) };
      return { mediaType, chunks: await recordSpans(context, sent) };
    }),
);
