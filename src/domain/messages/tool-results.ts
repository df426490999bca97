import type { Message, Part, ToolUse } from './message.ts';

function isResultForCall(result: ToolUse, call: ToolUse): boolean {
  if (result.id !== undefined && call.id !== undefined) return result.id === call.id;
  return result.name === undefined || result.name === call.name;
}

/**
 * Merges each tool call with its result, in a conversation that may span several fields. The merged part takes the
 * call's place. If the result is in a later field it takes the result's place, so that an output still shows what it
 * returned.
 */
export function joinToolResults(fields: Message[][]): Message[][] {
  let waiting: { call: ToolUse; field: number }[] = [];
  const replaced = new Map<Part, ToolUse | null>();
  for (const [field, messages] of fields.entries()) {
    for (const { role, parts } of messages) {
      const tools = parts.filter((part) => part.kind === 'tool');
      // Some models reuse ids, so a call left unanswered must not take the result of a later turn's.
      if (role === 'user' && tools.length === 0) waiting = [];
      for (const tool of tools) {
        if (tool.result === undefined) waiting.push({ call: tool, field });
        const asked = tool.input === undefined ? waiting.find(({ call }) => isResultForCall(tool, call)) : undefined;
        if (!asked || tool.result === undefined) continue;
        waiting.splice(waiting.indexOf(asked), 1);
        const [kept, dropped] = asked.field === field ? [asked.call, tool] : [tool, asked.call];
        replaced
          .set(kept, { ...asked.call, result: tool.result, resultPath: tool.resultPath, failed: tool.failed })
          .set(dropped, null);
      }
    }
  }
  return fields.map((messages) =>
    messages.flatMap((message) => {
      const parts = message.parts.flatMap((part) => (replaced.has(part) ? (replaced.get(part) ?? []) : part));
      return parts.length === 0 && message.parts.length > 0 ? [] : [{ ...message, parts }];
    }),
  );
}
