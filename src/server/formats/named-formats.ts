import { batchLines } from './batches/batch-lines.ts';
import { inspectSamples } from './evals/inspect.ts';
import { lmEvalSamples } from './evals/lm-eval.ts';
import { promptfooResults } from './evals/promptfoo.ts';
import { promptfooTable } from './evals/promptfoo-table.ts';
import { mlflowTraces } from './traces/mlflow.ts';
import { phoenixSpans } from './traces/phoenix.ts';
import { atifTrajectories } from './transcripts/atif.ts';
import { chatGptConversations } from './transcripts/chatgpt.ts';
import { claudeCodeTranscripts } from './transcripts/claude-code.ts';
import { codexTranscripts } from './transcripts/codex.ts';
import { pydanticAiMessages } from './transcripts/pydantic-ai.ts';
import { sweAgentTrajectories } from './transcripts/swe-agent.ts';
import { langfuseTraces } from './traces/langfuse.ts';
import { langsmithRuns } from './traces/langsmith.ts';
import { otlpSpans } from './traces/otlp.ts';
import { weaveCalls } from './traces/weave.ts';

/** A file is read in the first of these formats that recognises its first row. */
export const TRACE_FORMATS = [
  ...[weaveCalls, otlpSpans, langsmithRuns, langfuseTraces, mlflowTraces, phoenixSpans],
  ...[inspectSamples, promptfooResults, promptfooTable, lmEvalSamples, batchLines],
  ...[chatGptConversations, claudeCodeTranscripts, codexTranscripts, atifTrajectories, sweAgentTrajectories],
  pydanticAiMessages,
];
