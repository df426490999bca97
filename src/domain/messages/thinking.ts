import type { Part, TextPart } from './message.ts';
import { countCodePoints } from './origins.ts';

const THINKING = /^(\s*<(think|thinking)>)([^]*?)<\/\2>\s*/;

/** Open models write their reasoning into the answer, between tags. This makes it a part of its own. */
export function splitOutReasoning(parts: Part[]): Part[] {
  return parts.flatMap((part): Part[] => {
    const [whole, tag = '', , thought = ''] = (part.kind === 'text' && THINKING.exec(part.text)) || [];
    if (part.kind !== 'text' || whole === undefined) return [part];
    const start = tag.length + thought.length - thought.trimStart().length;
    const reasoning = slicePart({ ...part, kind: 'reasoning' }, start, start + thought.trim().length);
    return whole.length < part.text.length ? [reasoning, slicePart(part, whole.length)] : [reasoning];
  });
}

function slicePart({ kind, text, origin }: TextPart, start: number, end?: number): TextPart {
  const offset = origin?.offset === undefined ? undefined : origin.offset + countCodePoints(text.slice(0, start));
  return { kind, text: text.slice(start, end), origin: origin && { ...origin, offset } };
}
