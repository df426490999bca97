// These tests read other people's real files, which the project does not hold. HEDDLE_CORPUS names their folder.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importer } from '../../testing/importer.ts';

const corpus = process.env.HEDDLE_CORPUS ?? '';
const read = (path: string) => readFileSync(join(corpus, path));

/** Each entry has the number of calls, the inputs and the output. */
const TABLES: Record<string, [number, string, string]> = {
  'chat/anthropic-tool-use-request.json': [1, 'messages tools', ''],
  'chat/anthropic-tool-use-response.json': [1, '', 'role content'],
  'chat/arabic-mmlu-acegpt13b.jsonl': [100, 'query prompted_query', 'response'],
  'chat/mt-bench-gpt4-answer.jsonl': [30, '', 'choices'],
  'chat/mt-bench-question.jsonl': [80, 'turns', ''],
  'chat/sharegpt-toolcall-zh.json': [300, 'conversations tools', ''],
  'chat/tau-bench-gpt4o-airline.json': [200, 'traj', ''],
  'csv/three-assistants-answers.csv': [10, 'question', 'response_askai response_chatgpt response_claude'],
  'labels/hanna-user-study.csv': [300, 'Input.explanation', ''],
  'labels/pandalm-human.json': [999, 'instruction input', 'response1 response2'],
  'labels/pandalm-judge-gpt35.json': [999, 'gpt_reason gpt_reference', ''],
  'peers/label-studio-multi-turn.json': [3, 'messages', ''],
};
/** Each entry has the number of calls, and the tool that wrote them. */
const TRACES: Record<string, [number, string]> = {
  'peers/langfuse-claude-agent.trace.json': [7, 'langfuse'],
  'peers/langfuse-openai-agents.trace.json': [5, 'langfuse'],
  'peers/langsmith-sql-agent-runs.jsonl': [13, 'langsmith'],
  'peers/otlp-openinference-rag.json': [18, 'otlp'],
};

describe.skipIf(corpus === '')('the corpus', () => {
  test('has no file that goes unchecked', () => {
    const files = ['chat', 'csv', 'labels', 'peers'].flatMap((dir) =>
      readdirSync(join(corpus, dir)).map((name) => `${dir}/${name}`),
    );
    expect(files.sort()).toEqual(Object.keys({ ...TABLES, ...TRACES }).sort());
  });

  test.for(Object.entries(TABLES))('%s imports with no options', async ([path, [added, inputs, output]]) => {
    const { load } = await importer();
    const report = await load(read(path), { file_name: basename(path) });
    expect([report.added, report.mapping.inputs.join(' '), report.mapping.output.join(' ')]).toEqual([
      added,
      inputs,
      output,
    ]);
    expect(await load(read(path), { file_name: basename(path) })).toMatchObject({ added: 0, duplicates: added });
  });

  test.for(Object.entries(TRACES))('%s imports as whole trees', async ([path, [added, source]]) => {
    const { load, calls } = await importer();
    expect(await load(read(path))).toMatchObject({ added, duplicates: 0, source });
    const stored = await calls();
    const traceOf = new Map(stored.map(({ id, trace_id }) => [id, trace_id]));
    expect(stored.filter(({ parent_id }) => parent_id === null)).toHaveLength(new Set(traceOf.values()).size);
    for (const { parent_id, trace_id, ended_at } of stored) {
      if (parent_id !== null) expect(traceOf.get(parent_id)).toBe(trace_id);
      expect(ended_at).not.toBeNull();
    }
  });

  test('csv-spectrum gives its expected values', async () => {
    const { load, calls } = await importer();
    const names = readdirSync(join(corpus, 'csv-spectrum/csvs')).map((name) => basename(name, '.csv'));
    expect(names).toHaveLength(11);
    for (const name of names) {
      await load(read(`csv-spectrum/csvs/${name}.csv`), { project_id: `spectrum/${name}` });
      const rows = (await calls(`spectrum/${name}`)).map(({ inputs, attributes }) => ({ ...inputs, ...attributes }));
      expect(rows, name).toEqual(JSON.parse(read(`csv-spectrum/json/${name}.json`).toString()));
    }
  });
});
