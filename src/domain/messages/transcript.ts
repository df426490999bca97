// Reads a conversation that was logged as one string, with speakers' labels or a model's chat template.
import type { Message } from './message.ts';
import { countCodePoints } from './origins.ts';
import { normalizeRole } from './shape.ts';

const LEADING_TOKEN = /^\s*(?:<s>|<bos>|<\|begin_of_text\|>|<｜begin▁of▁sentence｜>)?\s*/;
const END_TOKENS = [
  '<|im_end|>',
  '<|eot_id|>',
  '<|end|>',
  '<|endoftext|>',
  '<|end_of_text|>',
  '<end_of_turn>',
  '<eos>',
  '</s>',
  '<s>',
  '<｜end▁of▁sentence｜>',
];

/** Each pattern matches the start of a turn, and captures its speaker. */
const TEMPLATES = [
  /<\|im_start\|>(\w+)(?:<\|im_sep\|>)?/g,
  /<\|start_header_id\|>(\w+)<\|end_header_id\|>/g,
  /<start_of_turn>(\w+)/g,
  /<[|｜](system|user|assistant)[|｜]>/gi,
  /(\[\/?INST\]|<<\/?SYS>>)/g,
  /\n\n(Human|Assistant):/g,
];
/** The first alternative passes over code blocks, in which a label starts no turn. */
const LABELS = /^```[^]*?^```|(?:^|### )(system|human|user|assistant|ai|bot|gpt):/gim;
const TOKEN_ROLES = new Map([
  ['[INST]', 'user'],
  ['<<SYS>>', 'system'],
  ['<</SYS>>', 'user'],
  ['[/INST]', 'assistant'],
]);

/**
 * Returns undefined unless the text starts with a turn, and a user and an assistant both have one. `withLabels` also
 * allows plain labels such as `User:`, which a model may well write in a reply of its own.
 */
export function parseTranscript(text: string, path: string, withLabels: boolean): Message[] | undefined {
  const lead = LEADING_TOKEN.exec(text)?.[0].length ?? 0;
  const opening = text.slice(0, lead + 60);
  for (const pattern of withLabels ? [...TEMPLATES, LABELS] : TEMPLATES) {
    const first = opening.search(pattern);
    if (first === -1 || first > lead) continue;
    const starts = [...text.matchAll(pattern)].filter((start) => start[1]);
    const roles = starts.map(([, word = '']) => TOKEN_ROLES.get(word) ?? normalizeRole(word));
    if ((starts[0]?.index ?? 0) > lead || !roles.includes('user') || !roles.includes('assistant')) continue;
    const messages = sliceTurns(text, path, starts, roles);
    if (messages.length > 0) return messages;
  }
  return undefined;
}

function sliceTurns(text: string, path: string, starts: RegExpExecArray[], roles: string[]): Message[] {
  let [counted, offset] = [0, 0];
  return starts.flatMap((start, at): Message[] => {
    const end = starts[at + 1]?.index ?? text.length;
    const turn = text.slice(start.index + start[0].length, end).trimStart();
    const words = withoutEndTokens(turn);
    const role = roles[at] ?? '';
    // A prompt ends by opening the assistant's turn, and Llama 2 opens the user's turn before the system prompt.
    if (words === '' && (role === 'assistant' ? end === text.length : roles[at + 1] === 'system')) return [];
    offset += countCodePoints(text.slice(counted, end - turn.length));
    counted = end - turn.length;
    return [{ role, path, parts: words ? [{ kind: 'text', text: words, origin: { path, offset } }] : [] }];
  });
}

function withoutEndTokens(turn: string): string {
  let words = turn.trimEnd();
  const findToken = (): string | undefined => END_TOKENS.find((token) => words.endsWith(token));
  for (let token = findToken(); token; token = findToken()) words = words.slice(0, -token.length).trimEnd();
  return words;
}
