import { getDeclaredClasses, parseAsBuiltinClass } from '../../../domain/base-objects/classes.ts';
import { MAX_OBJECT_ID_LENGTH, type StoredObject } from '../../../domain/base-objects/stored-object.ts';
import { valueAt } from '../../../domain/calls/paths.ts';
import type { createObject, deleteObject } from '../../../domain/contract/objects.ts';
import type { ParsedRequestOf, ResponseOf } from '../../../domain/contract/route.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { limits } from '../../../domain/limits.ts';
import { getWeaveFiles } from '../../../domain/messages/shapes/weave.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { ObjectKey } from '../../store/interfaces/object-store.ts';
import { type Context, getActorAndTime } from '../context.ts';
import { checkDigest, valueDigest } from './digests.ts';

const LEAVES_FOLDER = /^(?:[/\\]|[a-z]:)|(?:^|[/\\])\.\.(?:$|[/\\])/i;

export async function saveObject(
  context: Context,
  object: ParsedRequestOf<typeof createObject>['obj'],
): Promise<{ digest: string; object_id: string }> {
  const { project_id, object_id } = object;
  if (object_id.length > MAX_OBJECT_ID_LENGTH) {
    throw new Refusal(400, `An object id holds at most ${MAX_OBJECT_ID_LENGTH} characters.`);
  }
  const className = object.builtin_object_class ?? object.set_base_object_class;
  const val = className ? parseAsBuiltinClass(object.val, className) : object.val;
  const digest = valueDigest(val);
  checkDigest(digest, object.expected_digest);
  checkFileNames(val);
  const kind = valueAt(val, ['weave_type', 'type']) === 'Op' ? 'op' : 'object';
  await context.store.objects.save(
    { project_id, object_id, digest, kind, val, ...getDeclaredClasses(val) },
    getActorAndTime(context),
  );
  return { digest, object_id };
}

/** An SDK writes an object's files into a folder under these names. */
export function checkFileNames(val: Json): void {
  if (!isJsonObject(val) && !Array.isArray(val)) return;
  const escaping = Object.keys(getWeaveFiles(val)).find((name) => LEAVES_FOLDER.test(name));
  if (escaping !== undefined) throw new Refusal(400, `The file name "${escaping}" leads out of its folder.`);
  Object.values(val).forEach(checkFileNames);
}

export async function deleteVersions(
  context: Context,
  { project_id: projectId, object_id: objectId, digests }: ParsedRequestOf<typeof deleteObject>,
): Promise<ResponseOf<typeof deleteObject>> {
  if (digests && digests.length > limits.versionsDeletedAtOnce) {
    throw new Refusal(400, `At most ${limits.versionsDeletedAtOnce} versions can be deleted at once.`);
  }
  const { objects } = context.store;
  const versions = digests?.length
    ? await Promise.all(digests.map((version) => requireObject(context, { projectId, objectId, version })))
    : await objects.query({ project_id: projectId, filter: { object_ids: [objectId] }, metadata_only: true });
  if (versions.length === 0) throw new Refusal(404, `There is no object ${objectId} in ${projectId}.`);
  const toDelete = new Map(
    versions.map(({ digest, base_object_class, leaf_object_class }) => [
      digest,
      { digest, base_object_class, leaf_object_class },
    ]),
  );
  await objects.delete(projectId, objectId, [...toDelete.keys()], context.now());
  return { num_deleted: toDelete.size, deleted_versions: [...toDelete.values()] };
}

export async function requireObject({ store }: Context, key: ObjectKey): Promise<StoredObject> {
  const object = await store.objects.read(key);
  const name = `${key.objectId}:${key.version}`;
  if (!object) throw new Refusal(404, `There is no object ${name} in ${key.projectId}.`);
  if (object.deleted_at)
    throw new Refusal(404, `The object ${name} has been deleted.`, { deleted_at: object.deleted_at });
  return object;
}
