import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import type { RemainingCopy } from '../../../domain/contract/calls.ts';
import { getWeaveFiles } from '../../../domain/messages/shapes/weave.ts';
import { isRef, parseObjectRef } from '../../../domain/refs.ts';
import type { Context } from '../context.ts';
import type { CopySearch } from './copy-search.ts';

export interface AttachmentPlan {
  /** These are the digests of the files that nothing else uses. */
  files: string[];
  /** These are the objects in which an SDK wrapped those files. */
  fileObjects: StoredObject[];
  remaining: RemainingCopy[];
}

/** Decides what becomes of the files and objects that the erased calls lead to. */
export async function planAttachments(
  { store }: Context,
  search: CopySearch,
  attachments: string[],
): Promise<AttachmentPlan> {
  const remaining: RemainingCopy[] = [];
  const wrappers = new Map<string, StoredObject>();
  for (const ref of attachments.flatMap((text) => parseObjectRef(text) ?? [])) {
    const object = ref.projectId === search.projectId ? await store.objects.read(ref) : undefined;
    if (!object) continue;
    if (listFiles(object).length > 0) wrappers.set(versionName(object), object);
    // A ref to a whole object points at a model or a prompt, which does not belong to one call.
    else if (ref.extra.includes('id'))
      remaining.push({ kind: 'object', id: versionName(object), reason: 'A call was given one of its rows.' });
  }

  const digests = [...wrappers.values()].map(({ digest }) => digest);
  const usedObjects = await findUsed(search, digests, new Set());
  const fileObjects = [...wrappers.values()].filter(({ digest }) => !usedObjects.has(digest));
  const files = [
    ...new Set([...attachments.filter((text) => !isRef(text)), ...[...wrappers.values()].flatMap(listFiles)]),
  ];
  const usedFiles = await findUsed(search, files, new Set(fileObjects.map(versionName)));
  for (const id of usedFiles) remaining.push({ kind: 'file', id, reason: 'Something else in the project uses it.' });
  return { files: files.filter((digest) => !usedFiles.has(digest)), fileObjects, remaining };
}

function versionName({ object_id, digest }: StoredObject): string {
  return `${object_id}:${digest}`;
}

function listFiles({ kind, val }: StoredObject): string[] {
  return kind === 'op' ? [] : Object.values(getWeaveFiles(val)).filter((digest) => typeof digest === 'string');
}

/** Returns the digests that are named by anything other than the `leavingObjects`. */
async function findUsed(search: CopySearch, digests: string[], leavingObjects: Set<string>): Promise<Set<string>> {
  const matches = [
    ...(await search.find('call', digests, 1)),
    ...(await search.find('feedback', digests, 1)),
    ...(await search.find('row', digests)),
    ...(await search.find('object', digests)).filter(({ id }) => !leavingObjects.has(id)),
  ];
  return new Set(matches.map(({ term }) => term));
}
