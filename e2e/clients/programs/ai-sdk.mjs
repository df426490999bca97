import { openai } from '@ai-sdk/openai';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { context } from '@opentelemetry/api';
import { generateText, stepCountIs, tool } from 'ai';
import { z } from 'zod';

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const provider = new BasicTracerProvider({
  resource: resourceFromAttributes({ 'service.name': 'shop' }),
  spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
});

await generateText({
  model: openai.chat('stand-in'),
  system: 'Answer in one sentence.',
  prompt: 'Where is order 7?',
  tools: { find_order: tool({ inputSchema: z.object({ order: z.number() }), execute: () => 'shipped' }) },
  stopWhen: stepCountIs(2),
  experimental_telemetry: { isEnabled: true, tracer: provider.getTracer('ai'), metadata: { sessionId: 'ticket-1' } },
});
await provider.shutdown();
