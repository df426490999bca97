import { expect, test } from 'vitest';
import type { JsonObject } from '../json/json.ts';
import { guessColumns } from './guess-columns.ts';

const PROSE = 'A sentence that is long enough to be read as one.';
const CHAT = [{ role: 'user', content: 'Hi' }];

test.each<[string, JsonObject, string, string]>([
  ['names in any case', { ' QUESTION ': 'a', systemPrompt: 'b', Answer: 'c' }, ' QUESTION ,systemPrompt', 'Answer'],
  [
    'labels',
    { prompt: 'a', response: 'b', response_ok: true, answer_score: 3, human_label: 'x', rater_notes: PROSE },
    'prompt',
    'response',
  ],
  ['an answer key', { query: 'a', answer: 'B', response: 'c', response_answer: 'C' }, 'query', 'response'],
  ["a model's answer", { question: 'a', answer: '4', model_answer: '5', model: 'm' }, 'question', 'model_answer'],
  ['a numeric answer', { question: 'a', answer: 4, user: 17, num_turns: 2 }, 'question', 'answer'],
  ['two candidates', { prompt: 'a', response_a: 'b', response_b: 'c', winner: 'a' }, 'prompt', 'response_a,response_b'],
  ['answers by model', { question: 'a', llama: PROSE, mistral: PROSE, topic: 'x' }, 'question', 'llama,mistral'],
  ['multiple choice', { question: 'a', choices: ['x', 'y'], prediction: 'x' }, 'question,choices', 'prediction'],
  ['a completion', { id: 'x', model: 'm', choices: [{ index: 0 }], usage: {} }, '', 'choices'],
  ['a saved message', { type: 'message', role: 'assistant', content: [], stop_reason: 'end' }, '', 'role,content'],
  ['a conversation by its shape', { log: CHAT, seed: 1 }, 'log', ''],
  ['turns beside the whole', { messages: CHAT, turn1_dialogue: CHAT }, 'messages', ''],
  ['unknown names with prose', { nr: '1', frage: PROSE, antwort: PROSE, note: '2' }, 'frage,antwort', ''],
  ['unknown names alone', { de: 'Hund', en: 'dog' }, 'de,en', ''],
  ['a hash and a date', { prompt_key: 'a1'.repeat(16), request_day: '2026-01-31', frage: PROSE }, 'frage', ''],
  ['an id as a last resort', { ref: 'chatcmpl-9xQ2bK7mZp4LwT8v', wort: 'Hund' }, 'wort', ''],
  ['a date as the answer', { question: 'a', answer: '2026-01-31' }, 'question', 'answer'],
  ["a judge's call", { model: 'm', user_prompt: 'a', judgment: PROSE, score: 8 }, 'user_prompt', 'judgment'],
  [
    'a judged reply',
    { prompt: 'a', reply: 'b', judgment: PROSE, grader_output: PROSE, eval_response: PROSE },
    'prompt',
    'reply',
  ],
  ['a judged chat', { prompt: [...CHAT, { role: 'assistant' }], judgment: PROSE }, 'prompt', ''],
  ['a vote', { prompt: 'a', response_a: 'x', response_b: 'y', chosen: 'A' }, 'prompt', 'response_a,response_b'],
  ['a short name', { question: 'a', answer: 'key', pred: 'b' }, 'question', 'pred'],
  ['a reply by its shape', { prompt: 'a', message: { role: 'assistant', content: 'b' } }, 'prompt', 'message'],
  ['a reply by its ending', { prompt: 'a', text: 'b', finish_reason: 'stop' }, 'prompt', 'text'],
  ['nested sides', { title: PROSE, row: { prompt: 'a', reply: 'b', gold: 'c' } }, 'row.prompt', 'row.reply'],
  ['a nested reply', { custom_id: 'x', result: { type: 'ok', message: { role: 'assistant' } } }, '', 'result.message'],
  [
    'nested keys',
    { input: { question: 'a', expected: 'b' }, output: { text: 'c', verdict: 'ok' } },
    'input.question',
    'output.text',
  ],
  ['a structured reply', { prompt: 'a', output: { verdict: 'safe', reason: PROSE } }, 'prompt', 'output'],
  [
    'a setting of the output',
    { prompt: 'a', output_mapping: { A: 'x' }, result: { completions: [{ text: 'A' }] } },
    'prompt',
    'result.completions',
  ],
  ["a grader's explanation", { question: 'a', llama: PROSE, explanation: PROSE, score: 3 }, 'question', 'llama'],
  ['an explanation that was asked for', { question: 'a', explanation: PROSE }, 'question', 'explanation'],
  ['a summary that was asked for', { messages: CHAT, summary: PROSE }, 'messages', 'summary'],
  [
    'functions on offer',
    { question: 'a', apis: [{ name: 'find', description: PROSE, parameters: {} }] },
    'question,apis',
    '',
  ],
  ['nested metadata', { prompt: 'a', metadata: { response: PROSE } }, 'prompt', ''],
])('%s', (_, row, inputs, output) => {
  const guess = guessColumns(Object.keys(row), [row]);
  expect([guess.inputs.join(), guess.output.join()]).toEqual([inputs, output]);
});
