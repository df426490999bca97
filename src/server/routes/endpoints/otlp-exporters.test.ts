// These tests run OpenTelemetry's own SDK and exporters against `heddle serve`, set up only by environment variables.
import { diag, DiagLogLevel, ROOT_CONTEXT, SpanStatusCode, trace, type Tracer } from '@opentelemetry/api';
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { detectResources, envDetector } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { expect, onTestFinished, test, vi } from 'vitest';
import { previewValue } from '../../../domain/calls/preview.ts';
import { serveHeddle } from '../../testing/heddle-process.ts';
import { scratchDir } from '../../testing/scratch.ts';

/** Traces an agent that asks a model, and whose tool fails. */
function runAgent(tracer: Tracer) {
  const agent = tracer.startSpan('support agent', { attributes: { 'input.value': 'Where is order 7?' } });
  const within = trace.setSpan(ROOT_CONTEXT, agent);
  const said = (role: string, content: string) => JSON.stringify([{ role, parts: [{ type: 'text', content }] }]);
  const attributes = {
    'gen_ai.request.model': 'gpt-4.1',
    'gen_ai.request.temperature': 0.5,
    'gen_ai.request.stream': false,
    'gen_ai.request.seed': 0,
    'gen_ai.request.stop_sequences': ['', 'END'],
    'gen_ai.input.messages': said('user', 'Où est la commande 7 ? 📦'),
    'gen_ai.output.messages': said('assistant', 'Let me look.'),
    'gen_ai.usage.input_tokens': 12,
    'gen_ai.usage.output_tokens': 4,
  };
  tracer.startSpan('chat', { attributes }, within).end();
  const tool = tracer.startSpan('find order', { attributes: { 'gen_ai.tool.call.arguments': '{"order": 7}' } }, within);
  tool.recordException(new RangeError('No such order'));
  tool.setStatus({ code: SpanStatusCode.ERROR }).end();
  agent.setAttribute('output.value', 'I could not find it.').end();
  return agent.spanContext();
}

test.each([
  ['protobuf', ProtobufExporter, 'acme/客', { OTEL_EXPORTER_OTLP_HEADERS: 'project_id=acme/%25E5%25AE%25A2' }],
  ['JSON', JsonExporter, 'acme/sales', { OTEL_RESOURCE_ATTRIBUTES: 'wandb.entity=acme,wandb.project=sales' }],
  ['gzipped protobuf', ProtobufExporter, 'local/default', { OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip' }],
])('spans sent as %s arrive as a readable trace', async (_, Exporter, project_id, env) => {
  const heddle = await serveHeddle(scratchDir());
  const complain = vi.fn();
  onTestFinished(async () => {
    diag.disable();
    vi.unstubAllEnvs();
    await heddle.stop();
  });
  diag.setLogger({ error: complain, warn: complain, info() {}, debug() {}, verbose() {} }, DiagLogLevel.WARN);
  // The machine's own settings must not send these spans anywhere else.
  for (const name of Object.keys(process.env)) if (name.startsWith('OTEL_')) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries({ ...env, OTEL_EXPORTER_OTLP_ENDPOINT: heddle.url }))
    vi.stubEnv(name, value);
  const provider = new BasicTracerProvider({
    resource: detectResources({ detectors: [envDetector] }),
    spanProcessors: [new BatchSpanProcessor(new Exporter())],
  });

  const { traceId, spanId } = runAgent(provider.getTracer('shop'));
  provider
    .getTracer('shop')
    .startSpan('timeless', { startTime: [0, 0] })
    .end();
  await provider.shutdown();

  const calls = await heddle.api.post('/calls/stream_query', { project_id });
  const byName = Object.fromEntries(calls.map((call) => [call.op_name, call]));
  expect(calls.map((call) => call.trace_id)).toEqual([traceId, traceId, traceId]);
  expect(byName).toMatchObject({
    'support agent': { id: spanId, parent_id: null, output: { 'output.value': 'I could not find it.' } },
    chat: {
      parent_id: spanId,
      output: { messages: [{ role: 'assistant', content: 'Let me look.' }] },
      attributes: { model_parameters: { temperature: 0.5, stream: false, seed: 0, stop_sequences: ['', 'END'] } },
      summary: { usage: { 'gpt-4.1': { input_tokens: 12, output_tokens: 4 } }, weave: { status: 'success' } },
    },
    'find order': {
      parent_id: spanId,
      inputs: { 'gen_ai.tool.call.arguments': { order: 7 } },
      exception: expect.stringMatching(/^RangeError: No such order\n +at /),
    },
  });
  expect(previewValue(byName.chat.inputs)).toBe('Où est la commande 7 ? 📦');
  // The exporter understood the answer, and passed on why one span was rejected.
  expect(complain.mock.calls.map((words) => words.join(' '))).toEqual([
    expect.stringContaining('Expected a start time'),
  ]);
});
