// The routes that receive OpenTelemetry traces and logs over HTTP.
import { z } from 'zod';
import { emptyObject } from '../common-schemas.ts';
import { defineRoute } from './route.ts';

export const exportSpans = defineRoute({
  method: 'POST',
  path: '/v1/traces',
  summary: 'Record each span of an OTLP export, in protobuf or JSON, as a finished call',
  access: 'manager',
  projectIn: 'each',
  body: 'bytes',
  request: emptyObject,
  response: z.string(),
  reply: { download: ['application/x-protobuf', 'application/json'] },
});

// Weave serves the same route at these two paths.
export const exportOtelSpans = defineRoute({ ...exportSpans, path: '/otel/v1/traces' });
export const exportAgentSpans = defineRoute({ ...exportSpans, path: '/agents/otel/v1/traces' });

export const exportLogs = defineRoute({
  ...exportSpans,
  path: '/v1/logs',
  summary: "Join the GenAI message events of an OTLP log export to their spans' calls, whichever comes first",
});
export const exportOtelLogs = defineRoute({ ...exportLogs, path: '/otel/v1/logs' });
export const exportAgentLogs = defineRoute({ ...exportLogs, path: '/agents/otel/v1/logs' });
