import type { Part } from './message.ts';

const THINKING = /^\s*<(think|thinking)>([^]*?)<\/\1>\s*/;

/** Open models write their reasoning into the answer, between tags. This makes it a part of its own. */
export function splitOutReasoning(parts: Part[]): Part[] {
  return parts.flatMap((part): Part[] => {
    const [whole, , thought] = (part.kind === 'text' && THINKING.exec(part.text)) || [];
    if (part.kind !== 'text' || whole === undefined || thought === undefined) return [part];
    const answer = part.text.slice(whole.length);
    return [{ kind: 'reasoning', text: thought.trim() }, ...(answer ? [{ ...part, text: answer }] : [])];
  });
}
