import type { Call } from '../calls/call.ts';

/** Builds a finished call with nothing in it but these fields. */
export function callWith(fields: object): Call {
  const time = '2026-01-01T00:00:00Z';
  const bare = { id: 'c', project_id: 'a/b', op_name: 'chat', started_at: time, ended_at: time, exception: null };
  // The cast is safe because the code under test never reads the missing keys.
  return { ...bare, inputs: {}, output: null, attributes: {}, summary: {}, ...fields } as Call;
}

/** Builds a message in OpenAI's chat shape. */
export function chatMessage(role: string, content: unknown) {
  return { role, content };
}
