// A model that always gives the same reply, in the shapes of OpenAI's and Anthropic's APIs.
import { Hono } from 'hono';

export const REPLY = 'Order 7 left the warehouse on Monday.';

const TOOL_CALL = { id: 'call_1', type: 'function', function: { name: 'find_order', arguments: '{"order": 7}' } };
const TOKENS = { input_tokens: 20, output_tokens: 9 };

interface ChatRequest {
  model: string;
  messages: { role: string }[];
  tools?: unknown[];
}

export const standInModel = new Hono()
  .post('/chat/completions', async (exchange) => {
    const { model, messages, tools = [] } = await exchange.req.json<ChatRequest>();
    const usesTool = tools.length > 0 && !messages.some(({ role }) => role === 'tool');
    const message = usesTool ? { content: null, tool_calls: [TOOL_CALL] } : { content: REPLY };
    return exchange.json({
      id: 'chatcmpl-1',
      object: 'chat.completion',
      created: 1767225600,
      model,
      choices: [
        { index: 0, message: { role: 'assistant', ...message }, finish_reason: usesTool ? 'tool_calls' : 'stop' },
      ],
      usage: { prompt_tokens: 20, completion_tokens: 9, total_tokens: 29 },
    });
  })
  .post('/responses', async (exchange) => {
    const { model, instructions } = await exchange.req.json<{ model: string; instructions?: string }>();
    const content = [{ type: 'output_text', text: REPLY, annotations: [] }];
    return exchange.json({
      id: 'resp_1',
      object: 'response',
      created_at: 1767225600,
      status: 'completed',
      model,
      instructions,
      output: [{ id: 'msg_1', type: 'message', role: 'assistant', status: 'completed', content }],
      parallel_tool_calls: true,
      tool_choice: 'auto',
      tools: [],
      usage: {
        ...TOKENS,
        total_tokens: 29,
        input_tokens_details: { cached_tokens: 0 },
        output_tokens_details: { reasoning_tokens: 0 },
      },
    });
  })
  .post('/v1/messages', async (exchange) =>
    exchange.json({
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      model: (await exchange.req.json<ChatRequest>()).model,
      content: [{ type: 'text', text: REPLY }],
      stop_reason: 'end_turn',
      stop_sequence: null,
      usage: TOKENS,
    }),
  );
