import type { Json } from '../../../domain/json/json.ts';
import { limits } from '../../../domain/limits.ts';
import { parseObjectRef } from '../../../domain/refs.ts';
import { Refusal } from '../../../domain/refusal.ts';
import { requireVisibleAttachment } from '../access/attachments.ts';
import type { Context } from '../context.ts';
import { type RefReader, createRefReader } from './ref-reader.ts';

export async function readRefs(context: Context, texts: string[], callId?: string | null): Promise<Json[]> {
  if (texts.length > limits.refsAtOnce)
    throw new Refusal(400, `At most ${limits.refsAtOnce} refs can be read at once.`);
  const readers = new Map<string, RefReader>();
  const vals: Json[] = [];
  for (const text of texts) {
    const ref = parseObjectRef(text);
    if (!ref) throw new Refusal(400, `"${text}" is no ref to an object or an op.`);
    await requireVisibleAttachment(context, ref.projectId, text, callId);
    const read = readers.get(ref.projectId) ?? createRefReader(context, ref.projectId);
    readers.set(ref.projectId, read);
    const val = await read(ref);
    if (val === undefined) throw new Refusal(404, `There is no object ${ref.objectId}:${ref.version}.`);
    vals.push(val);
  }
  return vals;
}
