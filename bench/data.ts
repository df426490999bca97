// Generates calls of about 1 KB. The same number always gives the same call.
import { v7 as uuid } from 'uuid';
import type { CallEnd, CallStart } from '../src/domain/calls/call.ts';
import type { JsonObject } from '../src/domain/json/json.ts';
import { seededRandom } from '../src/domain/random.ts';

export const PROJECT = 'bench/support';

const WORDS = `order parcel refund delivery account invoice warranty tent boots jacket size colour address payment card
  return label courier week day policy customer item store price discount exchange damaged late missing please thanks
  the a to of and is was has will can not with for on your my it we you that this after before within`.split(/\s+/);

const FIRST_CALL = Date.UTC(2026, 0, 1);

function sentence(random: () => number, words: number): string {
  return `${Array.from({ length: words }, () => WORDS[Math.floor(random() * WORDS.length)]).join(' ')}.`;
}

export function conversation(number: number): { inputs: CallStart['inputs']; output: string } {
  const random = seededRandom(number);
  const say = (words: number): string => sentence(random, words);
  return {
    inputs: {
      model: `model-${number % 4}`,
      messages: [
        { role: 'system', content: say(25) },
        { role: 'user', content: `Ticket ${number}: ${say(40)}` },
      ],
    },
    output: `${say(30)}\n\n- **${say(3)}** ${say(15)}\n- **${say(3)}** ${say(15)}\n\n${say(25)}`,
  };
}

export function callId(number: number): string {
  const random = seededRandom(number);
  return uuid({ msecs: FIRST_CALL + number * 1000, random: Uint8Array.from({ length: 16 }, () => random() * 256) });
}

export function loggedCall(number: number): { start: CallStart & { id: string; trace_id: string }; end: CallEnd } {
  const { inputs, output } = conversation(number);
  const key = { project_id: PROJECT, id: callId(number) };
  const time = (offset: number): string =>
    new Date(FIRST_CALL + number * 1000 + offset).toISOString().replace('Z', '000Z');
  return {
    start: { ...key, trace_id: key.id, op_name: `agent_${number % 10}`, started_at: time(0), attributes: {}, inputs },
    end: { ...key, ended_at: time(800), summary: {}, output },
  };
}

const RUN_STEPS = 10;

/** An agent's run of about 20 KB, shaped like those of tau-bench: a long policy, and turns with tool calls between them. */
export function agentRun(number: number): CallStart['inputs'] {
  const random = seededRandom(number);
  const say = (words: number): string => sentence(random, words);
  const steps = Array.from({ length: RUN_STEPS }, (_, step): JsonObject[] => {
    const id = `call_${step}`;
    const called = { name: 'get_order', arguments: JSON.stringify({ order_id: say(1), reason: say(8) }) };
    const items = Array.from({ length: 5 }, () => ({
      name: say(3),
      options: say(8),
      price: Math.round(random() * 500),
    }));
    return [
      { role: 'assistant', content: null, tool_calls: [{ id, type: 'function', function: called }] },
      { role: 'tool', tool_call_id: id, content: JSON.stringify({ items }) },
      {
        role: 'assistant',
        content: `${say(25)}\n\n1. **${say(2)}** ${say(10)}\n2. **${say(2)}** ${say(10)}\n\n${say(15)}`,
      },
      { role: 'user', content: say(25) },
    ];
  });
  const policy = Array.from({ length: 30 }, () => `- ${say(30)}`).join('\n');
  return {
    messages: [
      { role: 'system', content: policy },
      { role: 'user', content: `Ticket ${number}: ${say(25)}` },
      ...steps.flat(),
    ],
  };
}
